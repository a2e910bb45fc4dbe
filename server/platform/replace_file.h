// Replaces a file's content atomically, without changing who may use the file.
#pragma once

#include <string>
#include <string_view>

namespace polyasm {

/// Gives new content to an existing file, or to the one that a symbolic link leads to. Other hard
/// links keep the old content.
///
/// The mode, owner, group, access control list and other extended attributes are kept. Only a
/// privileged user can keep another user's ownership or a group that they are not in, so those two
/// may change, but only where the mode shows that the change does no harm. Only Linux and
/// Windows keep lists and attributes, and only in the native program.
///
/// Throws `std::runtime_error` with the reason, and the file is then as it was.
void replaceFile(const std::string& path, std::string_view bytes);

/// Like `replaceFile`, but also makes a file that does not exist, just as atomically. A device or a
/// pipe is simply written to.
void writeFile(const std::string& path, std::string_view bytes);

}  // namespace polyasm
