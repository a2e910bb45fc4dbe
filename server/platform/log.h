// The server's log. It never goes to standard output, which carries the protocol.
#pragma once

#include <string>
#include <string_view>

namespace polyasm {

/// Warnings go to standard error until this is called. From then on they are appended to `file`,
/// with a line for each message handled. Throws if the file cannot be opened.
void logToFile(const std::string& file);

/// `subject` is what the entry is about, such as a method.
void logDebug(std::string_view context, std::string_view text);
void logWarning(std::string_view context, std::string_view text);

}  // namespace polyasm
