// The values of nuvm's numbers and strings.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace polyasm::nuvm {

struct Integer {
  bool negative = false;
  /// Saturates at `kHugeMagnitude`.
  uint64_t magnitude = 0;

  /// `least` must not be above 0, nor `most` below it.
  bool within(int64_t least, int64_t most) const {
    return magnitude <= (negative ? 0 - static_cast<uint64_t>(least) : static_cast<uint64_t>(most));
  }
};

/// `text` is that of a decimal or hexadecimal token.
Integer readInteger(std::string_view text);

/// The exact value in decimal, unless it has more than `kMaxExactDigits`.
std::optional<std::string> exactValue(std::string_view text);

struct StringLiteral {
  std::string value;
  /// The offset just past the closing quote, if there is one.
  std::optional<size_t> end;
};

/// `text` starts with the opening quote. A backslash merely keeps the character after it.
StringLiteral readString(std::string_view text);

}  // namespace polyasm::nuvm
