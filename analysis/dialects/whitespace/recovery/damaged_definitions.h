// A damaged definition still defines. A line that has had a message about its form is searched for
// the names that it may have been meant to define, and nothing is said where those are used.
//
//   jz done      This line gets no message,
//   done         because this one has had one for the colon that it lacks.
#pragma once

#include <cstdint>
#include <set>

#include "analysis/dialects/common/names/findings.h"

namespace polyasm::whitespace {

/// Withdraws those diagnostics, and those that a macro's body gets only because its header is
/// broken. Returns the lines that have a message about their form.
std::set<uint32_t> excuseDamagedDefinitions(Findings& findings);

}  // namespace polyasm::whitespace
