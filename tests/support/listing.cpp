#include "tests/support/listing.h"

#include <charconv>
#include <map>
#include <sstream>
#include <stdexcept>

#include "lexer/dialects/whitespace/mnemonics.h"
#include "lexer/support/integer.h"

namespace polyasm::test {

using whitespace::Bytecode;
using whitespace::Op;
using whitespace::Takes;

namespace {

void addWithNumber(Bytecode& bytecode, Op op, std::string_view decimal) {
  int64_t number = 0;
  if (std::from_chars(decimal.data(), decimal.data() + decimal.size(), number).ec == std::errc())
    return bytecode.instructions.push_back({op, number});
  const bool negative = decimal.starts_with('-');
  std::vector<uint8_t> digits;
  for (const char digit : decimal.substr(negative ? 1 : 0))
    digits.push_back(static_cast<uint8_t>(digit - '0'));
  bytecode.instructions.push_back(
      {op, static_cast<whitespace::BigNumberId>(bytecode.bigNumbers.size())});
  bytecode.bigNumbers.push_back({negative, convertDigits(digits, 10, 2).value()});
}

}  // namespace

Bytecode bytecodeOf(std::string_view listing) {
  Bytecode bytecode;
  std::map<std::string, whitespace::LabelId> labels;
  const auto addWithLabel = [&](Op op, const std::string& name) {
    const auto id = static_cast<whitespace::LabelId>(labels.size());
    bytecode.instructions.push_back({op, labels.try_emplace(name, id).first->second});
  };
  std::istringstream words{std::string(listing)};
  for (std::string word; words >> word;) {
    const whitespace::Mnemonic* mnemonic = whitespace::findMnemonic(word);
    if (word.starts_with(';')) {
      std::getline(words, word);
    } else if (word.ends_with(':')) {
      addWithLabel(Op::Label, word.substr(0, word.size() - 1));
    } else if (mnemonic == nullptr) {
      throw std::invalid_argument(word + " is no instruction");
    } else if (mnemonic->takes == Takes::Label && words >> word) {
      addWithLabel(mnemonic->op, word);
    } else if (mnemonic->takes == Takes::Number && words >> word) {
      addWithNumber(bytecode, mnemonic->op, word);
    } else {
      bytecode.instructions.push_back({mnemonic->op});
    }
  }
  bytecode.labelCount = labels.size();
  return bytecode;
}

std::string fromLetters(std::string_view letters) {
  std::string text;
  for (const char letter : letters) {
    if (letter == ' ') continue;
    text += letter == 'S' ? ' ' : letter == 'T' ? '\t' : letter == 'L' ? '\n' : letter;
  }
  return text;
}

}  // namespace polyasm::test
