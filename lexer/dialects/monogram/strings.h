// How a string opens, and what the escapes in strings and identifiers stand for.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace polyasm::monogram {

struct Quote {
  std::string_view opener;
  std::string_view closer;
  /// As the syntax tree calls it.
  std::string_view name;
};

inline constexpr std::array kQuotes = {Quote{"\"", "\"", "double"}, Quote{"'", "'", "single"},
                                       Quote{"`", "`", "backtick"}, Quote{"«", "»", "chevron"}};

inline constexpr std::string_view kRegexQuote = "⫽";

struct Opening {
  const Quote* quote = nullptr;
  bool raw = false;
  /// Of `@tag"..."`.
  std::string_view tag;
  /// Up to and with the first quote.
  size_t length = 0;
};

/// Nothing if no string starts here.
std::optional<Opening> readOpening(std::string_view text);

/// Whether `text` starts with three of these.
bool startsWithThree(std::string_view text, std::string_view quote);

struct Escape {
  size_t length = 1;
  /// If not, it stands for its own text.
  bool known = false;
};

/// `text` starts with a backslash.
Escape readEscape(std::string_view text);

std::string decodeEscapes(std::string_view text);

}  // namespace polyasm::monogram
