// The instructions and keywords. None is reserved: a word is looked up only where its place in the
// line makes it an operation.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace polyasm::dauug36 {

enum class Shape : uint8_t {
  /// The manual's page on it was not to be had, so any operands may be right.
  Unknown,
  /// Chosen by the assembler for an operator or constant, and never written by name.
  Symbolic,
  Infix,
  Prefix,
  Opcode,
  Alone,
  WithRegister,
  Compare,
  Jump,
  Call,
  Declaration,
  Keep,
  Emit,
};

enum class Standing : uint8_t { User, Privileged, Macro, Internal, Proposed };

struct Operation {
  std::string_view name;
  Shape shape;
  /// Whether the shape was seen in the manual, not just inferred from related instructions.
  bool confirmed;
  Standing standing;
  std::string_view syntax;

  bool yieldsValue() const {
    return shape == Shape::Infix || shape == Shape::Prefix || shape == Shape::Opcode;
  }
  /// Whether nothing may be said about a line that holds the word in an unexpected way.
  bool mayHaveOtherShapes() const { return !confirmed && shape != Shape::Symbolic; }
};

std::span<const Operation> operations();

/// Ignores case; null if there is none.
const Operation* findOperation(std::string_view word);

/// What a word at the start of a statement, or `inValue`, may be a slip for; else null.
const Operation* nearestOperation(std::string_view word, bool inValue);

/// Why a privileged instruction is worth a hint.
std::string explainPrivilege(std::string_view name);

}  // namespace polyasm::dauug36
