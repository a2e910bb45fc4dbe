// The structure that indentation gives a file, whatever its tokens say.
//
//   if a:       the *head* of a block
//     b
//   else:       a label that lines up with the head belongs to the block
//     c         the block's last line
//   endif       its *foot*: the next line, if that lines up with the head
#pragma once

#include <cstdint>
#include <optional>

#include "analysis/dialects/common/syntax/code_lines.h"

namespace polyasm::monogram {

/// Only the block of a form has labels.
enum class Labels : bool { None, Allowed };

struct Block {
  uint32_t head;
  uint32_t last;
  /// The first token of the foot. Null if there is none.
  const TokenView* foot = nullptr;

  bool hasBody() const { return last > head; }
};

/// Each line that it is given must have code. It looks no further than some thousand lines.
class Blocks {
 public:
  explicit Blocks(const SourceText& text);

  std::optional<Block> startingAt(uint32_t head, Labels labels);
  /// The nearest line above that is indented less than `column`, not counting those with labels if
  /// they are allowed.
  std::optional<uint32_t> headAbove(uint32_t line, uint32_t column, Labels labels);
  /// Whether the line starts like `else:` or `else-if`.
  bool startsWithLabel(uint32_t line);

  CodeLines code;
};

}  // namespace polyasm::monogram
