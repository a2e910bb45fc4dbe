// Finds the names that a unit defines and uses. Monogram itself declares nothing, so this follows
// custom: `x := 1` defines a variable, and so do the forms in syntax/form_words.h.
#pragma once

#include "analysis/names/bind_context.h"

namespace polyasm::monogram {

void bindUnit(const BindContext& context);

}  // namespace polyasm::monogram
