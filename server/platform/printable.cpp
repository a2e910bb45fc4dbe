#include "server/platform/printable.h"

#include <fmt/core.h>

#include "lexer/support/unicode.h"

namespace polyasm {

std::string printable(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const Character character = firstCharacter(text);
    if (!character.valid) {
      shown += fmt::format("<{:02X}>", static_cast<unsigned char>(text.front()));
    } else if (isVisible(character.value)) {
      shown += text.substr(0, character.bytes);
    } else {
      shown += fmt::format("<U+{:04X}>", static_cast<uint32_t>(character.value));
    }
    text.remove_prefix(character.bytes);
  }
  return shown;
}

}  // namespace polyasm
