// The texts under which labels are stored and compared.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "lexer/dialects/whitespace/flavours.h"

namespace polyasm::whitespace {

/// A label's name as the flavour compares it: `007` is `7` where labels are numbers, for example.
std::string labelKey(std::string_view name, const Flavour& flavour);

/// What is left of a label's name if letter case and leading zeros play no part.
std::string approximate(std::string_view name);

/// The full name of each local label starts with its parent's name. If that is longer than this, a
/// digest takes its place, or a huge parent with many local labels would need quadratic memory.
inline constexpr size_t kLongestSpelledParent = 256;

/// A 128-bit hash of the whole name, as text that no label can have.
std::string parentDigest(std::string_view parent);
/// Whether a local label's full name starts with a digest, and so cannot be shown to the user.
bool startsWithDigest(std::string_view fullName);

}  // namespace polyasm::whitespace
