// The errors about the closer of a bracket or a form. `due` is the closer that `opener` needs.
#pragma once

#include <string_view>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/syntax/token_view.h"

namespace polyasm::monogram {

Diagnostic neverClosed(const TokenView& opener, std::string_view due);
Diagnostic wrongCloser(const TokenView& opener, std::string_view due, const TokenView& wrong);

}  // namespace polyasm::monogram
