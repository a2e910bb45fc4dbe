// The hover of an operator, which shows how its expression groups: `a - b + c` is `a - (b + c)`.
#pragma once

#include <optional>

#include "analysis/ide/ide_support.h"

namespace polyasm::monogram {

/// Nothing if the sign is not an operator.
std::optional<HoverInfo> describeGrouping(const Document& document, const ClassifiedToken& sign);

}  // namespace polyasm::monogram
