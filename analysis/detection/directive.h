// Finds the `polyasm: dialect=ID flavour=ID` comment with which a file declares its language.
#pragma once

#include <string_view>

#include "lexer/text/position.h"

namespace polyasm {

struct Directive {
  struct Setting {
    /// Empty if the directive does not give it.
    std::string_view value;
    Range range;
  };

  Setting dialect;
  Setting flavour;
};

/// The first directive in `top`, which is the first lines of a text. It counts in a comment of any
/// dialect, since the dialect is not known yet, and never in a string.
Directive findDirective(std::string_view top);

}  // namespace polyasm
