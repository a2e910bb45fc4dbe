// What the subcommands print. They avoid the C library's streams, which lose output when a pipe is
// set not to block. Only one thread at a time may print.
#pragma once

#include <fmt/core.h>

#include <string_view>

namespace polyasm {

void vprintOut(fmt::string_view format, fmt::format_args values);

/// Prints to standard output, through a buffer unless that is a terminal.
template <class... Values>
void printOut(fmt::format_string<Values...> format, Values&&... values) {
  vprintOut(format, fmt::make_format_args(values...));
}

/// Empties the buffer. Returns whether all output so far has been written.
bool flushOutput();

/// Writes one line to standard error, after all that has been printed before it.
void printErrorLine(std::string_view line);

/// Writes one line to standard error, in the program's name.
void complain(std::string_view message);

}  // namespace polyasm
