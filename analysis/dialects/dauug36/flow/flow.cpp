#include "analysis/dialects/dauug36/flow/flow.h"

#include "analysis/dialects/dauug36/flow/early_reads.h"
#include "analysis/flow/errors.h"
#include "analysis/flow/reachability.h"
#include "analysis/flow/unreachable_code.h"

namespace polyasm::dauug36 {

Steps analyseFlow(const Document& document, FlowResults& results) {
  if (hasErrorAsWhole(document)) co_return;
  ProgramGraph program;
  co_yield readProgram(document, program);
  co_yield reportEarlyReads(document, program, results.findings);
  co_yield markReached(program.graph);
  InstructionLayout layout;
  layout.statementOf = [&](uint32_t instruction) { return program.ranges[instruction]; };
  co_yield reportUnreachableCode(document, program.graph, layout, results.findings);
}

}  // namespace polyasm::dauug36
