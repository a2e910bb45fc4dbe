// Nested scopes within one unit, for the tree-shaped dialects. A name that none of them binds
// belongs to scope 0.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "analysis/incremental/unit.h"
#include "analysis/names/name_index.h"
#include "lexer/support/hash.h"

namespace polyasm {

/// What a definition makes of its name; it is the occurrence's detail, and a resolution's note.
enum class Binding : uint8_t { None, Variable, Parameter, Function, Macro, Class, Scope };

inline Binding bindingOf(const Occurrence& definition) {
  return static_cast<Binding>(definition.detail & 0xFFU);
}

/// The definition in this file that a use stands for: the last one that was made before it.
const Occurrence* bindingInForce(const Occurrence& use, const NameIndex& names);

Style styleOf(Binding binding, Role role);
SymbolKind symbolKindOf(Binding binding);

/// The names are in space 0, and their text must outlive `finish`.
class LexicalScopes {
 public:
  /// If `hoisted`, a definition holds in all of its scope. Otherwise it holds only from where it is
  /// made on, and in bodies that run later.
  LexicalScopes(Unit& unit, bool hoisted) : unit_(unit), hoisted_(hoisted) {}

  void open(const TokenView& start, bool runsLater);
  void close(Position end);
  bool atTopLevel() const { return open_.empty(); }
  /// Unless `id` is 0: the present scope, which no other encloses, is that of a form with
  /// checkpoints.
  void spanCheckpoints(ScopeId id) { scopes_[open_.back()].id = id; }
  bool spansCheckpoints() const { return !open_.empty() && scopes_[open_.back()].id != 0; }

  /// Says that the value of a definition in the present scope comes next, and `define` after it.
  /// Uses of the name in between mean what it meant before, unless they run later.
  void announce(std::string_view name);
  /// `flags` go into the detail, from bit 8 to 15.
  void define(const TokenView& token, std::string_view name, Binding binding, uint32_t flags = 0);
  void use(const TokenView& token, std::string_view name, Role role, bool call, uint32_t flags = 0);

  /// Makes the occurrences. All scopes must be closed.
  void finish();

 private:
  enum class Step : uint8_t { Open, Close, Define, Read, Write, Call };

  struct Event {
    Step step;
    /// The index of a token, or of a scope.
    uint32_t index;
    uint32_t detail;
    std::string_view name;
    /// For a use in the value of a definition of its name: how many scopes were open there.
    std::optional<uint32_t> valueDepth;
  };

  struct Scope {
    uint32_t start;
    Position end;
    bool runsLater;
    /// The indexes of its definitions among the events.
    std::pmr::vector<uint32_t> definitions;
    /// 0 unless it spans checkpoints.
    ScopeId id = 0;
  };

  struct Announced {
    uint32_t depth;
    uint32_t deferrals;
  };

  template <class Item>
  using Stacks = std::pmr::unordered_map<std::string_view, std::pmr::vector<Item>, TextHash>;

  void occurrence(const Event& event, ScopeId scope, uint32_t depth);

  Unit& unit_;
  bool hoisted_;
  std::pmr::vector<Event> events_{unit_.scratch()};
  std::pmr::vector<Scope> scopes_{unit_.scratch()};
  std::pmr::vector<uint32_t> open_{unit_.scratch()};
  /// How many of those run later.
  uint32_t deferrals_ = 0;
  Stacks<Announced> announced_{unit_.scratch()};
};

}  // namespace polyasm
