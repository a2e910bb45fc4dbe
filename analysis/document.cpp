#include "analysis/document.h"

#include <fmt/core.h>

#include <stdexcept>
#include <utility>

#include "analysis/frontend.h"
#include "analysis/incremental/name_checker.h"
#include "analysis/incremental/reparser.h"

namespace polyasm {
namespace {

/// Two or three settle any real text. The limit is for a macro that undoes its own definition.
constexpr int kMaxPasses = 16;

}  // namespace

Document::Document(const Dialect& dialect, std::string_view text, std::string_view flavour,
                   std::string path)
    : dialect_(dialect),
      language_(dialect.makeLanguage(flavour)),
      declaredFlavour_(flavour),
      path_(std::move(path)),
      text_(text) {
  names_.reserve(text_.lineCount() / 2);
  replaceParsedLines({0, 1, text_.lineCount()}, lines_, names_);
}

Document::~Document() = default;

std::string_view Document::flavour() const { return language_->flavour(); }

void Document::edit(Range range, std::string_view replacement) {
  replaceParsedLines(text_.replace(range, replacement, this), lines_, names_);
  stale_ = true;
}

WorkCounts Document::analyse() {
  if (!std::exchange(stale_, false)) return {};
  relex();
  for (int pass = 1;; ++pass) {
    const auto added = Reparser(text_, *language_, lines_, names_, lastScope_, work_).run();
    NameChecker(*language_, lines_, names_, surroundings_, sharedChanges_, work_).run(added);
    if (pass == kMaxPasses || !lines_.nextTallied(kUnparsed, 0)) break;
  }
  names_.sweep();
  return std::exchange(work_, {});
}

void Document::relex() {
  for (;;) {
    text_.relex(language_->lexer(), *this);
    const Redo redo = language_->settleFacts(surroundings_);
    if (redo >= Redo::Parsing) invalidateNames();
    if (redo != Redo::Lexing) return markUnparsed(redo);
    text_.dropTokens(*this);
  }
}

void Document::markUnparsed(Redo redo) {
  if (redo == Redo::Parsing) {
    for (uint32_t line = 0; line < lines_.lineCount(); ++line) lines_.edit(line).set(kUnparsed);
  } else if (redo == Redo::ReliantUnits) {
    for (auto line = lines_.nextTallied(kReliant, 0); line;
         line = lines_.nextTallied(kReliant, *line + 1)) {
      lines_.edit(*line).set(kUnparsed);
    }
  }
}

void Document::invalidateNames() {
  names_.forEachSymbol([&](SymbolId id) { names_.invalidate(id); });
}

std::vector<PlacedInclude> Document::includes() const {
  std::vector<PlacedInclude> found;
  const SymbolId list = names_.find(includeListKey());
  if (list == SymbolId::None) return found;
  names_.forEachMention(list, Role::Annotation, [&](MentionId id) {
    const Symbol& symbol = names_[static_cast<SymbolId>(names_[id].detail)];
    found.push_back({{symbol.name, symbol.scope}, rangeOf(names_[id])});
  });
  return found;
}

bool Document::setSurroundings(Surroundings surroundings) {
  if (surroundings == surroundings_) return false;
  // The outcomes alone steer no resolution, and change with each letter of a path being typed.
  surroundings_.outcomes = surroundings.outcomes;
  if (surroundings == surroundings_) return true;
  surroundings_ = std::move(surroundings);
  invalidateNames();
  stale_ = true;
  return true;
}

std::vector<SharedName> Document::takeSharedChanges() { return std::exchange(sharedChanges_, {}); }

bool Document::changedElsewhere(NameSpace space, std::string_view name) {
  const SymbolId id = names_.find({space, 0, name});
  if (id == SymbolId::None) return false;
  names_.invalidate(id);
  stale_ = true;
  return true;
}

void Document::lineLexed(const LexedLine& line) {
  if ((tokens_ += line.tokens.size()) > kMaxTokens)
    throw std::length_error(
        fmt::format("the text has more than the limit of {} tokens", kMaxTokens));
  ++work_.linesLexed;
  language_->survey(line, 1);
  ParsedLine& parsed = lines_.edit(line.number);
  parsed.set(kUnparsed);
  parsed.set(kRestyled);
}

void Document::lineDropped(const LexedLine& line) {
  tokens_ -= line.tokens.size();
  language_->survey(line, -1);
}

Range Document::rangeOf(const Mention& mention) const {
  const uint32_t line = lines_.lineAt(mention.place());
  const Token token = text_.lexedLine(line).tokens[mention.token];
  return {{line, token.begin()}, {line, token.end()}};
}

Range Document::nameRangeOf(const Mention& mention) const {
  const auto [start, end] = rangeOf(mention);
  const std::string_view token =
      text_.line(start.line).substr(start.column, end.column - start.column);
  const std::string_view name = language_->nameIn(token, mention, *this);
  if (name.empty()) return {start, start};
  const auto begin = start.column + static_cast<uint32_t>(name.data() - token.data());
  return {{start.line, begin}, {start.line, begin + static_cast<uint32_t>(name.size())}};
}

const Mention* Document::mentionAt(Position cursor) const {
  cursor = text_.clamp(cursor);
  const auto tokens = text_.lexedLine(cursor.line).tokens;
  const Mention* found = nullptr;
  // Mentions are in the order of their tokens, so one that starts at the cursor wins.
  names_.forEachMentionIn(lines_.at(cursor.line), [&](MentionId id) {
    const Mention& mention = names_[id];
    const Token token = tokens[mention.token];
    if (mention.hidden || cursor.column < token.begin() || token.end() < cursor.column) return;
    const Range name = nameRangeOf(mention);
    const bool sharesToken = found != nullptr && found->token == mention.token;
    if (name.start != name.end && (!sharesToken || name.start <= cursor)) found = &mention;
  });
  return found;
}

void Document::setBaseline(uint32_t line, uint32_t highlights) {
  ParsedLine& parsed = lines_.edit(line);
  parsed.baselineHighlights = highlights;
  parsed.clear(kRestyled);
}

}  // namespace polyasm
