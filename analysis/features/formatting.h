#pragma once

#include <cstdint>
#include <optional>
#include <vector>
#include "analysis/diagnostic.h"

namespace polyasm {

class Document;

/// The edits, in order, that indent the lines from `first` to `last`, align their trailing comments
/// and drop the blanks at their ends. They touch only spaces and tabs outside tokens, and no unit
/// that has a syntax error. `step` is the indent that the user set, if any.
std::vector<TextEdit> formatting(const Document& document, std::optional<uint32_t> step,
                                 uint32_t first = 0, uint32_t last = ~0U);

}  // namespace polyasm
