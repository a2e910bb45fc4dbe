// Reading and writing UTF-8 that may be broken.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace polyasm {

inline constexpr char32_t kReplacementCharacter = 0xFFFD;
inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

struct Character {
  char32_t value = kReplacementCharacter;
  uint32_t bytes = 1;
  /// False for a byte that starts no well-formed sequence.
  bool valid = false;
};

constexpr bool isAscii(char byte) { return static_cast<unsigned char>(byte) < 0x80; }

/// `firstCharacter` for a text that does not start with ASCII.
Character firstWideCharacter(std::string_view text);

/// The character that `text` starts with. `text` must not be empty.
inline Character firstCharacter(std::string_view text) {
  if (isAscii(text.front())) return {static_cast<char32_t>(text.front()), 1, true};
  return firstWideCharacter(text);
}

void appendUtf8(std::string& text, char32_t character);

/// Unicode's classes, for characters that are not ASCII.
bool isLetter(char32_t character);
bool isDecimalDigit(char32_t character);
bool isSpace(char32_t character);
bool startsIdentifier(char32_t character);
bool continuesIdentifier(char32_t character);

/// In lower case, letter by letter.
std::string foldCase(std::string_view text);

/// The cells that a terminal gives the character: 0, 1 or 2.
int displayWidth(char32_t character);

/// Whether the character can be shown as it is: no control, format or space character but ' '.
bool isVisible(char32_t character);

}  // namespace polyasm
