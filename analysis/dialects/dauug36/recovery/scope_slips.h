// A slip that loses a scope header joins two scopes, and one that makes a header cuts a scope in
// two. Either may leave every line well formed, so only the faults in the names show it.
#pragma once

#include <cstdint>
#include <set>

#include "analysis/dialects/dauug36/recovery/findings.h"

namespace polyasm::dauug36 {

/// Reports a label that is used only as a scope, in place of its uses. Withdraws the duplicates
/// that come of such a label, or of one of the `damagedHeaders`, which are line numbers.
void traceJoinedScopes(Findings& findings, std::set<uint32_t> damagedHeaders);

/// Withdraws what is said about names on the two sides of a header that is reported as a duplicate.
/// If a header is only jumped to, as a label is, the messages point to it.
void traceCutScopes(Findings& findings);

/// Leads from a register that is not kept to the `keep` that omits it. If that `keep` has been
/// reported for a misspelling of the name, nothing is said at the use.
void traceUnkeptRegisters(Findings& findings);

}  // namespace polyasm::dauug36
