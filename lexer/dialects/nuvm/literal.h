// The values of nuvm's numbers and strings.
#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace polyasm::nuvm {

struct Integer {
  bool negative = false;
  /// A value that is too large becomes `kHugeMagnitude`.
  uint64_t magnitude = 0;

  /// The range must include 0.
  bool within(int64_t least, int64_t most) const {
    assert(least <= 0 && most >= 0);
    return magnitude <= (negative ? 0 - static_cast<uint64_t>(least) : static_cast<uint64_t>(most));
  }
};

/// `text` is that of a decimal or hexadecimal token.
Integer readInteger(std::string_view text);

/// The exact value in decimal, or nothing if it has more than `kMaxExactDigits` digits.
std::optional<std::string> exactValue(std::string_view text);

struct StringLiteral {
  std::string value;
  /// The offset just past the closing quote, if there is one.
  std::optional<size_t> end;
};

/// `text` starts with the opening quote. A backslash stands for the character after it, so `\n` is
/// the letter n.
StringLiteral readString(std::string_view text);

}  // namespace polyasm::nuvm
