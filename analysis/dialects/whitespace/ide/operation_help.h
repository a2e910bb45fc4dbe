// What hover, completion and signature help say about each operation.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "analysis/dialects/whitespace/syntax/modes.h"

namespace polyasm::whitespace {

struct OperationHelp {
  std::string_view meaning;
  /// The top of the stack before and after, with the topmost item last. May be empty.
  std::string_view stackEffect;
};

OperationHelp helpFor(Op op);

/// Names for what follows the operation's mnemonic in this file. Optional ones are in brackets.
std::vector<std::string> operandNames(Op op, const Modes& modes);

}  // namespace polyasm::whitespace
