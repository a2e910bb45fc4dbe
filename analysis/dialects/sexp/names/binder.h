// Walks a unit's expressions, and finds what they define, use and import. This is the only place
// that knows what each special form does with its items.
#pragma once

#include "analysis/names/bind_context.h"

namespace polyasm::sexp {

void bindUnit(const BindContext& context);

}  // namespace polyasm::sexp
