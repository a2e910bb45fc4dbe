// Nested scopes within one unit, for the tree-shaped dialects. A name that none of them binds
// belongs to scope 0.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "analysis/engine/unit.h"

namespace polyasm {

/// What a definition makes of its name; it is the mention's detail, and a resolution's note.
enum class Binding : uint8_t { None, Variable, Parameter, Function, Macro, Class, Scope };

Style styleOf(Binding binding, Role role);
Entity entityOf(Binding binding);

/// The names are in space 0, and their text must outlive `finish`.
class LexicalScopes {
 public:
  /// If `hoisted`, a definition holds in all of its scope. Otherwise it holds only from where it is
  /// made on, and in bodies that run later.
  LexicalScopes(Unit& unit, bool hoisted) : unit_(unit), hoisted_(hoisted) {}

  void open(const Lexeme& start, bool runsLater);
  void close(Position end);
  bool atTopLevel() const { return open_.empty(); }

  /// `flags` go into the detail, above the binding's eight bits.
  void define(const Lexeme& token, std::string_view name, Binding binding, uint32_t flags = 0);
  void use(const Lexeme& token, std::string_view name, Role role, bool call, uint32_t flags = 0);

  /// Makes the mentions. All scopes must be closed.
  void finish();

 private:
  enum class Step : uint8_t { Open, Close, Define, Read, Write, Call };

  struct Event {
    Step step;
    /// The index of a lexeme, or of a scope.
    uint32_t index;
    uint32_t detail;
    std::string_view name;
  };

  struct Scope {
    uint32_t start;
    Position end;
    bool runsLater;
    /// The indexes of its definitions among the events.
    std::vector<uint32_t> definitions;
  };

  void mention(const Event& event, ScopeId scope);

  Unit& unit_;
  bool hoisted_;
  std::vector<Event> events_;
  std::vector<Scope> scopes_;
  std::vector<uint32_t> open_;
};

}  // namespace polyasm
