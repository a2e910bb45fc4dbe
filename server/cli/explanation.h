// The table of diagnostics, laid out for people.
#pragma once

#include <string>
#include <string_view>

#include "analysis/diagnostics/codes.h"

namespace polyasm {

/// The first sentence of the explanation.
std::string_view summaryOf(const CodeEntry& entry);

/// The explanation and the example, as lines that are Markdown too.
std::string explanationOf(const CodeEntry& entry);

}  // namespace polyasm
