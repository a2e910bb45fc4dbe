#include "analysis/dialects/monogram/ide/completion.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "analysis/dialects/common/ide/tree_ide.h"
#include "analysis/dialects/monogram/names/spaces.h"
#include "analysis/dialects/monogram/syntax/form_words.h"
#include "analysis/dialects/monogram/syntax/nodes.h"
#include "analysis/dialects/monogram/syntax/vocabulary.h"
#include "analysis/incremental/reparsed_unit.h"
#include "lexer/dialects/monogram/strings.h"

namespace polyasm::monogram {
namespace {

/// How far up an opener is looked for.
constexpr uint32_t kMostLinesBack = 2000;

/// Until its first closer is written, an opener is a plain identifier. So a word also counts if it
/// starts a line, and either another word follows it or the line ends in a colon.
bool looksLikeOpener(const ClassifiedTokens& code, size_t at) {
  const ClassifiedToken& word = code[at];
  const bool touchedBySign =
      at + 1 < code.size() && code[at + 1].start == word.end() && code[at + 1].is(Kind::Sign);
  const bool endsCompoundLabel =
      at > 0 && code[at - 1].text == "-" && code[at - 1].meaning == Meaning::Keyword;
  if (!word.is(Kind::Identifier) || touchedBySign || endsCompoundLabel ||
      word.text.starts_with(kCloserPrefix))
    return false;
  if (word.meaning == Meaning::Keyword) return true;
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
      return items.addWord(closerFor(word), {fmt::format("closes line {}", line + 1)}, -1);
    }
  }
}

void completeEndTag(const Document& document, Position slash, CompletionCollector& items) {
  const ReparsedUnit unit = document.reparse(slash.line);
  const SyntaxTree& tree = unit.tree();
  // Children come before their parents, so the first match is the innermost element.
  for (const SyntaxNode& node : tree.nodes()) {
    if (!node.is(Node::Element) || slash < node.range.start || node.range.end <= slash) continue;
    const Siblings children = tree.childrenOf(node);
    const bool named = !children.empty() && children.front().is(Node::TagName);
    return items.addWord(named ? decodeEscapes(tree.tokenOf(children.front()).text) : "_",
                         {fmt::format("closes line {}", node.range.start.line + 1)});
  }
}

/// The names that a file uses without defining them are all that is known of its libraries.
void completeUndefinedNames(const Document& document, Position start, CompletionCollector& items) {
  const NameIndex& names = document.names();
  const Occurrence* typed = document.occurrenceAt(start);
  names.forEachEntry([&](NameId id) {
    const NameEntry& entry = names[id];
    const bool undefined =
        entry.isIn(Space::Identifier) && entry.has(Role::Read) && !entry.isDefined();
    if (undefined && (typed == nullptr || typed->name != id))
      items.addName(std::string(entry.text()), SymbolKind::Variable, 3);
  });
}

/// Whether a new name follows this code, as after `def` or `def f(a,`. The form may still lack its
/// closer, so its words are all there is to go by.
bool isInDeclaration(const ClassifiedTokens& before) {
  auto token = before.rbegin();
  const auto isAt = [&](auto... texts) {
    return token != before.rend() && ((token->text == texts) || ...);
  };
  const bool inBrackets = isAt("(", ",");
  while (isAt(",") && token + 1 != before.rend() && token[1].is(Kind::Identifier)) token += 2;
  if (inBrackets) {
    if (!isAt("(") || ++token == before.rend()) return false;
    if (formWordOf(token->text) == FormWord::Other) ++token;  // The function's name.
  }
  if (isAt("!")) ++token;
  if (token == before.rend() || !token->is(Kind::Identifier)) return false;
  const FormWord word = formWordOf(token->text);
  return inBrackets ? word == FormWord::Function || word == FormWord::Lambda
                    : word != FormWord::Other;
}

}  // namespace

void completeWord(const Document& document, Position start, CompletionCollector& items) {
  const ClassifiedTokens before = codeOnLineBefore(document, start);
  if (!before.empty() && before.back().text == "</")
    return completeEndTag(document, before.back().start, items);
  if ((!before.empty() && before.back().text == ".") || isInDeclaration(before)) return;
  completeCloser(document, start, items);
  completeNamesInScope(document, start, items);
  completeUndefinedNames(document, start, items);
}

}  // namespace polyasm::monogram
