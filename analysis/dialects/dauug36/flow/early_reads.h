// Finds the registers that are read where no path has written them.
#pragma once

#include "analysis/dialects/dauug36/flow/program_graph.h"

namespace polyasm::dauug36 {

/// Each register is reported once, at its first such read.
Steps reportEarlyReads(const Document& document, const ProgramGraph& program,
                       std::vector<Diagnostic>& found);

}  // namespace polyasm::dauug36
