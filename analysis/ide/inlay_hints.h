// Inlay hints: values that the editor shows beside the code, such as a number in decimal.
#pragma once

#include <cstddef>
#include <vector>
#include "analysis/ide/ide_support.h"

namespace polyasm {

inline constexpr size_t kMaxInlayHints = 5000;

/// The hints on the lines of `range`, in order.
std::vector<InlayHint> inlayHints(const Document& document, Range range);

}  // namespace polyasm
