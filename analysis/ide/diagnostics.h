// Gathers a document's diagnostics, and applies the user's severities, the comments that ignore
// some, and the limit on their number.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/ide/errors_in_includes.h"

namespace polyasm {

/// After this many diagnostics of one severity, a single notice replaces the rest.
inline constexpr size_t kMaxDiagnosticsPerSeverity = 1000;

/// The severities that a user has given to codes. A code with none is switched off.
using SeverityOverrides = std::map<Code, std::optional<Severity>>;

/// Nothing if the code is switched off.
std::optional<Severity> severityOf(Code code, Severity usual, const SeverityOverrides& overrides);

/// The diagnostics in order of position. The cost follows their number, not the size of the text.
/// The limit applies to the severities as overridden. Errors in included files are reported only if
/// `firstErrorOf` is given. `flowFindings` are treated like the document's own.
std::vector<Diagnostic> diagnostics(const Document& document,
                                    const SeverityOverrides& overrides = {},
                                    const FirstErrorOf& firstErrorOf = {},
                                    std::vector<Diagnostic> flowFindings = {});

}  // namespace polyasm
