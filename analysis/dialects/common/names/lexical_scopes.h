// Nested scopes within one unit, for the dialects whose programs are trees. A binder reports
// scopes, definitions and uses in the order in which they take effect. `finish` then gives each use
// the innermost definition that is in force, or else the name of the file's scope.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "analysis/names/bind_context.h"
#include "analysis/names/name_index.h"
#include "lexer/support/hash.h"

namespace polyasm {

/// The namespace of all lexical names. A dialect's own enumeration starts with it.
inline constexpr NameSpace kLexicalSpace = 0;

/// What a definition makes of its name.
enum class Binding : uint8_t { None, Variable, Parameter, Function, Macro, Class, Scope };

/// What a dialect wants to remember about a lexical name's occurrence.
using LexicalDetail = BasicPayload<2>;

/// The payload of the occurrences that `LexicalScopes` makes.
struct LexicalOccurrence {
  /// `None` for a use.
  Binding binding = Binding::None;
  /// The use stands in the value of a definition of its own name, like the second `x` of
  /// `(var x (+ x 1))`, and so means the definition before that one.
  bool inOwnValue = false;
  LexicalDetail detail;

  friend bool operator==(const LexicalOccurrence&, const LexicalOccurrence&) = default;
};

inline Binding bindingOf(const Occurrence& definition) {
  return definition.payload.as<LexicalOccurrence>().binding;
}

/// The definition in this file that a lexical name's use stands for: the last one made before it.
const Occurrence* bindingInForce(const Occurrence& use, const NameIndex& names);

Meaning meaningOf(Binding binding);
SymbolKind symbolKindOf(Binding binding);

/// The text of each name must outlive `finish`.
class LexicalScopes {
 public:
  /// If `hoisted`, a definition holds in all of its scope. Otherwise it holds only from where it is
  /// made, and in bodies that run later.
  LexicalScopes(const BindContext& context, bool hoisted) : context_(context), hoisted_(hoisted) {}

  /// `runsLater` is true for the body of a function, which sees the names defined after it.
  void open(const TokenView& opener, bool runsLater);
  void close(Position end);
  bool atTopLevel() const { return open_.empty(); }
  /// Whether the innermost scope is that of a form with checkpoints.
  bool inLongForm() const { return !open_.empty() && scopes_[open_.back()].longForm.has_value(); }

  /// Says that the value of a definition in the present scope comes next, and `define` after it.
  /// Uses of the name in between mean what it meant before, unless they run later.
  void announce(std::string_view name);
  void define(const TokenView& token, std::string_view name, Binding binding,
              LexicalDetail detail = {});
  void use(const TokenView& token, std::string_view name, Role role, bool call,
           LexicalDetail detail = {});

  /// Makes the occurrences. All scopes must be closed.
  void finish();

 private:
  class Resolver;

  enum class Step : uint8_t { Open, Close, Define, Read, Write, Call };

  struct Event {
    Step step;
    Binding binding = Binding::None;
    LexicalDetail detail;
    /// The index of a token or, for `Open` and `Close`, of a scope.
    uint32_t index = 0;
    std::string_view name;
    /// For a use in the value of a definition of its name: how many scopes were open there.
    std::optional<uint32_t> valueDepth;
  };

  struct Scope {
    Range range;
    bool runsLater;
    /// The indexes of its definitions among the events.
    std::pmr::vector<uint32_t> definitions;
    /// From `LongForms::scopeOf`.
    std::optional<ScopeId> longForm;
  };

  struct Announced {
    uint32_t depth;
    uint32_t deferrals;
  };

  /// For each name, a stack with the innermost on top.
  template <class Item>
  using Stacks = std::pmr::unordered_map<std::string_view, std::pmr::vector<Item>, TextHash>;

  const TokenView& tokenOf(const Event& event) const {
    return context_.tree.unit().tokens()[event.index];
  }
  /// `depth` is that of `scope`, and 0 for the file's.
  void addOccurrence(const Event& event, ScopeId scope, uint32_t depth);

  const BindContext& context_;
  bool hoisted_;
  std::pmr::vector<Event> events_{context_.scratch};
  std::pmr::vector<Scope> scopes_{context_.scratch};
  /// The indexes of the open scopes, and how many of those run later.
  std::pmr::vector<uint32_t> open_{context_.scratch};
  uint32_t deferrals_ = 0;
  Stacks<Announced> announced_{context_.scratch};
};

}  // namespace polyasm
