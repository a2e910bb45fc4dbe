// A form that a file uses throughout is its assembler's syntax, and gets one message in all. The
// parser knows some such forms. Any other shows itself by drawing the same warning again and again.
#pragma once

#include "analysis/dialects/common/names/findings.h"

namespace polyasm::whitespace {

/// Leaves one piece of information for each such form, at its first use.
void mergeRepeatedForms(Findings& findings);

}  // namespace polyasm::whitespace
