// Whitespace assembly, in all its flavours. Each folder includes only those listed before it:
//
//   syntax/    the one parser, which obeys the modes
//   flavours/  decides the modes and the house style, by running that parser on single lines
//   names/     binds, resolves and checks names
//   ide/       the editing features
#pragma once

#include "analysis/dialect.h"

namespace polyasm::whitespace {

Dialect dialect();

}  // namespace polyasm::whitespace
