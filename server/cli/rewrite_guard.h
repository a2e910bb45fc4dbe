// Decides whether `format` may rewrite a file that a walk found. A named file needs no such check.
#pragma once

#include <optional>
#include <string>

namespace polyasm {

class ReadFile;

/// Why the file should be left as it is, if it should. It must be in one of our dialects.
std::optional<std::string> reasonToLeave(const std::string& path, const ReadFile& file);

}  // namespace polyasm
