// Finds where the body of a macro ends, and what it asks of the macro's calls. That is worked out
// from the tokens and not from the parsed body. How the body parses depends on the parameters of
// the macros that it calls, and that could go round in a circle.
#pragma once

#include <cstddef>

#include "analysis/dialects/whitespace/syntax/cursor.h"

namespace polyasm::whitespace {

/// What a look at the tokens of a macro's body shows.
struct BodyExtent {
  /// The index of the closer or, if there is none, of the token after the body.
  size_t end = 0;
  bool closed = false;
  DefinitionSyntax definition;
};

/// `opener` is the `:` or `[`. The unit grows by the lines of the body.
BodyExtent scanBody(Cursor& cursor, const TokenView& opener);

}  // namespace polyasm::whitespace
