// A slip in a `.procedure` or in its label makes the procedure's code part of the one above, which
// may declare fewer locals.
#pragma once

#include <vector>

#include "analysis/document.h"

namespace polyasm::nuvm {

/// If there is an error among the constants, takes each unused label for the start of a procedure,
/// and removes the warnings about the locals from there to the next procedure.
void excuseLocalsOfLostProcedures(const Document& document, std::vector<Diagnostic>& found);

}  // namespace polyasm::nuvm
