// Comments out a selection. Parenthesis comments do not nest, so this must choose a run of
// parentheses whose length the selection does not contain.
#pragma once

#include <optional>

#include "analysis/ide/ide_support.h"

namespace polyasm::dauug36 {

/// See `IdeSupport::commentOut`. Nothing if the range is blank, or cuts a token or a comment.
std::optional<Fix> encloseInComment(const Document& document, Range range);

}  // namespace polyasm::dauug36
