#include "lexer/text/position.h"

#include "lexer/support/unicode.h"

namespace polyasm {
namespace {

uint32_t unitsOf(Character character, ColumnUnit unit) {
  if (unit == ColumnUnit::Utf8) return character.bytes;
  return unit == ColumnUnit::Utf16 && character.value > 0xFFFF ? 2 : 1;
}

}  // namespace

uint32_t lengthIn(ColumnUnit unit, std::string_view text) {
  if (unit == ColumnUnit::Utf8) return static_cast<uint32_t>(text.size());
  uint32_t length = 0;
  while (!text.empty()) {
    const Character character = firstCharacter(text);
    length += unitsOf(character, unit);
    text.remove_prefix(character.bytes);
  }
  return length;
}

uint32_t byteColumn(std::string_view line, uint32_t column, ColumnUnit unit) {
  uint32_t offset = 0;
  while (offset < line.size()) {
    const Character character = firstCharacter(line.substr(offset));
    const uint32_t units = unitsOf(character, unit);
    if (units > column) break;
    column -= units;
    offset += character.bytes;
  }
  return offset;
}

}  // namespace polyasm
