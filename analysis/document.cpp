#include "analysis/document.h"

#include <fmt/core.h>

#include <stdexcept>
#include <utility>

#include "analysis/frontend.h"
#include "analysis/incremental/name_checker.h"
#include "analysis/incremental/reparsed_unit.h"
#include "analysis/incremental/reparser.h"
#include "analysis/incremental/structure_cache.h"

namespace polyasm {
namespace {

/// A pass is repeated while some unit was parsed with an outdated `Frontend::parseInfo`. Real text
/// needs two or three; the limit is for a macro that undoes its own definition.
constexpr int kMaxPasses = 16;

}  // namespace

Document::Document(const Dialect& dialect, std::string_view text, std::string_view flavour,
                   std::string path, TaughtMnemonics mnemonics)
    : dialect_(dialect),
      frontend_(dialect.makeFrontend(flavour)),
      declaredFlavour_(flavour),
      path_(std::move(path)),
      taughtMnemonics_(std::move(mnemonics)),
      text_(text) {
  frontend_->learn(taughtMnemonics_);
  names_.reserve(text_.lineCount() / 2);
  replaceParsedLines({0, 1, text_.lineCount()}, lines_, names_);
}

Document::~Document() = default;

std::string_view Document::flavour() const { return frontend_->flavour(); }

void Document::edit(Range range, std::string_view replacement) {
  replaceParsedLines(text_.replace(range, replacement, this), lines_, names_);
  ++revision_;
  stale_ = true;
}

WorkCounts Document::analyse() {
  if (!std::exchange(stale_, false)) return {};
  relex();
  for (int pass = 1;; ++pass) {
    const auto added = Reparser(text_, *frontend_, lines_, names_, scopesOpened_, work_).run();
    NameChecker(*frontend_, lines_, names_, includeContext_, sharedChanges_, work_).run(added);
    if (pass == kMaxPasses || !lines_.nextTallied(kUnparsed, 0)) break;
  }
  names_.sweep();
  return std::exchange(work_, {});
}

void Document::relex() {
  for (;;) {
    text_.relex(frontend_->lexer(), *this);
    const Invalidation invalidation = frontend_->updateModes(includeContext_);
    if (invalidation == Invalidation::Parsing || invalidation == Invalidation::Lexing)
      invalidateNames();
    if (invalidation != Invalidation::Lexing) return markUnparsed(invalidation);
    text_.dropTokens(*this);
  }
}

void Document::markUnparsed(Invalidation invalidation) {
  if (invalidation == Invalidation::Parsing) {
    for (uint32_t line = 0; line < lines_.lineCount(); ++line) lines_.edit(line).set(kUnparsed);
  } else if (invalidation == Invalidation::DependentUnits) {
    for (auto line = lines_.nextTallied(kDependsOnModes, 0); line;
         line = lines_.nextTallied(kDependsOnModes, *line + 1)) {
      lines_.edit(*line).set(kUnparsed);
    }
  }
}

void Document::invalidateNames() {
  names_.forEachEntry([&](NameId id) { names_.invalidate(id); });
}

std::vector<PlacedInclude> Document::includes() const {
  std::vector<PlacedInclude> found;
  const NameId list = names_.find(includeListKey());
  if (list == NameId::None) return found;
  names_.forEachOccurrence(list, Role::Annotation, [&](OccurrenceId id) {
    const auto [path, kind, conditional] = names_[id].payload.as<IncludeReference>();
    found.push_back({{std::string(names_[path].text()), kind, conditional}, rangeOf(names_[id])});
  });
  return found;
}

bool Document::setIncludeContext(IncludeContext includeContext) {
  if (includeContext == includeContext_) return false;
  ++revision_;
  // No resolution depends on the outcomes, and they change with each letter of a path being typed.
  includeContext_.outcomes = includeContext.outcomes;
  if (includeContext == includeContext_) return true;
  includeContext_ = std::move(includeContext);
  repeatedNames_.forget();
  invalidateNames();
  stale_ = true;
  return true;
}

std::vector<SharedName> Document::takeSharedChanges() { return std::exchange(sharedChanges_, {}); }

bool Document::changedElsewhere(NameSpace space, std::string_view name) {
  ++revision_;
  repeatedNames_.noteChange(space, name);
  const NameId id = names_.find({space, name});
  if (id == NameId::None) return false;
  names_.invalidate(id);
  stale_ = true;
  return true;
}

void Document::lineLexed(const LexedLine& line) {
  if ((tokens_ += line.tokens.size()) > kMaxTokens)
    throw std::length_error(
        fmt::format("the text has more than the limit of {} tokens", kMaxTokens));
  ++work_.linesLexed;
  frontend_->countEvidence(line, 1);
  ParsedLine& parsed = lines_.edit(line.number);
  parsed.set(kUnparsed);
  parsed.set(kReclassified);
}

void Document::lineDropped(const LexedLine& line) {
  tokens_ -= line.tokens.size();
  frontend_->countEvidence(line, -1);
}

Range Document::rangeOf(const Occurrence& occurrence) const {
  const uint32_t line = lines_.lineAt(occurrence.place());
  const Token token = text_.lexedLine(line).tokens[occurrence.token];
  return {{line, token.begin()}, {line, token.end()}};
}

Range Document::nameRangeOf(const Occurrence& occurrence) const {
  const auto [start, end] = rangeOf(occurrence);
  const std::string_view token =
      text_.line(start.line).substr(start.column, end.column - start.column);
  const std::string_view name = frontend_->nameIn(token, occurrence, *this);
  if (name.empty()) return {start, start};
  const auto begin = start.column + static_cast<uint32_t>(name.data() - token.data());
  return {{start.line, begin}, {start.line, begin + static_cast<uint32_t>(name.size())}};
}

const Occurrence* Document::occurrenceAt(Position cursor) const {
  cursor = text_.clamp(cursor);
  const auto tokens = text_.lexedLine(cursor.line).tokens;
  const Occurrence* found = nullptr;
  // Occurrences are in the order of their tokens, so one that starts at the cursor wins.
  forEachOccurrenceOn(cursor.line, [&](const Occurrence& occurrence) {
    const Token token = tokens[occurrence.token];
    if (occurrence.hidden || cursor.column < token.begin() || token.end() < cursor.column) return;
    const Range name = nameRangeOf(occurrence);
    const bool sharesToken = found != nullptr && found->token == occurrence.token;
    if (name.start != name.end && (!sharesToken || name.start <= cursor)) found = &occurrence;
  });
  return found;
}

FileOccurrence Document::definitionOf(const Occurrence& occurrence) const {
  if (occurrence.role == Role::Definition) return {this, &occurrence};
  if (const Occurrence* here = frontend_->definitionFor(occurrence, names_)) return {this, here};
  const NameId target = names_[occurrence.name].resolution.target;
  if (target == NameId::None || !names_[target].isShared()) return {};
  const ExternalName external = includeContext_.find(names_[target].key(), Role::Definition);
  return external ? FileOccurrence{external.document, external.definition()} : FileOccurrence();
}

std::string_view Document::fileName() const {
  return std::string_view(path_).substr(path_.find_last_of('/') + 1);
}

ReparsedUnit Document::reparse(uint32_t line) const {
  assert(!stale_);
  return {text_, *frontend_, lines_, names_, line};
}

WorkCounts Document::updateStructure() const {
  assert(!stale_);
  return polyasm::updateStructure(text_, *frontend_, lines_, names_);
}

std::vector<OutlineItem> Document::outlineItems() const {
  updateStructure();
  return storedOutlineItems(lines_);
}

std::vector<LineSpan> Document::nodeFolds() const {
  updateStructure();
  return storedFolds(lines_);
}

void Document::setSentTokens(uint32_t line, uint32_t semanticTokens) {
  ParsedLine& parsed = lines_.edit(line);
  parsed.sentTokens = semanticTokens;
  parsed.clear(kReclassified);
}

}  // namespace polyasm
