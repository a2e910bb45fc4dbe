// Pieces of messages that all dialects share.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace polyasm {

/// Source text in quotes, fit for a message: shortened, and with escapes in place of
/// invisible characters and broken bytes.
std::string quote(std::string_view text);

/// Names the character that `text` starts with, such as `a non-breaking space (U+00A0)`.
std::string describeCharacter(std::string_view text);

/// The ASCII that was meant, if `text` starts with a typographic look-alike such as a curly quote.
std::optional<std::string_view> asciiFor(std::string_view text);

/// The text with all such look-alikes replaced; nothing if other characters beyond ASCII are left.
std::optional<std::string> inAscii(std::string_view text);

/// The end of a message, such as `; write -`, if `asciiFor` has an answer. Otherwise empty.
std::string adviseAscii(std::string_view text);

/// "1 operand", "2 operands".
std::string countOf(size_t count, std::string_view noun);

/// "9 is not an octal digit".
std::string notADigit(std::string_view digit, unsigned radix);

/// The candidate that `word` is most likely a misspelling of, ignoring case. Among equally near
/// ones, the first that starts with the same letter wins.
std::optional<std::string_view> nearest(std::string_view word,
                                        std::span<const std::string_view> candidates);

/// `; did you mean "jump"?`, or empty.
std::string didYouMean(std::optional<std::string_view> suggestion);

}  // namespace polyasm
