// Flow analysis of Dauug|36, which finds unreachable code and registers that are read too early.
#pragma once

#include "analysis/document.h"
#include "analysis/flow/flow_results.h"
#include "analysis/flow/steps.h"

namespace polyasm::dauug36 {

Steps analyseFlow(const Document& document, FlowResults& results);

}  // namespace polyasm::dauug36
