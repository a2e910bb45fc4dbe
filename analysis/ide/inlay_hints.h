#pragma once

#include <cstddef>
#include <vector>
#include "analysis/ide/ide_support.h"

namespace polyasm {

inline constexpr size_t kMaxInlayHints = 5000;

/// Those on the lines of `range`, in order.
std::vector<InlayHint> inlayHints(const Document& document, Range range);

}  // namespace polyasm
