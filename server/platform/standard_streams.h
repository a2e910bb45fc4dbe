// The standard streams as the subcommands use them: every call waits until it is done.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

namespace polyasm {

bool standardInputIsTerminal();
bool standardOutputIsTerminal();
bool standardErrorIsTerminal();

/// Waits for the end of the input or for `maxBytes`. Throws `std::runtime_error` with the reason.
std::string readStandardInput(size_t maxBytes);

/// Waits only for the first byte, and returns how many it has read; 0 at the end of the input.
/// Throws `std::system_error`.
size_t readSomeStandardInput(std::span<char> buffer);

/// These are not buffered. They return whether all the bytes could be written.
bool writeStandardOutput(std::string_view bytes);
bool writeStandardError(std::string_view bytes);

}  // namespace polyasm
