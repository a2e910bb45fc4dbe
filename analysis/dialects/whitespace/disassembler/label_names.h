// Gives readable names to the labels of a decoded program.
#pragma once

#include <string>
#include <vector>

#include "analysis/dialects/whitespace/machine/decoder.h"

namespace polyasm::whitespace {

/// By `LabelId`. Where the bits spell names, as some assemblers make them, those are used. Other
/// labels are numbered in order of definition and named by their use: `routine_1`, `loop_2`,
/// `skip_3`. Each is a word of letters, digits and `_`, is no mnemonic, and differs from the others
/// in more than letter case.
std::vector<std::string> nameLabels(const DecodedProgram& program);

}  // namespace polyasm::whitespace
