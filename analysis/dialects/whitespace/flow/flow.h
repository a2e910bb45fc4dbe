// Flow analysis of Whitespace, on the lowered program. Only the main file of a program gets
// findings, because what is true of a library in one program may be false in another.
#pragma once

#include "analysis/document.h"
#include "analysis/flow/flow_results.h"
#include "analysis/flow/steps.h"

namespace polyasm::whitespace {

Steps analyseFlow(const Document& document, FlowResults& results);

}  // namespace polyasm::whitespace
