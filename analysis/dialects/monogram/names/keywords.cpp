#include "analysis/dialects/monogram/names/keywords.h"

#include "analysis/dialects/monogram/names/spaces.h"
#include "analysis/dialects/monogram/syntax/nodes.h"
#include "lexer/dialects/monogram/strings.h"

namespace polyasm::monogram {
namespace {

void classifyKeywords(const BindContext& context, TokenIndex first, size_t count) {
  for (const TokenView& token : context.tree.unit().tokens().subspan(first, count))
    context.classifier.classify(token, Meaning::Keyword);
}

/// Does not count the last word of a compound label.
size_t tokenCountOf(PartLabel label) {
  switch (label) {
    case PartLabel::Colon:
    case PartLabel::Damaged: return 1;
    case PartLabel::Simple:
    case PartLabel::Compound: return 2;
    case PartLabel::Opener:
    case PartLabel::None: break;
  }
  return 0;
}

}  // namespace

void bindFormKeywords(const BindContext& context, const SyntaxNode& form, bool inInterpolation) {
  classifyKeywords(context, form.token, form.is(Node::PrefixForm) ? 2 : 1);
  for (const SyntaxNode& child : context.tree.childrenOf(form)) {
    if (child.is(Node::Closer)) {
      classifyKeywords(context, child.token, 1);
      continue;
    }
    const auto label = child.payload.as<PartLabel>();
    classifyKeywords(context, child.token, tokenCountOf(label));
    if (label == PartLabel::Compound)
      classifyKeywords(context, compoundWordOf(context.tree, child).index, 1);
    const TokenView& word = context.tree.tokenOf(child);
    if (label == PartLabel::Simple && !inInterpolation && !hasEscape(word.text))
      context.names.addHidden(word, context.names.intern({Space::Label, word.text}), Role::Marker);
  }
}

void classifyTags(const BindContext& context, const SyntaxNode& element) {
  for (const SyntaxNode& child : context.tree.childrenOf(element)) {
    if (child.is(Node::TagName, Node::EndTagName))
      context.classifier.classify(context.tree.tokenOf(child), Meaning::Tag);
  }
}

}  // namespace polyasm::monogram
