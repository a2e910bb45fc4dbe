#include "analysis/dialects/monogram/names/binder.h"

#include <forward_list>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "analysis/dialects/monogram/names/form_header.h"
#include "analysis/dialects/monogram/names/keywords.h"
#include "analysis/dialects/monogram/names/spaces.h"
#include "analysis/dialects/monogram/syntax/nodes.h"
#include "lexer/dialects/monogram/strings.h"

namespace polyasm::monogram {
namespace {

/// What the place of an expression means for the identifier that it starts with.
struct Place {
  enum class Within : uint8_t {
    Other,
    TopLevel,
    /// The brackets of `def f(x, y)`, where that identifier is a parameter.
    Parameters,
    /// The first part of a `let`, where it is a new variable if `=` follows.
    Declarations,
  };

  Within within = Within::Other;
  /// It follows the opener or a compound label of a surround form.
  bool isHeader = false;
  /// Set for the first expression of a form.
  const FormHeader* declares = nullptr;
};

using Within = Place::Within;

/// What comes right after an identifier on its line.
enum class Follower : uint8_t { Other, Parenthesis, Equals, ColonEquals };

class Binder {
 public:
  explicit Binder(const BindContext& context) : context_(context), tree_(context.tree) {}

  void run() {
    for (const SyntaxNode& root : tree_.roots()) bindExpression(root, {Within::TopLevel});
    scopes_.finish();
  }

 private:
  /// The state of the walk over one expression.
  struct Walk {
    Place place;
    /// How many of `operators_` belong to enclosing expressions.
    size_t base;
    Position start;
    /// The variable whose value the expression gives. It is defined once the value has been bound.
    const TokenView* assigned = nullptr;
  };

  /// Visits operands and operators in the order of the text, without recursing along the chain.
  void bindExpression(const SyntaxNode& expression, Place place) {
    Walk walk{place, operators_.size(), expression.range.start};
    for (const SyntaxNode* node = &expression; node != nullptr;) {
      if (followsOperand(*node) || node->is(Node::Prefix)) {
        if (followsOperand(*node)) operators_.push_back(node);
        node = &tree_.childrenOf(*node).front();
        continue;
      }
      bindOperand(*node, walk);
      for (node = nullptr; node == nullptr && operators_.size() > walk.base;)
        node = bindNextOperator(walk);
    }
    finishAssignment(walk);
  }

  /// Returns the operator's right operand, if it has one.
  const SyntaxNode* bindNextOperator(Walk& walk) {
    const SyntaxNode& node = *operators_.back();
    operators_.pop_back();
    const TokenView& token = tree_.tokenOf(node);
    if (node.is(Node::Get, Node::Invoke) && token.is(Kind::Identifier))
      context_.classifier.classify(token,
                                   node.is(Node::Get) ? Meaning::Property : Meaning::Function);
    if (node.is(Node::Get)) return nullptr;
    const SyntaxNode& second = tree_.childrenOf(node).rest().front();
    if (!node.is(Node::Infix)) {
      bindBracketed(second, walk);
      return nullptr;
    }
    // In `let x = 1: x endlet` the colon is an operator, but what follows was meant as the body.
    if (walk.place.isHeader && token.text == ":") finishAssignment(walk);
    return &second;
  }

  void bindOperand(const SyntaxNode& node, Walk& walk) {
    switch (kindOf(node)) {
      case Node::Identifier: return bindIdentifier(node, walk);
      case Node::Delimited: return bindBracketed(node, walk);
      case Node::SurroundForm:
      case Node::PrefixForm:
        // The form's items depend on the assignment, which no checkpoint records.
        if (walk.assigned != nullptr && context_.longForms.scopeOf(tree_.tokenOf(node)))
          context_.longForms.forbid();
        return bindForm(node);
      case Node::Element: classifyTags(context_, node); return bindContents(node);
      case Node::String:
      case Node::InterpolatedString:
      case Node::MultilineString: return bindContents(node);
      case Node::StrayCloser: return classify(node, Meaning::Keyword);
      default: return;
    }
  }

  void bindItems(const SyntaxNode& sequence, Within within = Within::Other) {
    for (const SyntaxNode& item : tree_.childrenOf(sequence)) bindExpression(item, {within});
  }

  void bindBracketed(const SyntaxNode& brackets, const Walk& walk) {
    const FormHeader* header = walk.place.declares;
    const bool parameters = header != nullptr && header->parameters == &brackets;
    bindItems(brackets, parameters ? Within::Parameters : Within::Other);
  }

  /// Binds what an element or a string holds.
  void bindContents(const SyntaxNode& parent) {
    for (const SyntaxNode& child : tree_.childrenOf(parent)) {
      switch (kindOf(child)) {
        case Node::StringTagDot:
        case Node::StringTag: classify(child, Meaning::Tag); break;
        case Node::AttributeName: classify(child, Meaning::Property); break;
        case Node::Delimited:
        case Node::Children: bindItems(child); break;
        case Node::Interpolation:
          ++interpolations_;
          bindItems(child);
          --interpolations_;
          break;
        default: bindContents(child);
      }
    }
  }

  void bindForm(const SyntaxNode& form) {
    bindFormKeywords(context_, form, interpolations_ > 0);
    if (tree_.childrenOf(form).empty()) return;
    const FormHeader header = headerOf(tree_, form);
    if (header.name != nullptr) defineFormName(form, tree_.tokenOf(*header.name));
    if (header.opensScope) scopes_.open(tree_.tokenOf(form), true);
    for (const SyntaxNode& part : tree_.childrenOf(form)) {
      if (part.is(Node::Part)) bindPart(form, part, header);
    }
    if (header.opensScope) scopes_.close(form.range.end);
  }

  void bindPart(const SyntaxNode& form, const SyntaxNode& part, const FormHeader& header) {
    const auto label = part.payload.as<PartLabel>();
    const bool surround = form.is(Node::SurroundForm);
    const bool first = label == PartLabel::Opener;
    const bool declarations =
        form.payload.as<FormInfo>().word == FormWord::Variable && (first || !surround);
    const Within within = declarations ? Within::Declarations : Within::Other;
    Place place{within, surround && hasHeader(label), first ? &header : nullptr};
    for (const SyntaxNode& item : tree_.childrenOf(part))
      bindExpression(item, std::exchange(place, {within}));
  }

  /// Defines the `f` of `def f`, in the scope around the form.
  void defineFormName(const SyntaxNode& form, const TokenView& name) {
    const bool isClass = form.payload.as<FormInfo>().word == FormWord::Class;
    const Binding binding = isClass ? Binding::Class : Binding::Function;
    define(name, binding);
    context_.outline.items.push_back({symbolKindOf(binding), name.range(), form.range});
  }

  void bindIdentifier(const SyntaxNode& node, Walk& walk) {
    const FormHeader* header = walk.place.declares;
    if (header != nullptr && header->name == &node) return;
    const TokenView& token = tree_.tokenOf(node);
    const bool leads = token.start == walk.start;
    const Follower follower = followerOf(token, walk);
    const Binding binding = leads ? bindingOfLeading(node, follower, walk.place) : Binding::None;
    if (binding == Binding::None) {
      const Role role = leads && follower == Follower::Equals ? Role::Write : Role::Read;
      return scopes_.use(token, nameOf(token), role, follower == Follower::Parenthesis,
                         detailOf(token));
    }
    if (scopes_.atTopLevel())
      context_.outline.items.push_back({symbolKindOf(binding), token.range(), token.range()});
    if (binding != Binding::Variable) return define(token, binding);
    scopes_.announce(nameOf(token));
    walk.assigned = &token;
  }

  Follower followerOf(const TokenView& identifier, const Walk& walk) const {
    if (operators_.size() == walk.base) return Follower::Other;
    const SyntaxNode& next = *operators_.back();
    const TokenView& token = tree_.tokenOf(next);
    if (token.start.line != identifier.start.line) return Follower::Other;
    if (next.is(Node::Apply) && token.text == "(") return Follower::Parenthesis;
    if (next.is(Node::Infix) && token.text == "=") return Follower::Equals;
    return next.is(Node::Infix) && token.text == ":=" ? Follower::ColonEquals : Follower::Other;
  }

  /// What the identifier that starts an expression defines, if anything.
  Binding bindingOfLeading(const SyntaxNode& node, Follower follower, const Place& place) const {
    if (place.within == Within::Parameters ||
        (place.declares != nullptr && place.declares->loneParameter == &node))
      return Binding::Parameter;
    if (follower == Follower::ColonEquals) return Binding::Variable;
    if (follower == Follower::Equals && place.within == Within::Declarations)
      return Binding::Variable;
    if (follower == Follower::Other || place.within != Within::TopLevel) return Binding::None;
    // Until its closer is typed, `let` or `def` is a plain identifier before the name.
    const FormWord word = wordBefore(tree_.tokenOf(node));
    if (follower == Follower::Equals)
      return word == FormWord::Variable ? Binding::Variable : Binding::None;
    return word == FormWord::Function || word == FormWord::Lambda ? Binding::Function
                                                                  : Binding::None;
  }

  FormWord wordBefore(const TokenView& token) const {
    if (token.index == 0) return FormWord::Other;
    const TokenView& before = tree_.unit().tokens()[token.index - 1];
    return before.start.line == token.start.line ? formWordOf(before.text) : FormWord::Other;
  }

  void finishAssignment(Walk& walk) {
    if (walk.assigned != nullptr) define(*std::exchange(walk.assigned, nullptr), Binding::Variable);
  }

  void define(const TokenView& identifier, Binding binding) {
    scopes_.define(identifier, nameOf(identifier), binding, detailOf(identifier));
  }

  void classify(const SyntaxNode& node, Meaning meaning) {
    context_.classifier.classify(tree_.tokenOf(node), meaning);
  }

  /// The view is valid for as long as the binder lives.
  std::string_view nameOf(const TokenView& identifier) {
    if (!hasEscape(identifier.text)) return identifier.text;
    return decodedNames_.emplace_front(decodeEscapes(identifier.text));
  }

  IdentifierDetail detailOf(const TokenView& identifier) const {
    return {interpolations_ > 0 || hasEscape(identifier.text)};
  }

  const BindContext& context_;
  const SyntaxTree& tree_;
  LexicalScopes scopes_{context_, true};
  /// The operators whose left operands are being bound, with the innermost last.
  std::pmr::vector<const SyntaxNode*> operators_{context_.scratch};
  /// How many interpolations enclose the present node.
  size_t interpolations_ = 0;
  std::forward_list<std::string> decodedNames_;
};

}  // namespace

void bindUnit(const BindContext& context) { Binder(context).run(); }

}  // namespace polyasm::monogram
