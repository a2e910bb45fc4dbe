// A damaged definition still defines. A line that has had a message about its form is searched for
// the names that it may have been meant to define, and nothing is said where those are used.
//
//   n m          "unsigned" was forgotten. This line has its message,
//   n = m        so this one gets none.
#pragma once

#include <cstdint>
#include <set>

#include "analysis/dialects/dauug36/recovery/findings.h"

namespace polyasm::dauug36 {

/// Withdraws those diagnostics. Where the uses show what a line lacks, its message then says so.
/// Returns the damaged lines that were meant to open a scope.
std::set<uint32_t> excuseDamagedDefinitions(Findings& findings);

}  // namespace polyasm::dauug36
