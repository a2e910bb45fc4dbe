// Works out from the links between files what each of them sees.
#pragma once

#include <span>
#include <vector>

#include "server/workspace/file.h"

namespace polyasm {

/// One for each file. All have documents, and their links lead only to one another.
std::vector<IncludeContext> includeContextsOf(std::span<File* const> files);

}  // namespace polyasm
