// The short description of each nuvm operation that hover, completion and signature help show.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lexer/dialects/nuvm/operations.h"

namespace polyasm::nuvm {

struct ManualEntry {
  /// The names of the operands, with a space between each two.
  std::string_view operands;
  std::string_view summary;
};

ManualEntry manualEntryOf(Operation operation);
/// The names that the manual gives to the operands, in order.
std::vector<std::string> operandNames(Operation operation);

}  // namespace polyasm::nuvm
