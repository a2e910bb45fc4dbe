// An imported file runs in its importer's scope, so what its free names mean depends on who imports
// it. This finds the renames that are unsafe for that reason.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/document.h"

namespace polyasm::sexp {

/// The reason to refuse the rename of these references, if there is one.
std::optional<std::string> obstacleInImports(const std::vector<FileOccurrence>& sites);

}  // namespace polyasm::sexp
