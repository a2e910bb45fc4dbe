// Reads the editor's settings, which arrive as JSON.
#pragma once

#include <string_view>

#include "server/configuration/value.h"

namespace polyasm {

/// `json` is well formed. A member that is null, `[]` or `{}` is left out: it sets nothing, and Lua
/// and Lisp cannot tell these apart.
Value readJson(std::string_view json);

}  // namespace polyasm
