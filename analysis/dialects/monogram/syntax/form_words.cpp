#include "analysis/dialects/monogram/syntax/form_words.h"

#include <algorithm>
#include <array>

#include "lexer/support/word_table.h"

namespace polyasm::monogram {
namespace {

struct CustomaryWord {
  std::string_view text;
  FormWord word;
};

constexpr auto kCustomaryWords = std::to_array<CustomaryWord>({
    {"def", FormWord::Function},  {"define", FormWord::Function},    {"defun", FormWord::Function},
    {"func", FormWord::Function}, {"function", FormWord::Function},  {"method", FormWord::Function},
    {"proc", FormWord::Function}, {"procedure", FormWord::Function}, {"fn", FormWord::Lambda},
    {"fun", FormWord::Lambda},    {"lambda", FormWord::Lambda},      {"class", FormWord::Class},
    {"record", FormWord::Class},  {"struct", FormWord::Class},       {"const", FormWord::Variable},
    {"let", FormWord::Variable},  {"val", FormWord::Variable},       {"var", FormWord::Variable},
    {"for", FormWord::Loop},
});

constexpr WordTable kCustomaryWordTable([] {
  std::array<std::string_view, kCustomaryWords.size()> texts;
  std::ranges::transform(kCustomaryWords, texts.begin(), &CustomaryWord::text);
  return texts;
}());

}  // namespace

FormWord formWordOf(std::string_view opener) {
  const auto index = kCustomaryWordTable.find(opener);
  return index ? kCustomaryWords[*index].word : FormWord::Other;
}

bool usuallyOpensForm(std::string_view word) {
  static constexpr WordTable kControlWords(std::to_array<std::string_view>(
      {"if", "unless", "while", "until", "switch", "match", "case", "try"}));
  return formWordOf(word) != FormWord::Other || kControlWords.find(word);
}

}  // namespace polyasm::monogram
