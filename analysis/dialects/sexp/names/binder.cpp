#include "analysis/dialects/sexp/names/binder.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "analysis/dialects/common/names/lexical_scopes.h"
#include "analysis/dialects/sexp/names/imports.h"
#include "analysis/dialects/sexp/names/model.h"
#include "analysis/dialects/sexp/names/prefix_meanings.h"
#include "analysis/dialects/sexp/syntax/items.h"
#include "analysis/dialects/sexp/syntax/special_forms.h"

namespace polyasm::sexp {
namespace {

/// What the symbols of an expression are.
enum class Quoting : uint8_t {
  /// Code: they are uses of names.
  None,
  /// They are data, and refer to nothing.
  Data,
  /// They are in a macro's quasiquote. That becomes code where the macro is called, so they are
  /// taken to be uses of global names.
  Expansion,
};

/// The kinds of construct that have a scope.
enum class ScopeKind : uint8_t {
  /// A lambda or a function.
  Function,
  /// A macro, a template or a `vau`.
  Macro,
  /// `scope`, `scoped` or `package`.
  Object,
  Class,
};

/// What is around the expression that is being bound.
struct Enclosure {
  /// Some scope around it is a body that runs only when it is called.
  bool inBody = false;
  bool inMacro = false;
  bool inClass = false;
  /// The innermost scope is an object or a class, so its definitions are members.
  bool definesMembers = false;
};

/// Recurses once for each bracket, and so at most `kMaxNesting` deep.
class Binder {
 public:
  explicit Binder(const BindContext& context)
      : context_(context), tree_(context.tree), scopes_(context, /*hoisted=*/false) {}

  void run() {
    const Items roots(tree_.roots());
    if (roots.startsWith(Node::Tuple)) defineAlias(itemsOf(roots.front()));
    bindAll(roots);
    scopes_.finish();
  }

 private:
  const TokenView& tokenOf(const SyntaxNode& node) const { return tree_.tokenOf(node); }
  Items itemsOf(const SyntaxNode& node) const { return {tree_, node}; }
  SpecialForm formNamedBy(const SyntaxNode& node) const { return specialFormNamedBy(tree_, node); }

  // Expressions

  void bindAll(Items items, Quoting quoting = Quoting::None) {
    while (!items.empty()) bind(items.take(), quoting);
  }

  void bind(const SyntaxNode& expression, Quoting quoting = Quoting::None, bool called = false) {
    // A prefix leaves the switch, and the loop goes on with its operand.
    for (const SyntaxNode* node = &expression;;) {
      switch (kindOf(*node)) {
        case Node::Symbol: return bindSymbol(tokenOf(*node), quoting, called);
        case Node::Tuple: return bindTuple(*node, quoting);
        case Node::Vector: return bindVector(*node, quoting);
        case Node::Set: return bindAll(itemsOf(*node), quoting);
        case Node::Number:
        case Node::String:
        case Node::Disabled: return;
        case Node::Quote: quoting = Quoting::Data; break;
        case Node::Quasiquote: quoting = quoting == Quoting::None ? quasiquoting() : quoting; break;
        case Node::Embed: quoting = Quoting::None; break;
        case Node::Tagged: break;
      }
      const Items operand = itemsOf(*node);
      if (operand.empty()) return;
      node = &operand.front();
    }
  }

  Quoting quasiquoting() const { return enclosure_.inMacro ? Quoting::Expansion : Quoting::Data; }

  void bindSymbol(const TokenView& symbol, Quoting quoting, bool called) {
    switch (quoting) {
      case Quoting::None: return scopes_.use(symbol, symbol.text, Role::Read, called);
      case Quoting::Data: return context_.classifier.classify(symbol, Meaning::QuotedSymbol);
      case Quoting::Expansion:
        return context_.names.add(symbol, context_.names.intern({Space::Name, symbol.text}),
                                  Role::Read);
    }
  }

  /// In code, a vector with an arrow is a lambda: `[a b -> body]`.
  void bindVector(const SyntaxNode& vector, Quoting quoting) {
    Items items = itemsOf(vector);
    const SyntaxNode* arrow = quoting == Quoting::None ? arrowAmong(items) : nullptr;
    if (arrow == nullptr) return bindAll(items, quoting);
    context_.classifier.classify(tokenOf(*arrow), Meaning::Operator);
    inScope(vector, ScopeKind::Function, [&] {
      while (&items.front() != arrow) defineParameters(items.take());
      bindAll(items.rest());
    });
  }

  const SyntaxNode* arrowAmong(Items items) const {
    while (!items.empty()) {
      const SyntaxNode& item = items.take();
      if (item.is(Node::Symbol) && tokenOf(item).text == kArrow) return &item;
    }
    return nullptr;
  }

  void bindTuple(const SyntaxNode& tuple, Quoting quoting) {
    Items items = itemsOf(tuple);
    if (items.empty()) return;
    if (quoting != Quoting::None && formNamedBy(items.front()) != SpecialForm::Embed)
      return bindAll(items, quoting);
    SpecialForm form = formMeantBy(items.front());
    // In a class, `(static var x 1)` binds as `(var x 1)` does.
    if (form == SpecialForm::Static && enclosure_.inClass &&
        items.rest().startsWith(Node::Symbol)) {
      context_.classifier.classify(tokenOf(items.take()), Meaning::Keyword);
      form = formMeantBy(items.front());
    }
    bind(items.take(), Quoting::None, /*called=*/true);
    bindArguments(tuple, form, items);
  }

  // Special forms

  /// The form that a tuple's head stands for in this place.
  SpecialForm formMeantBy(const SyntaxNode& head) {
    if (!head.is(Node::Symbol)) return SpecialForm::None;
    const TokenView& word = tokenOf(head);
    if (mayBeAlias(word.text)) {
      const NameId alias = context_.names.intern({Space::Alias, word.text});
      return context_.names.dependOn(word, alias).as<SpecialForm>();
    }
    const SpecialForm form = specialFormNamed(word.text);
    return isShadowed(form) ? SpecialForm::None : form;
  }

  bool isShadowed(SpecialForm form) const { return std::ranges::count(shadowed_, form) > 0; }

  /// Defines an alias if the items are like those of `(var defun function)`. The head must be `var`
  /// itself, so that no alias depends on another.
  void defineAlias(Items items) {
    if (items.empty()) return;
    const SyntaxNode& head = items.take();
    if (!items.startsWith(Node::Symbol) || !items.rest().hasOnlyOne()) return;
    const TokenView& name = tokenOf(items.take());
    const SpecialForm form = formNamedBy(items.front());
    if (form == SpecialForm::None || formNamedBy(head) != SpecialForm::Var) return;
    context_.names.addHidden(name, context_.names.intern({Space::Alias, name.text}),
                             Role::Definition, form);
  }

  void bindArguments(const SyntaxNode& tuple, SpecialForm form, Items items) {
    switch (form) {
      case SpecialForm::None: return bindCallArguments(items);
      case SpecialForm::Var: return bindVar(tuple, items);
      case SpecialForm::Lambda: return bindScope(tuple, ScopeKind::Function, 1, items);
      case SpecialForm::Vau: return bindScope(tuple, ScopeKind::Macro, 1, items);
      case SpecialForm::Function:
        takeName(tuple, items, Binding::Function);
        return bindScope(tuple, ScopeKind::Function, 1, items);
      case SpecialForm::Macro:
        takeName(tuple, items, Binding::Macro);
        return bindScope(tuple, ScopeKind::Macro, 1, items);
      case SpecialForm::Template:
        takeName(tuple, items, Binding::Macro);
        return bindScope(tuple, ScopeKind::Macro, 2, items);
      case SpecialForm::Scope:
      case SpecialForm::Scoped: return bindScope(tuple, ScopeKind::Object, 0, items);
      case SpecialForm::Package:
        takeName(tuple, items, Binding::Scope);
        return bindScope(tuple, ScopeKind::Object, 0, items);
      case SpecialForm::Class:
        takeName(tuple, items, Binding::Class);
        return bindScope(tuple, ScopeKind::Class, 0, items);
      case SpecialForm::Assignment:
        if (items.startsWith(Node::Symbol)) {
          const TokenView& place = tokenOf(items.take());
          scopes_.use(place, place.text, Role::Write, /*call=*/false);
        }
        return bindAll(items);
      case SpecialForm::Import:
        addImports(context_, items, /*conditional=*/enclosure_.inBody);
        return bindAll(items);
      case SpecialForm::Quote: return bindAll(items, Quoting::Data);
      case SpecialForm::Quasiquote: return bindAll(items, quasiquoting());
      case SpecialForm::Static:
      case SpecialForm::Embed: return bindAll(items);
    }
  }

  void bindCallArguments(Items items) {
    if (!items.startsWith(Node::Symbol) || !items.hasOnlyOne()) return bindAll(items);
    const TokenView& name = tokenOf(items.front());
    scopes_.use(name, name.text, Role::Read, /*call=*/false, Membership::MayFetch);
  }

  /// `(var x value...)` or `(var (x y) value)`. The values are worked out first, so the second `x`
  /// of `(var x (+ x 1))` is not the one that is being defined.
  void bindVar(const SyntaxNode& tuple, Items items) {
    if (items.empty()) return;
    const SyntaxNode& target = items.take();
    const bool namesLambda =
        target.is(Node::Symbol) && items.hasOnlyOne() && isLambda(items.front());
    std::pmr::vector<const TokenView*> names(context_.scratch);
    forEachName(target, [&](const TokenView& name) { names.push_back(&name); });
    for (const TokenView* name : names) scopes_.announce(name->text);
    bindAll(items);
    for (const TokenView* name : names)
      defineAndOutline(tuple, *name, namesLambda ? Binding::Function : Binding::Variable);
  }

  bool isLambda(const SyntaxNode& value) const {
    const Items items = itemsOf(value);
    return value.is(Node::Tuple) && !items.empty() &&
           formNamedBy(items.front()) == SpecialForm::Lambda;
  }

  // Scopes

  /// The items are so many lists of parameters, and then the body.
  void bindScope(const SyntaxNode& tuple, ScopeKind kind, int parameterLists, Items items) {
    inScope(tuple, kind, [&] {
      for (; parameterLists > 0 && !items.empty(); --parameterLists) defineParameters(items.take());
      bindAll(items);
    });
  }

  template <class BindInside>
  void inScope(const SyntaxNode& sequence, ScopeKind kind, BindInside bindInside) {
    const Enclosure outer = enclosure_;
    const size_t shadowedOutside = shadowed_.size();
    const bool isBody = kind == ScopeKind::Function || kind == ScopeKind::Macro;
    enclosure_ = {.inBody = outer.inBody || isBody,
                  .inMacro = outer.inMacro || kind == ScopeKind::Macro,
                  .inClass = outer.inClass || kind == ScopeKind::Class,
                  .definesMembers = !isBody};
    scopes_.open(tokenOf(sequence), /*runsLater=*/isBody);
    bindInside();
    scopes_.close(sequence.range.end);
    shadowed_.resize(shadowedOutside);
    enclosure_ = outer;
  }

  // Definitions

  void define(const TokenView& name, Binding binding) {
    scopes_.define(name, name.text, binding,
                   enclosure_.definesMembers ? Membership::Member : Membership::None);
    // A local name such as the parameter of `(lambda (scope) ...)` hides the form of that name.
    const SpecialForm form = scopes_.atTopLevel() ? SpecialForm::None : specialFormNamed(name.text);
    if (form == SpecialForm::None) return;
    if (scopes_.inLongForm()) context_.longForms.forbid();
    if (!isShadowed(form)) shadowed_.push_back(form);
  }

  /// The outline leaves out the local variables of functions and macros.
  void defineAndOutline(const SyntaxNode& tuple, const TokenView& name, Binding binding) {
    define(name, binding);
    if (binding != Binding::Variable || !enclosure_.inBody)
      context_.outline.items.push_back({symbolKindOf(binding), name.range(), tuple.range});
  }

  /// Takes the first item, and defines it if it is a symbol.
  void takeName(const SyntaxNode& tuple, Items& items, Binding binding) {
    if (items.startsWith(Node::Symbol)) {
      defineAndOutline(tuple, tokenOf(items.take()), binding);
    } else if (!items.empty()) {
      bind(items.take());
    }
  }

  void defineParameters(const SyntaxNode& list) {
    forEachName(list, [&](const TokenView& name) { define(name, Binding::Parameter); });
  }

  /// Visits the symbols of a list like `(a @tuple b)`, or a lone symbol. Anything else that stands
  /// there is bound as code.
  template <class Visit>
  void forEachName(const SyntaxNode& names, Visit visit) {
    const auto visitItem = [&](const SyntaxNode& item) {
      if (item.is(Node::Symbol)) {
        visit(tokenOf(item));
      } else {
        bind(item);
      }
    };
    const SyntaxNode& list = withoutTags(names);
    if (!isSequence(kindOf(list))) return visitItem(list);
    for (Items items = itemsOf(list); !items.empty();) visitItem(withoutTags(items.take()));
  }

  /// The `x` of `@a @b x`.
  const SyntaxNode& withoutTags(const SyntaxNode& expression) const {
    const SyntaxNode* node = &expression;
    while (node->is(Node::Tagged) && !itemsOf(*node).empty()) node = &itemsOf(*node).front();
    return *node;
  }

  const BindContext& context_;
  const SyntaxTree& tree_;
  LexicalScopes scopes_;
  Enclosure enclosure_;
  /// The forms whose names an open scope has given another meaning.
  std::pmr::vector<SpecialForm> shadowed_{context_.scratch};
};

}  // namespace

void bindUnit(const BindContext& context) {
  classifyPrefixed(context.tree, context.classifier);
  Binder(context).run();
}

}  // namespace polyasm::sexp
