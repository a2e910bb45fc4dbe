// What the user may write in a condition, a hover or the console:
//
//     expression = operand [ ("==" | "!=" | "<" | "<=" | ">" | ">=") operand ]
//     operand    = number | character | constant | ("stack" | "heap") "[" operand "]"
//
// The functions that read a text throw `std::runtime_error`, with a message for the user.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/dialects/whitespace/debugger/cells.h"
#include "analysis/dialects/whitespace/debugger/source_map.h"

namespace polyasm::whitespace::debug {

/// The place from which names are seen. A name that is defined several times has the value that the
/// assembler gave it there.
struct NameScope {
  const SourceMap& map;
  CodeAddress address = 0;
};

struct Operand {
  Numeral number;
  /// `heap[stack[0]]` is 0, looked up on the stack and then in the heap.
  std::vector<Area> lookups;
};

enum class Relation : uint8_t { Equal, Unequal, Less, LessOrEqual, Greater, GreaterOrEqual };

struct Comparison {
  /// It is false if the stack lacks an item that it names.
  bool holds(MachineState& state) const;
  /// The same test for the machine to make, if it compares one item or cell with a word.
  std::optional<Guard> asGuard() const;

  Operand left;
  Relation relation = Relation::Equal;
  Operand right;
};

/// Which hits of a breakpoint stop the program: `5` or `== 5`, `> 5` and the like, or `% 5`.
struct HitCondition {
  /// `hit` counts from 1.
  bool holdsFor(uint64_t hit) const;

  Relation relation = Relation::Equal;
  uint64_t count = 0;
  bool isMultiple = false;
};

Comparison parseComparison(std::string_view text, const NameScope& scope);
HitCondition parseHitCondition(std::string_view text);

/// The value of an expression, or of a constant that is a string, as the user is shown it.
std::string evaluate(std::string_view text, const NameScope& scope, MachineState& state);
/// The value of an operand. A character may follow it, as `showValue` writes one, and is ignored.
Numeral evaluateNumber(std::string_view text, const NameScope& scope, MachineState& state);
/// The item or cell that an operand names.
Cell evaluateCell(std::string_view text, const NameScope& scope, MachineState& state);

}  // namespace polyasm::whitespace::debug
