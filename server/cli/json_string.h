// Quotes text for the JSON that the subcommands print.
#pragma once

#include <string>
#include <string_view>

namespace polyasm {

/// The text as a JSON string in ASCII, which no terminal can mistake for a command. Broken UTF-8
/// becomes U+FFFD.
std::string jsonString(std::string_view text);

}  // namespace polyasm
