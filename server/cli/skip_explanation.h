// Tells the user of `which` why a walk passes over a file.
#pragma once

#include <string>

namespace polyasm {

/// Such as `ignored by "*.tmp" at .gitignore:3`; empty if a walk reaches the file. The walk is that
/// of the working directory or, for a file outside it, that of the file's own project. Throws
/// `std::runtime_error` if an ignore file cannot be read.
std::string explainSkip(const std::string& path);

}  // namespace polyasm
