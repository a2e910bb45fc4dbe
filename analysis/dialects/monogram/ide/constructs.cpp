#include "analysis/dialects/monogram/ide/constructs.h"

#include <algorithm>

#include "analysis/dialects/monogram/syntax/nodes.h"
#include "analysis/dialects/monogram/syntax/vocabulary.h"
#include "analysis/incremental/reparsed_unit.h"

namespace polyasm::monogram {
namespace {

using Words = std::vector<ConstructWord>;

ConstructWord spelling(const TokenView& token, size_t prefix = 0) {
  return {token.range(), token.part(prefix, token.text.size())};
}

Words wordsOfForm(const SyntaxTree& tree, const SyntaxNode& form) {
  Words words{spelling(tree.tokenOf(form))};
  for (const SyntaxNode& child : tree.childrenOf(form)) {
    const TokenView& token = tree.tokenOf(child);
    if (child.is(Node::Closer)) {
      words.push_back(spelling(token, kCloserPrefix.size()));
      continue;
    }
    const auto label = child.payload.as<PartLabel>();
    if (label == PartLabel::Opener || label == PartLabel::None) continue;
    words.push_back({token.range()});
    // The `if` of `else-if`.
    if (label == PartLabel::Compound) words.push_back(spelling(compoundWordOf(tree, child)));
  }
  return words;
}

Words wordsOfElement(const SyntaxTree& tree, const SyntaxNode& element) {
  Words words;
  for (const SyntaxNode& child : tree.childrenOf(element)) {
    const TokenView& token = tree.tokenOf(child);
    if (child.is(Node::TagName)) words.push_back(spelling(token));
    // The name is computed, so the `<` stands for it.
    if (child.is(Node::Delimited)) words.push_back({tree.tokenOf(element).range()});
    if (!child.is(Node::EndTagName)) continue;
    const bool repeatsName = child.payload.as<EndTagInfo>().repeatsName;
    words.push_back(repeatsName ? spelling(token) : ConstructWord{token.range()});
  }
  return words;
}

/// Spares the parse where the cursor touches no token that could be such a word.
bool mayTouchWord(const Document& document, Position cursor) {
  return std::ranges::any_of(tokensOn(document, cursor.line), [&](const ClassifiedToken& token) {
    return token.range().holds(cursor) && (token.meaning == Meaning::Keyword ||
                                           token.meaning == Meaning::Tag || token.text == "<");
  });
}

}  // namespace

std::optional<Construct> findConstruct(const Document& document, Position cursor) {
  cursor = document.text().clamp(cursor);
  if (!mayTouchWord(document, cursor)) return std::nullopt;
  const ReparsedUnit unit = document.reparse(cursor.line);
  std::optional<Construct> found;
  for (const SyntaxNode& node : unit.tree().nodes()) {
    if (!node.is(Node::SurroundForm, Node::PrefixForm, Node::Element) || !node.range.holds(cursor))
      continue;
    const Words words =
        node.is(Node::Element) ? wordsOfElement(unit.tree(), node) : wordsOfForm(unit.tree(), node);
    // Of two words that touch the cursor, the one that starts there wins.
    std::optional<ConstructWord> touched;
    for (const ConstructWord& word : words) {
      if (word.token.holds(cursor)) touched = word;
    }
    if (touched && (!found || found->atCursor.token.start < touched->token.start))
      found = Construct{words, *touched};
  }
  return found;
}

}  // namespace polyasm::monogram
