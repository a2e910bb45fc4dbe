// Reads Whitespace itself. Every byte but a space, a tab or a line feed is a comment.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/dialects/whitespace/machine/bytecode.h"

namespace polyasm::whitespace {

struct DecodedProgram {
  /// Labels are numbered by first appearance.
  Bytecode bytecode;
  /// The byte at which each instruction starts, and last that at which the undecodable tail does,
  /// or else the size of the text.
  std::vector<size_t> offsets;
  /// The bits of each label as `0` and `1`, by `LabelId`.
  std::vector<std::string> labelBits;
};

/// Cannot fail: the first thing that is no instruction starts the undecodable tail. A number may
/// have leading zeros, and lack its digits or its sign too. Labels are equal if their bits are.
DecodedProgram decode(std::string_view text);

}  // namespace polyasm::whitespace
