#pragma once

#include <optional>
#include "analysis/ide/ide_support.h"

namespace polyasm::monogram {

/// For a sign that is an operator: its whole expression with every group in brackets, and how
/// tightly it binds.
std::optional<HoverInfo> describeGrouping(const Document& document, const ClassifiedToken& sign);

}  // namespace polyasm::monogram
