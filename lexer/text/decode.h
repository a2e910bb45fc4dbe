// Turns the bytes of a file into the UTF-8 that everything else reads.
#pragma once

#include <string>
#include <string_view>

namespace polyasm {

/// A byte-order mark selects UTF-8, UTF-16 or UTF-32 and is dropped; a broken UTF-16 or UTF-32
/// unit becomes U+FFFD. Without a mark the bytes are returned as they are, valid UTF-8 or not.
std::string decodeSource(std::string bytes);

/// Whether a text looks like UTF-16 or UTF-32 that lacks a byte-order mark. The first 16 bytes are
/// enough.
bool looksWide(std::string_view text);

/// The bytes of `text` in the encoding, and with the byte-order mark, that `model` has.
std::string encodeLike(std::string_view model, std::string_view text);

}  // namespace polyasm
