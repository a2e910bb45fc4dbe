// Helps with writing the path of an include: completes it, and corrects its letter case.
#pragma once

#include <string>
#include <vector>

#include "analysis/ide/ide_support.h"
#include "server/workspace/include_lookup.h"

namespace polyasm {

struct PathCompletion {
  /// The last part of the path. That of a folder ends in the separator.
  std::string text;
  bool isFolder = false;
};

/// In order of text. Of the folders above the file's own, only those in the workspace are listed.
std::vector<PathCompletion> completeIncludePath(const Document& document, const TypedInclude& typed,
                                                const IncludeOrigin& origin);

/// The include in the letter case under which a file is found; empty if there is none.
std::string spellingInRightCase(const Document& document, const Include& include,
                                const IncludeOrigin& origin);

}  // namespace polyasm
