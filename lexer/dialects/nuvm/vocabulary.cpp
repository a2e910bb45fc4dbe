#include "lexer/dialects/nuvm/vocabulary.h"

#include "lexer/support/word_table.h"

namespace polyasm::nuvm {

std::optional<Word> findWord(std::string_view text) {
  static constexpr WordTable kTable(kSpellings);
  const auto index = kTable.find(text);
  return index ? std::optional(static_cast<Word>(*index)) : std::nullopt;
}

}  // namespace polyasm::nuvm
