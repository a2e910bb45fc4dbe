// The syntax tree of Dauug|36. The roots of a unit are a scope header, labels and one statement,
// any of which may be missing. The children of a statement are its *terms*, in the order of the
// text. No word is reserved, so a term's kind says what its place in the line makes it.
//
//   loop: <wrap> f::x = ld ld      Label
//                                  Assignment   the operation `ld`
//                                    Register     x, written
//                                      Cast         wrap
//                                      Qualifier    f
//                                    Symbol       =
//                                    Mnemonic     ld
//                                    Register     ld, read
#pragma once

#include <cstdint>

#include "analysis/dialects/dauug36/syntax/operations.h"
#include "analysis/syntax/syntax_tree.h"

namespace polyasm::dauug36 {

enum class Node : SyntaxKind {
  // Headings. The token is the name, and there are no children.

  /// `main::`
  ScopeHeader,
  /// `loop:`
  Label,

  // Statements. The payload of each is a `StatementInfo`.

  /// `d = x + y`
  Assignment,
  /// `jump >= done`, or any other statement that starts with an instruction or with `emit`.
  Instruction,
  /// `unsigned x y`
  Declaration,
  /// `keep x y`
  Keep,
  /// `jmp done`, or any other statement that starts with no known word.
  Unknown,

  // Terms. The token of a qualified name such as `f::x` is the `x`.

  /// The word that names the statement's operation, or stands where that word is due.
  Mnemonic,
  /// The `x` of `unsigned x`. The payload is a `DeclaredRegister`.
  DeclaredRegister,
  /// Any other name in a register's place. The payload is a `RegisterOperand`.
  Register,
  /// The `rcm2` of `d = rcm2`. This is a register if one of that name is declared, and otherwise
  /// an instruction whose syntax is not known.
  RegisterOrMnemonic,
  /// The `done` of `jump done`, or of a call. The payload is a `Certainty`.
  Target,
  /// The `>=` of `jump >= done`, or the `+` of `jump +t done`.
  Condition,
  /// The `t` of `jump +t done`.
  Flag,
  /// The `nop` of `emit nop 0 0 0` or of `d = opcode nop`.
  OpcodeName,
  /// The `~5` of `d = ~5`, where there is no cast. The payload is a `Suits`.
  LoadedConstant,
  /// Any other number.
  Number,
  /// An operator, the `=`, or anything else.
  Symbol,

  // The anonymous children of a term.

  /// The `f` of `f::x`. The payload is a `Certainty`.
  Qualifier,
  /// The `wrap` of `<wrap>`. A term may have several.
  Cast,
};

struct StatementInfo {
  /// The operation that the statement names. For an `Unknown` statement, the one that its first
  /// word is probably a slip for. Null if there is none, as in `d = x` and `d = x + y`.
  const Operation* operation = nullptr;

  friend bool operator==(const StatementInfo&, const StatementInfo&) = default;
};

/// How sure it is that a word must be the name of something. Much of the language's manual was not
/// available, so this decides whether an undefined name is an error, a warning or neither.
enum class Certainty : uint8_t {
  /// The statement has a form that the manual shows.
  Confirmed,
  /// The statement's form is a guess.
  Likely,
  /// The statement has had its message, or the word may well be something else.
  None,
};

/// What a statement does with a register.
enum class Usage : uint8_t {
  Read,
  Write,
  /// Reads it, and then overwrites it.
  Update,
  /// The statement is not understood well enough to tell.
  ReadOrWrite,
  /// Makes it visible to other scopes.
  Keep,
};

struct RegisterOperand {
  Usage usage = Usage::Read;
  Certainty certainty = Certainty::Confirmed;

  friend bool operator==(const RegisterOperand&, const RegisterOperand&) = default;
};

struct DeclaredRegister {
  /// The declaration tries to give a value, as in `unsigned x = 1`, which is a mistake.
  bool initialised = false;

  friend bool operator==(const DeclaredRegister&, const DeclaredRegister&) = default;
};

/// Which registers can hold a constant.
enum class Suits : uint8_t { AnyRegister, SignedOnly, UnsignedOnly };

inline Node kindOf(const SyntaxNode& node) { return static_cast<Node>(node.kind); }

}  // namespace polyasm::dauug36
