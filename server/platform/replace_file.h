// Replaces a file's content atomically.
#pragma once

#include <filesystem>
#include <string_view>

namespace polyasm {

/// Gives an existing file, or the one that a link leads to, new content and keeps its mode and
/// owner. Throws `std::runtime_error` with the reason, and the file is then as it was.
void replaceFile(const std::filesystem::path& path, std::string_view bytes);

}  // namespace polyasm
