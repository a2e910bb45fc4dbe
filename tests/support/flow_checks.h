// Runs flow analysis for the tests, and holds it to what the Whitespace machine does.
#pragma once

#include <cstdint>
#include <string_view>

#include "analysis/dialects/whitespace/machine/options.h"
#include "analysis/document.h"
#include "analysis/flow/flow_results.h"
#include "tests/support/reading.h"

namespace polyasm::test {

/// One whole pass. The findings are in order of position.
FlowResults flowOf(const Document& document);

/// The flow findings are exactly the marked ones, as in `⟦stack-underflow¦add⟧`. Ranges labelled
/// `related` are exactly the related places, if any is.
void expectFlow(const Reading& reading, std::string_view marked);

/// The text after the fix of its first flow finding; unchanged if there is no fix.
std::string afterFlowFix(const Reading& reading, std::string_view text);

/// Runs a Whitespace program step by step, and checks that each depth lies in the computed range,
/// and that nothing is executed which is called unreachable or is said to underflow. Returns the
/// number of steps.
uint64_t checkFlowIsSound(const Document& document, std::string_view input, uint64_t mostSteps,
                          const whitespace::MachineOptions& options = {});

}  // namespace polyasm::test
