// nuvm assembly. This is the smallest dialect, and the one to copy when adding another.
//
//   dialect.cpp   the `Frontend`, through which the engine reaches all the rest
//   syntax/       the parser and its nodes; start at nodes.h
//   names/        the binder and the rules for names; start at name_model.h
//   ide/          what the editing features ask
//
// The lexer is in lexer/dialects/nuvm.
#pragma once

#include "analysis/dialect.h"

namespace polyasm::nuvm {

Dialect dialect();

}  // namespace polyasm::nuvm
