// Hover: the definition of the name under the cursor, or the dialect's help for another token.
#pragma once

#include <optional>
#include "analysis/ide/ide_support.h"

namespace polyasm {

struct Hover {
  Range range;
  HoverInfo help;
};

std::optional<Hover> hover(const Document& document, Position cursor);

}  // namespace polyasm
