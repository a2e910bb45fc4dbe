// The syntax tree of nuvm. The roots of a unit are its statements, and the children of a statement
// are its operands. The token of each node is its first word.
//
//   done: jump-if L:0 @loop      Label
//                                Instruction      Operation::JumpIf
//                                  Register         {Bank::Local, read, 0}
//                                  LabelReference
#pragma once

#include <cstdint>
#include <optional>

#include "analysis/dialects/nuvm/syntax/signatures.h"
#include "analysis/syntax/syntax_tree.h"
#include "lexer/dialects/nuvm/operations.h"

namespace polyasm::nuvm {

enum class Node : SyntaxKind {
  // Statements

  /// `loop:`. It has no children.
  Label,
  /// `.entry-point 0`. The payload is the `Operation`.
  Part,
  /// `.int32 7`. The payload is the `Operation`.
  Constant,
  /// `add L:0 L:1 C:2`. The payload is the `Operation`.
  Instruction,
  /// `loop :`, whose child is the colon.
  DetachedLabel,
  /// `.procedur @main 1`, or any other statement with a wrong first word. The payload is a `Guess`.
  Unknown,

  // Operands. The parser has checked those with a payload against their parameter.

  /// `L:0`, or just `0` in late syntax. The payload is a `Register`.
  Register,
  /// The `3` of `.globals-count 3`. The payload is a `Count`.
  Count,
  /// The `-2` of `jump -2`, which is counted in instructions.
  Offset,
  /// `@loop`.
  LabelReference,
  /// The value of a constant, such as `7` or `"text"`.
  Literal,
  /// A faulty word in the place of a label reference, such as the `loop` of `jump loop`.
  DamagedReference,
  /// Any other operand that is faulty, is one too many, or belongs to a faulty statement.
  BadOperand,
};

struct Register {
  Bank bank = Bank::Local;
  /// An instruction either writes a register or reads it, never both.
  bool written = false;
  uint32_t index = 0;

  friend bool operator==(const Register&, const Register&) = default;
};

struct Count {
  uint32_t value = 0;

  friend bool operator==(const Count&, const Count&) = default;
};

/// What the author of an unknown statement probably meant.
struct Guess {
  /// The operation whose spelling is close to the first word, or which follows that word.
  std::optional<Operation> operation;
  /// The first word looks like a label's definition, as `my_loop:` and `loop:add` do, or is a
  /// name without operands.
  bool mayDefineLabel = false;

  friend bool operator==(const Guess&, const Guess&) = default;
};

inline Node kindOf(const SyntaxNode& node) { return static_cast<Node>(node.kind); }

}  // namespace polyasm::nuvm
