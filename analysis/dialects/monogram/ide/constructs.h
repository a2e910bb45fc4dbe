// Finds the words of the form or element at the cursor, such as `if`, `else` and `endif`.
#pragma once

#include <optional>

#include "analysis/ide/ide_support.h"

namespace polyasm::monogram {

std::optional<Construct> findConstruct(const Document& document, Position cursor);

}  // namespace polyasm::monogram
