// The extended attributes of files, which include their access control lists. On systems other than
// Linux, files appear to have none.
#pragma once

#include <filesystem>

namespace polyasm {

bool hasAccessControlList(const std::filesystem::path& path);

/// Gives an open file the attributes of `from`, except those that vouch for the old content. Throws
/// `std::runtime_error` with the reason.
void copyExtendedAttributes(const std::filesystem::path& from, int toDescriptor);

}  // namespace polyasm
