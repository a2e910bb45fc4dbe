// The table of Dauug|36's *operations*: its instructions and keywords. None is reserved, so a word
// is looked up here only where its place in the line makes it an operation.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace polyasm::dauug36 {

/// How an operation is written, and so what it does with its operands.
enum class Shape : uint8_t {
  /// The manual's page on it was not available, so any operands may be right.
  Unknown,
  /// The assembler chooses it for an operator or a constant. It is never written by name.
  Symbolic,
  /// `d = x lsl y`
  Infix,
  /// `d = ld x`
  Prefix,
  /// `d = opcode nop`
  Opcode,
  /// `nop`
  Alone,
  /// `timer x`, which reads its register and then overwrites it.
  Update,
  /// `cmp x - y`
  Compare,
  /// `jump >= done`, with or without the condition.
  Jump,
  /// `jany x`, which jumps to the address in a register.
  IndirectJump,
  /// `call f`
  Call,
  /// `return`
  Return,
  /// `unsigned x y`
  Declaration,
  /// `keep x y`
  Keep,
  /// `emit nop 0 0 0`
  Emit,
};

/// Which programs may use an operation.
enum class Availability : uint8_t {
  User,
  Privileged,
  /// None: the manual describes macros, but the assembler has none.
  Macro,
  /// None: only the processor itself issues it.
  Internal,
  /// None: it is not implemented.
  Proposed,
};

enum class Direction : uint8_t { None, Left, Right };

enum class Signedness : uint8_t { Unsigned, Signed };

struct Operation {
  /// In lower case.
  std::string_view name;
  Shape shape = Shape::Unknown;
  /// The manual shows the shape. Otherwise it is inferred from related instructions, or unknown.
  bool confirmed = false;
  Availability availability = Availability::User;
  /// How to write it, as messages and hover show it. Empty if that is not known.
  std::string_view syntax;
  /// For a shift or a rotation.
  Direction shift = Direction::None;
  /// For a declaration.
  Signedness declares = Signedness::Unsigned;
  /// For a proposal or a removed instruction: what to use instead, if anything.
  std::string_view advice;
  /// The release of August 2025 no longer has it. Programs for earlier ones may still use it.
  bool removed = false;

  bool isAvailable() const {
    return availability == Availability::User || availability == Availability::Privileged;
  }
  /// Whether it is a word of the assembler that starts a statement.
  bool isKeyword() const {
    return shape == Shape::Declaration || shape == Shape::Keep || shape == Shape::Emit;
  }
  /// Whether it stands to the right of `=`.
  bool yieldsValue() const {
    return shape == Shape::Infix || shape == Shape::Prefix || shape == Shape::Opcode;
  }
  /// Whether a line that uses it in an unexpected way may still be right.
  bool mayHaveOtherShapes() const { return !confirmed && shape != Shape::Symbolic; }
};

std::span<const Operation> operations();

/// Ignores case. Null if there is no such operation.
const Operation* findOperation(std::string_view word);

/// Whether the word is `keep`, or one that declares registers.
bool isListKeyword(std::string_view word);

/// Where a mnemonic stands.
enum class MnemonicPlace : uint8_t { StartOfStatement, InValue };

/// The operation that an unknown word is probably a slip for, or null.
const Operation* nearestOperation(std::string_view word, MnemonicPlace place);

/// The message of the hint on a removed instruction.
std::string explainRemoval(const Operation& operation);

/// The message of the hint on a privileged instruction.
std::string explainPrivilege(std::string_view name);

}  // namespace polyasm::dauug36
