// Linked editing: the places that change together as the user types in one of them.
#pragma once

#include <vector>

#include "lexer/text/position.h"

namespace polyasm {

class Document;

/// The places that repeat the name of a construct, such as the `if` of `if` and of `endif`, if the
/// cursor is in one of them. There are none, or at least two.
std::vector<Range> linkedEditingRanges(const Document& document, Position cursor);

}  // namespace polyasm
