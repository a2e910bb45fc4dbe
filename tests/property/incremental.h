// Checks that every answer after random edits equals that of opening the same text anew: tokens,
// semantic tokens, diagnostics with their fixes, definitions, references, the outline and the
// folds. `POLYASM_SEEDS` in the environment sets how many seeds are tried.
#pragma once

#include <string>
#include <vector>

#include "tests/support/memory_program.h"
#include "tests/support/reading.h"

namespace polyasm::test {

/// Starts from `program`, which for some seeds is repeated to fill several pages.
void checkIncrementalEqualsFresh(const Reading& reading, const std::string& program,
                                 const std::vector<std::string>& fragments);

/// The same for files that include each other. Each batch edits one, and then all are compared.
void checkProgramEqualsFresh(std::string_view dialect, const MemoryProgram::Texts& files,
                             const std::vector<std::string>& fragments);

}  // namespace polyasm::test
