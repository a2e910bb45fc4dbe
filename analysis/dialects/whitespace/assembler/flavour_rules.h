// Where the flavours' assemblers make different programs of the same syntax.
#pragma once

#include <cstdint>

#include "lexer/dialects/whitespace/flavours.h"

namespace polyasm::whitespace {

/// The defaults are those of the generic flavour.
struct FlavourRules {
  // Includes. By default a file is read once, where it is named, and its code goes after that of
  // its includer, the last named first.

  /// The code goes where the file is named.
  bool includesInPlace = false;
  bool includesEveryTime = false;
  /// The file is read only after its includer, which therefore cannot use its variables.
  bool readsIncludesLast = false;
  /// The code goes in the order in which the files are named.
  bool keepsIncludeOrder = false;
  /// An include counts even in a branch that is not taken.
  bool includesIgnoreConditionals = false;

  // The program as a whole

  bool addsEnd = false;
  /// The main file must close with a jump, a `ret` or an `end`.
  bool demandsClosing = false;
  /// The assembler silently drops a line that has a blank before its comment.
  bool dropsCommentedLines = false;

  // Shorthands

  /// The operand of `store n` is the value, and not the address.
  bool storesLoneOperand = false;
  /// `store v a`, and not `store a v`.
  bool storesValueFirst = false;
  /// `add 0`, `sub 0`, `mul 1` and `div 1` emit nothing.
  bool dropsIdentities = false;
  /// `jumpp` and `jumpnz` change the number and then use `jn`, and so need no labels.
  bool testsSignByArithmetic = false;

  // Literals

  bool lowersStrings = false;
  /// A number past the flavour's width becomes the nearest that fits.
  bool saturates = false;
};

const FlavourRules& rulesOf(const Flavour& flavour);

}  // namespace polyasm::whitespace
