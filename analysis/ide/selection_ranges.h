// Selection ranges: the steps of an editor's "expand selection".
#pragma once

#include <cstddef>
#include <span>
#include <vector>
#include "lexer/text/position.h"

namespace polyasm {

class Document;

inline constexpr size_t kMaxSelectionSteps = 60;

/// For each cursor, ranges that each hold the one before: from the name or token there, through
/// statements, forms and blocks, to the whole text.
std::vector<std::vector<Range>> selectionRanges(const Document& document,
                                                std::span<const Position> cursors);

}  // namespace polyasm
