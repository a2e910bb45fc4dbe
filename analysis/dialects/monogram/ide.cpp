#include "analysis/dialects/monogram/ide.h"

#include <fmt/core.h>
#include <algorithm>
#include <map>
#include "analysis/dialects/common/ide/tree_ide.h"
#include "analysis/dialects/monogram/grouping.h"
#include "analysis/dialects/monogram/symbols.h"
#include "analysis/dialects/monogram/vocabulary.h"
#include "analysis/document.h"
#include "analysis/dump/tree_dump.h"
#include "lexer/dialects/monogram/lexer.h"
#include "lexer/dialects/monogram/number.h"

namespace polyasm::monogram {
namespace {

/// How far up an opener is looked for.
constexpr uint32_t kMostLinesBack = 2000;

/// Until its first closer is written, an opener is a plain identifier. One that starts a line and
/// is followed by a word, or whose line ends in a colon, is taken for one.
bool looksLikeOpener(const ClassifiedTokens& code, size_t at) {
  const ClassifiedToken& word = code[at];
  const bool touched = at + 1 < code.size() && code[at + 1].range.start == word.range.end &&
                       code[at + 1].is(Kind::Sign);
  const bool compound = at > 0 && code[at - 1].text == "-" && code[at - 1].style == Style::Keyword;
  if (!word.is(Kind::Identifier) || touched || compound || word.text.starts_with(kCloserPrefix))
    return false;
  if (word.style == Style::Keyword) return true;
  return at == 0 && code.size() > 1 && (code[1].is(Kind::Identifier) || code.back().text == ":");
}

void completeCloser(const Document& document, Position start, CompletionCollector& items) {
  std::map<std::string_view, int> closed;
  for (uint32_t line = start.line + 1;
       line-- > start.line - std::min(start.line, kMostLinesBack);) {
    const ClassifiedTokens code =
        line == start.line ? codeOnLineBefore(document, start) : codeOn(document, line);
    for (size_t at = code.size(); at-- > 0;) {
      const std::string_view word = code[at].text;
      if (code[at].is(Kind::Identifier) && word.starts_with(kCloserPrefix))
        ++closed[word.substr(kCloserPrefix.size())];
      if (!looksLikeOpener(code, at) || closed[word]-- > 0) continue;
      return items.addWord(fmt::format("{}{}", kCloserPrefix, word),
                           fmt::format("closes line {}", line + 1), -1);
    }
  }
}

void completeEndTag(const Document& document, Position slash, CompletionCollector& items) {
  const auto nodes = syntaxAround(document, slash.line);
  for (size_t i = nodes.size(); i-- > 0;) {
    if (nodes[i].kind != "element" || slash < nodes[i].range.start || nodes[i].range.end <= slash)
      continue;
    return items.addWord(nodes[i + 1].kind == "tag" ? nodes[i + 1]["name"] : "_",
                         fmt::format("closes line {}", nodes[i].range.start.line + 1));
  }
}

}  // namespace

std::optional<HoverInfo> Ide::describe(const Document& document,
                                       const ClassifiedToken& token) const {
  if (token.is(Kind::Sign)) return describeGrouping(document, token);
  const auto value = token.is(Kind::Number) ? exactValue(readNumber(token.text)) : std::nullopt;
  if (!value) return std::nullopt;
  const std::string integer = listNotations(*value, notations());
  return HoverInfo{std::string(token.text), {integer.empty() ? "Exactly " + *value : integer}};
}

const ByteSet& Ide::wordBytes() const {
  static constexpr ByteSet kBytes = kLetters | kDigits | ByteSet("_");
  return kBytes;
}

void Ide::complete(const Document& document, Position start, CompletionCollector& items) const {
  const ClassifiedTokens before = codeOnLineBefore(document, start);
  if (!before.empty() && before.back().text == "</")
    return completeEndTag(document, before.back().range.start, items);
  if (!before.empty() && before.back().text == ".") return;
  completeCloser(document, start, items);
  completeNamesInScope(document, start, items);
  // What a file uses without binding it is all that is known of its outside world.
  const NameIndex& names = document.names();
  const Occurrence* typed = document.occurrenceAt(start);
  names.forEachEntry([&](NameId id) {
    const NameEntry& entry = names[id];
    const bool free = entry.isIn(Space::Name) && entry.has(Role::Read) && !entry.isDefined();
    if (free && (typed == nullptr || typed->name != id))
      items.addName(entry.text, SymbolKind::Variable, 3);
  });
}

std::optional<SignatureInfo> Ide::signatureAt(const Document& document, Position cursor) const {
  const auto open = openBracketAt(document, cursor);
  if (!open || open->before.size() < 2 || open->before.back().text == "{") return std::nullopt;
  auto shape = signatureOfDefinition(document, open->before[open->before.size() - 2]);
  if (!shape) return std::nullopt;
  shape->opening = "(";
  shape->separator = ", ";
  shape->closing = ")";
  shape->active = std::ranges::count_if(open->inside, [](const ClassifiedToken& each) {
    return each.is(Kind::Comma, Kind::Semicolon);
  });
  return shape;
}

bool Ide::namesConstruct(const NameEntry& defined) const { return defined.isIn(Space::Construct); }

std::vector<Notation> Ide::notations() const {
  return {{"decimal", 10},
          {"hexadecimal", 16, "0x", "", "0123456789ABCDEF"},
          {"octal", 8, "0o"},
          {"binary", 2, "0b"}};
}

}  // namespace polyasm::monogram
