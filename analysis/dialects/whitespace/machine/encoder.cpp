#include "analysis/dialects/whitespace/machine/encoder.h"

#include <bit>
#include <string_view>

namespace polyasm::whitespace {
namespace {

void appendLetters(std::string& text, std::string_view letters) {
  for (const char letter : letters) text += letter == 'S' ? ' ' : letter == 'T' ? '\t' : '\n';
}

void appendBit(std::string& text, bool bit) { text += bit ? '\t' : ' '; }

void appendBinary(std::string& text, uint64_t number) {
  for (int place = 63 - std::countl_zero(number | 1U); place >= 0; --place)
    appendBit(text, (number >> place & 1U) != 0);
}

void appendOperand(std::string& text, const Bytecode& bytecode, size_t index) {
  const auto& operand = bytecode.instructions[index].operand;
  if (std::holds_alternative<std::monostate>(operand)) return;
  if (const auto exact = bytecode.exactEncodings.find(index);
      exact != bytecode.exactEncodings.end()) {
    appendLetters(text, exact->second);
  } else if (const auto* label = std::get_if<LabelId>(&operand)) {
    appendBinary(text, static_cast<uint64_t>(*label) + 1);
  } else if (const auto* number = std::get_if<int64_t>(&operand)) {
    const auto bits = static_cast<uint64_t>(*number);
    appendBit(text, *number < 0);
    appendBinary(text, *number < 0 ? 0 - bits : bits);
  } else {
    const BigNumber& big = bytecode.bigNumbers[static_cast<size_t>(std::get<BigNumberId>(operand))];
    appendBit(text, big.negative);
    for (const uint8_t bit : big.bits) appendBit(text, bit != 0);
  }
  text += '\n';
}

}  // namespace

std::string encode(const Bytecode& bytecode) {
  std::string text;
  for (size_t index = 0; index < bytecode.instructions.size(); ++index) {
    appendLetters(text, operationOf(bytecode.instructions[index].op).code);
    appendOperand(text, bytecode, index);
  }
  return text;
}

std::optional<std::string> exactEncodingOf(const Integer& literal) {
  if ((literal.needs & kBinary) != 0) return encodingOf(literal);
  if (literal.sign == '-' && literal.magnitude == 0) return "TS";
  return std::nullopt;
}

}  // namespace polyasm::whitespace
