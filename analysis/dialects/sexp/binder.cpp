#include "analysis/dialects/sexp/binder.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "analysis/dialects/common/names/lexical_scopes.h"
#include "lexer/dialects/sexp/lexer.h"
#include "lexer/dialects/sexp/literal.h"
#include "lexer/support/word_table.h"

namespace polyasm::sexp {
namespace {

/// The heads that bind or quote.
enum class Form : uint8_t {
  Call,
  Var,
  Lambda,
  Vau,
  Function,
  Macro,
  Template,
  Scope,
  Scoped,
  Package,
  Class,
  Static,
  Set,
  Import,
  Quote,
  Quasiquote,
  Embed
};

constexpr WordTable kForms(std::to_array<std::string_view>({"", "var", "lambda", "vau", "function",
                                                            "macro", "template", "scope", "scoped",
                                                            "package", "class", "static", "set!",
                                                            "import", "quote", "qquote", "embed"}));

Form formNamed(std::string_view name) { return static_cast<Form>(kForms.find(name).value_or(0)); }

bool mayBeAlias(std::string_view head) { return head.starts_with("def"); }

enum class Mode : uint8_t {
  Code,
  Data,
  /// A macro's quasiquote, whose symbols name globals.
  Expansion,
};

/// The expressions from one index up to another, at one level.
struct Items {
  uint32_t at;
  uint32_t end;

  bool empty() const { return at == end; }
};

class Binder {
 public:
  Binder(Unit& unit, std::span<const Expression> expressions)
      : unit_(unit), all_(expressions), scopes_(unit, false) {}

  void run() {
    walkAll({0, static_cast<uint32_t>(all_.size())});
    scopes_.finish();
  }

 private:
  const TokenView& tokenOf(uint32_t index) const { return unit_.tokens()[all_[index].token]; }
  Items childrenOf(uint32_t index) const { return {index + 1, all_[index].next}; }
  uint32_t take(Items& items) const { return std::exchange(items.at, all_[items.at].next); }
  bool startsWithSymbol(Items items) const {
    return !items.empty() && tokenOf(items.at).is(Kind::Symbol);
  }

  /// Past any `@k`.
  uint32_t untagged(uint32_t index) const {
    while (tokenOf(index).text == "@" && !childrenOf(index).empty()) ++index;
    return index;
  }

  Mode quasiquoted() const { return macros_ > 0 ? Mode::Expansion : Mode::Data; }

  void walkAll(Items items, Mode mode = Mode::Code) {
    while (!items.empty()) walk(take(items), mode);
  }

  void walk(uint32_t index, Mode mode, bool called = false) {
    for (; tokenOf(index).is(Kind::Prefix); ++index) {
      const char sign = tokenOf(index).text[0];
      if (childrenOf(index).empty()) return;
      if (sign == '$') mode = Mode::Code;
      if (sign == '\'') mode = Mode::Data;
      if (sign == '`' && mode == Mode::Code) mode = quasiquoted();
    }
    const TokenView& token = tokenOf(index);
    if (token.is(Kind::Symbol)) return symbol(token, mode, called);
    if (token.text == "(") return tuple(index, mode);
    if (token.text == "[" && mode == Mode::Code && arrowLambda(index)) return;
    walkAll(childrenOf(index), mode);
  }

  void symbol(const TokenView& token, Mode mode, bool called) {
    if (mode == Mode::Data) return unit_.paint(token, Style::Constant);
    if (mode == Mode::Code) return scopes_.use(token, token.text, Role::Read, called);
    unit_.occurrence(token, unit_.intern({Space::Name, 0, token.text}), Role::Read);
  }

  Form formOf(const TokenView& head) {
    if (const Form own = formNamed(head.text); own != Form::Call) {
      return std::ranges::count(shadowed_, own) > 0 ? Form::Call : own;
    }
    if (!mayBeAlias(head.text)) return Form::Call;
    const NameId alias = unit_.intern({Space::Alias, 0, head.text});
    unit_.record(head, alias, Role::Read, unit_.noteOf(alias));
    return static_cast<Form>(unit_.noteOf(alias));
  }

  void tuple(uint32_t index, Mode mode) {
    Items items = childrenOf(index);
    if (items.empty()) return;
    if (mode != Mode::Code) {
      if (tokenOf(items.at).text != "embed") return walkAll(items, mode);
      mode = Mode::Code;
    }
    Form form = startsWithSymbol(items) ? formOf(tokenOf(items.at)) : Form::Call;
    if (form == Form::Static && classes_ > 0 &&
        startsWithSymbol({all_[items.at].next, items.end})) {
      unit_.paint(tokenOf(take(items)), Style::Keyword);
      form = formOf(tokenOf(items.at));
    }
    const bool literalVar = tokenOf(items.at).text == "var";
    walk(take(items), mode, true);
    switch (form) {
      case Form::Var: return variable(index, items, literalVar);
      case Form::Lambda:
      case Form::Vau: return body(index, items, 1, form == Form::Vau);
      case Form::Function: return body(index, named(index, items, Binding::Function), 1, false);
      case Form::Macro: return body(index, named(index, items, Binding::Macro), 1, true);
      case Form::Template: return body(index, named(index, items, Binding::Macro), 2, true);
      case Form::Scope:
      case Form::Scoped: return inner(index, items);
      case Form::Package: return inner(index, named(index, items, Binding::Scope));
      case Form::Class:
        ++classes_;
        inner(index, named(index, items, Binding::Class));
        --classes_;
        return;
      case Form::Set:
        if (startsWithSymbol(items)) write(tokenOf(take(items)));
        break;
      case Form::Import: importAll(items); break;
      case Form::Quote: return walkAll(items, Mode::Data);
      case Form::Quasiquote: return walkAll(items, quasiquoted());
      case Form::Call:
        if (!startsWithSymbol(items) || all_[items.at].next != items.end) break;
        return scopes_.use(tokenOf(items.at), tokenOf(items.at).text, Role::Read, false, kMayFetch);
      default: break;
    }
    walkAll(items);
  }

  void write(const TokenView& name) { scopes_.use(name, name.text, Role::Write, false); }

  void define(const TokenView& name, Binding binding) {
    scopes_.define(name, name.text, binding, inObject_ ? kMember : 0);
    const Form form = formNamed(name.text);
    if (form == Form::Call || scopes_.atTopLevel()) return;
    if (scopes_.spansCheckpoints()) unit_.needWhole();
    if (std::ranges::count(shadowed_, form) == 0) shadowed_.push_back(form);
  }

  void declare(uint32_t form, const TokenView& name, Binding binding) {
    define(name, binding);
    if (binding != Binding::Variable || bodies_ == 0)
      unit_.outline({symbolKindOf(binding), name.range(), {tokenOf(form).start, all_[form].end}});
  }

  /// Defines the first item, and gives the rest.
  Items named(uint32_t form, Items items, Binding binding) {
    if (startsWithSymbol(items)) {
      declare(form, tokenOf(take(items)), binding);
    } else if (!items.empty()) {
      walk(take(items), Mode::Code);
    }
    return items;
  }

  /// Visits the symbols of a list, or a lone one.
  template <class Visit>
  void forEachName(uint32_t index, Visit visit) {
    index = untagged(index);
    Items items =
        tokenOf(index).is(Kind::Open) ? childrenOf(index) : Items{index, all_[index].next};
    while (!items.empty()) {
      const uint32_t item = untagged(take(items));
      if (tokenOf(item).is(Kind::Symbol)) {
        visit(tokenOf(item));
      } else {
        walk(item, Mode::Code);
      }
    }
  }

  void variable(uint32_t form, Items items, bool mayAlias) {
    if (items.empty()) return;
    const uint32_t names = take(items);
    const bool single =
        tokenOf(names).is(Kind::Symbol) && !items.empty() && all_[items.at].next == items.end;
    const Form aliased = single ? formNamed(tokenOf(items.at).text) : Form::Call;
    if (aliased != Form::Call && mayAlias && form == 0) {
      unit_.record(tokenOf(names), unit_.intern({Space::Alias, 0, tokenOf(names).text}),
                   Role::Definition, static_cast<uint32_t>(aliased));
    }
    const bool lambda = single && tokenOf(items.at).text == "(" && !childrenOf(items.at).empty() &&
                        tokenOf(items.at + 1).text == "lambda";
    std::pmr::vector<TokenView> defined(unit_.scratch());
    forEachName(names, [&](const TokenView& name) { defined.push_back(name); });
    for (const TokenView& name : defined) scopes_.announce(name.text);
    walkAll(items);
    for (const TokenView& name : defined)
      declare(form, name, lambda ? Binding::Function : Binding::Variable);
  }

  template <class Walk>
  void inScope(uint32_t form, bool runsLater, Walk walkInside) {
    const size_t shadowed = shadowed_.size();
    const bool inObject = std::exchange(inObject_, !runsLater);
    scopes_.open(tokenOf(form), runsLater);
    scopes_.spanCheckpoints(all_[form].scope);
    bodies_ += runsLater ? 1 : 0;
    walkInside();
    bodies_ -= runsLater ? 1 : 0;
    scopes_.close(all_[form].end);
    shadowed_.resize(shadowed);
    inObject_ = inObject;
  }

  void inner(uint32_t form, Items items) {
    inScope(form, false, [&] { walkAll(items); });
  }

  void body(uint32_t form, Items items, int parameterLists, bool macro) {
    macros_ += macro ? 1 : 0;
    inScope(form, true, [&] {
      for (; parameterLists > 0 && !items.empty(); --parameterLists) {
        forEachName(take(items), [&](const TokenView& name) { define(name, Binding::Parameter); });
      }
      walkAll(items);
    });
    macros_ -= macro ? 1 : 0;
  }

  /// `[a b -> body]`
  bool arrowLambda(uint32_t index) {
    Items rest = childrenOf(index);
    while (!rest.empty() && tokenOf(rest.at).text != "->") take(rest);
    if (rest.empty()) return false;
    inScope(index, true, [&] {
      for (Items parameters{index + 1, rest.at}; !parameters.empty();) {
        forEachName(take(parameters),
                    [&](const TokenView& name) { define(name, Binding::Parameter); });
      }
      unit_.paint(tokenOf(take(rest)), Style::Operator);
      walkAll(rest);
    });
    return true;
  }

  void importAll(Items items) {
    const uint32_t kind = bodies_ > 0 ? kConditional : 0U;
    while (!items.empty()) {
      const uint32_t index = take(items);
      const TokenView& token = tokenOf(index);
      Items quoted = childrenOf(index);
      const bool longForm =
          token.text == "(" && !quoted.empty() && tokenOf(take(quoted)).text == "quote";
      if ((token.text == "'" || token.text == "`" || longForm) && startsWithSymbol(quoted)) {
        unit_.include(tokenOf(quoted.at), {std::string(tokenOf(quoted.at).text), kind});
      } else if (auto path = token.is(Kind::String) ? stringValue(token.text) : std::nullopt) {
        unit_.include(token, {std::move(*path), kind | kByPath});
      }
    }
  }

  Unit& unit_;
  std::span<const Expression> all_;
  LexicalScopes scopes_;
  /// The forms whose names an open scope has given another meaning.
  std::vector<Form> shadowed_;
  /// How many of each enclose the present expression.
  int bodies_ = 0;
  int macros_ = 0;
  int classes_ = 0;
  bool inObject_ = false;
};

}  // namespace

std::optional<uint32_t> bodyKind(std::string_view head) {
  const Form form = formNamed(head);
  if (form == Form::Var || mayBeAlias(head)) return std::nullopt;
  return static_cast<uint32_t>(form);
}

void bindNames(Unit& unit, std::span<const Expression> expressions) {
  Binder(unit, expressions).run();
}

}  // namespace polyasm::sexp
