// Flow analysis of nuvm, which finds unreachable code. A call goes through a register, so every
// procedure is an entry.
#pragma once

#include "analysis/document.h"
#include "analysis/flow/flow_results.h"
#include "analysis/flow/steps.h"

namespace polyasm::nuvm {

Steps analyseFlow(const Document& document, FlowResults& results);

}  // namespace polyasm::nuvm
