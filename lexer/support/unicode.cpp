#include "lexer/support/unicode.h"

#include <utf8proc.h>

#include <array>

#include "lexer/support/ascii.h"

namespace polyasm {
namespace {

utf8proc_category_t categoryOf(char32_t character) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(character));
}

bool isIn(char32_t character, utf8proc_category_t first, utf8proc_category_t last) {
  const utf8proc_category_t category = categoryOf(character);
  return first <= category && category <= last;
}

}  // namespace

Character firstWideCharacter(std::string_view text) {
  utf8proc_int32_t value = 0;
  const auto bytes = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                      static_cast<utf8proc_ssize_t>(text.size()), &value);
  if (bytes <= 0) return {};
  return {static_cast<char32_t>(value), static_cast<uint32_t>(bytes), true};
}

void appendUtf8(std::string& text, char32_t character) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto count = utf8proc_encode_char(static_cast<utf8proc_int32_t>(character), bytes.data());
  text.append(bytes.begin(), bytes.begin() + count);
}

bool isLetter(char32_t character) {
  return isIn(character, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_LO);
}

bool isDecimalDigit(char32_t character) { return categoryOf(character) == UTF8PROC_CATEGORY_ND; }

bool isSpace(char32_t character) {
  return character == 0x85 || isIn(character, UTF8PROC_CATEGORY_ZS, UTF8PROC_CATEGORY_ZP);
}

// utf8proc lacks XID_Start and XID_Continue, so they are built here from general categories and the
// few characters that Unicode adds to those.
bool startsIdentifier(char32_t character) {
  return isLetter(character) || categoryOf(character) == UTF8PROC_CATEGORY_NL ||
         character == 0x2118 || character == 0x212E;
}

bool continuesIdentifier(char32_t character) {
  const utf8proc_category_t category = categoryOf(character);
  return startsIdentifier(character) || category == UTF8PROC_CATEGORY_MN ||
         category == UTF8PROC_CATEGORY_MC || category == UTF8PROC_CATEGORY_ND ||
         category == UTF8PROC_CATEGORY_PC || character == 0xB7 || character == 0x387;
}

std::string foldCase(std::string_view text) {
  std::string folded;
  while (!text.empty()) {
    const Character character = firstCharacter(text);
    if (character.bytes == 1) {
      folded += toLower(text.front());
    } else {
      appendUtf8(folded, utf8proc_tolower(static_cast<utf8proc_int32_t>(character.value)));
    }
    text.remove_prefix(character.bytes);
  }
  return folded;
}

int displayWidth(char32_t character) {
  return utf8proc_charwidth(static_cast<utf8proc_int32_t>(character));
}

bool isVisible(char32_t character) {
  switch (categoryOf(character)) {
    case UTF8PROC_CATEGORY_CC:
    case UTF8PROC_CATEGORY_CF:
    case UTF8PROC_CATEGORY_CS:
    case UTF8PROC_CATEGORY_ZL:
    case UTF8PROC_CATEGORY_ZP:
    case UTF8PROC_CATEGORY_ZS: return character == U' ';
    default: return true;
  }
}

}  // namespace polyasm
