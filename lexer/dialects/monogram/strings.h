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
  /// What `polyasm tree` calls it.
  std::string_view name;
};

inline constexpr std::array kQuotes = {Quote{"\"", "\"", "double"}, Quote{"'", "'", "single"},
                                       Quote{"`", "`", "backtick"}, Quote{"«", "»", "chevron"}};

inline constexpr std::string_view kRegexQuote = "⫽";

/// The start of a string, such as `"` or `@sql"`.
struct Opening {
  const Quote* quote = nullptr;
  bool raw = false;
  /// The `sql` of `@sql"..."`.
  std::string_view tag;
  /// The number of bytes up to the end of the first quote.
  size_t length = 0;

  size_t lengthWithThreeQuotes() const { return length + 2 * quote->opener.size(); }
};

/// Nothing if `text` does not start with a string.
std::optional<Opening> readOpening(std::string_view text);

/// Whether `text` starts with `quote` three times over.
bool startsWithThree(std::string_view text, std::string_view quote);

/// The text that a `Kind::String` token stands for.
std::string stringValue(std::string_view token);

/// What follows the three quotes of a `Kind::LinesStart` token, without final white space.
std::string_view specifierAfterQuotes(std::string_view token);
/// Whether `text` is a valid specifier or tag, which names the language of a string.
bool isSpecifier(std::string_view text);

/// Whether a `Kind::Regex` token has its closing quote.
bool isClosedRegex(std::string_view token);

struct Escape {
  size_t length = 1;
  /// An unknown escape, such as `\s`, stands for its own text.
  bool known = false;
};

/// `text` must start with a backslash.
Escape readEscape(std::string_view text);

inline bool hasEscape(std::string_view text) { return text.find('\\') != std::string_view::npos; }

std::string decodeEscapes(std::string_view text);

}  // namespace polyasm::monogram
