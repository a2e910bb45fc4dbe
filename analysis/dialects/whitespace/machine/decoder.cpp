#include "analysis/dialects/whitespace/machine/decoder.h"

#include <algorithm>
#include <optional>
#include <unordered_map>
#include <utility>

namespace polyasm::whitespace {
namespace {

/// The code of voliva's `dbg` is the start of the codes of the two dumps, so a program that has
/// `LLSSS` or `LLSST` can be read in two ways.
enum class Preference : uint8_t { Dumps, Breakpoints };

bool isDump(Op op) { return op == Op::DumpStack || op == Op::DumpHeap; }

/// The instructions in the order in which their codes are tried.
std::vector<const Operation*> instructionSet(Preference preference) {
  std::vector<const Operation*> set;
  for (size_t number = 0; number < kOps; ++number) {
    const Operation& operation = operationOf(static_cast<Op>(number));
    if (!operation.code.empty() && (preference == Preference::Dumps || !isDump(operation.op)))
      set.push_back(&operation);
  }
  return set;
}

class Decoder {
 public:
  Decoder(std::string_view text, Preference preference)
      : text_(text), instructionSet_(instructionSet(preference)) {
    for (const char byte : text) {
      if (isSignificant(byte)) letters_ += byte == ' ' ? 'S' : byte == '\t' ? 'T' : 'L';
    }
    rest_ = letters_;
  }

  DecodedProgram decodeAll() && {
    for (;;) {
      program_.offsets.push_back(offsetOfNextLetter());
      const std::optional<Instruction> instruction = takeInstruction();
      if (!instruction) break;
      program_.bytecode.instructions.push_back(*instruction);
    }
    program_.bytecode.hasUndecodableTail = !rest_.empty();
    program_.bytecode.labelCount = program_.labelBits.size();
    return std::move(program_);
  }

 private:
  static bool isSignificant(char byte) { return byte == ' ' || byte == '\t' || byte == '\n'; }

  size_t offsetOfNextLetter() {
    for (; offset_ < text_.size(); ++offset_) {
      if (!isSignificant(text_[offset_])) continue;
      if (lettersBeforeOffset_ == letters_.size() - rest_.size()) break;
      ++lettersBeforeOffset_;
    }
    return offset_;
  }

  /// Takes nothing unless a whole instruction follows.
  std::optional<Instruction> takeInstruction() {
    const auto found = std::ranges::find_if(
        instructionSet_, [&](const Operation* each) { return rest_.starts_with(each->code); });
    if (found == instructionSet_.end()) return std::nullopt;
    const Operation& operation = **found;
    const size_t start = operation.code.size();
    if (operation.takes != Takes::Number && operation.takes != Takes::Label) {
      rest_.remove_prefix(start);
      return Instruction{operation.op};
    }
    const size_t end = rest_.find('L', start);
    if (end == std::string_view::npos) return std::nullopt;
    const std::string_view operand = rest_.substr(start, end - start);
    rest_.remove_prefix(end + 1);
    if (operation.takes == Takes::Label) return Instruction{operation.op, labelOf(operand)};
    return withNumber(operation.op, operand);
  }

  LabelId labelOf(std::string_view letters) {
    const auto [entry, isNew] = labels_.try_emplace(letters, static_cast<LabelId>(labels_.size()));
    if (isNew) {
      std::string& bits = program_.labelBits.emplace_back();
      for (const char letter : letters) bits += letter == 'T' ? '1' : '0';
    }
    return entry->second;
  }

  Instruction withNumber(Op op, std::string_view letters) {
    const bool negative = letters.starts_with('T');
    letters.remove_prefix(std::min(letters.find('T', 1), letters.size()));
    if (letters.size() <= 64) {
      uint64_t magnitude = 0;
      for (const char letter : letters) magnitude = 2 * magnitude + (letter == 'T' ? 1 : 0);
      const auto number = static_cast<int64_t>(negative ? 0 - magnitude : magnitude);
      if (number == 0 || (number < 0) == negative) return {op, number};
    }
    std::vector<BigNumber>& numbers = program_.bytecode.bigNumbers;
    BigNumber& big = numbers.emplace_back(BigNumber{negative});
    for (const char letter : letters) big.bits.push_back(letter == 'T' ? 1 : 0);
    return {op, static_cast<BigNumberId>(numbers.size() - 1)};
  }

  std::string_view text_;
  std::vector<const Operation*> instructionSet_;
  /// The text without its comments, as `S`, `T` and `L`, and what is still to be read of that.
  std::string letters_;
  std::string_view rest_;
  size_t offset_ = 0;
  size_t lettersBeforeOffset_ = 0;
  std::unordered_map<std::string_view, LabelId> labels_;
  DecodedProgram program_;
};

/// The signs that a program has been misread: a tail, labels that are not defined, and the
/// extensions of different interpreters side by side.
size_t countOddities(const Bytecode& bytecode) {
  std::vector<bool> defined(bytecode.labelCount);
  bool hasDump = false;
  size_t otherExtensions = 0;
  for (const auto& [op, operand] : bytecode.instructions) {
    if (op == Op::Label) defined[static_cast<size_t>(std::get<LabelId>(operand))] = true;
    hasDump = hasDump || isDump(op);
    if (op == Op::Or || op == Op::Not || op == Op::And || op == Op::Breakpoint) ++otherExtensions;
  }
  return static_cast<size_t>(std::ranges::count(defined, false)) + (hasDump ? otherExtensions : 0) +
         (bytecode.hasUndecodableTail ? bytecode.labelCount + 1 : 0);
}

}  // namespace

DecodedProgram decode(std::string_view text) {
  DecodedProgram withDumps = Decoder(text, Preference::Dumps).decodeAll();
  if (std::ranges::none_of(withDumps.bytecode.instructions, isDump, &Instruction::op))
    return withDumps;
  DecodedProgram withBreakpoints = Decoder(text, Preference::Breakpoints).decodeAll();
  if (countOddities(withBreakpoints.bytecode) < countOddities(withDumps.bytecode))
    return withBreakpoints;
  return withDumps;
}

}  // namespace polyasm::whitespace
