// Keeps a rename from breaking the fetches of a member.
//
//   (package p (var size 1))
//   (p size)
//
// The second line fetches the member `size`, but it looks like a call, so the binder takes `size`
// for a global name. Renaming the member must rename it too, or be refused if that is not safe.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/document.h"

namespace polyasm::sexp {

/// `sites` are the references of the name that is being renamed. If it is a member, this adds the
/// places that fetch it. Returns the reason to refuse if a fetch could mean more than one name.
std::optional<std::string> addMemberFetches(std::vector<FileOccurrence>& sites);

}  // namespace polyasm::sexp
