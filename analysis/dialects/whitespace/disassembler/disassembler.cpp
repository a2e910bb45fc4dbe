#include "analysis/dialects/whitespace/disassembler/disassembler.h"

#include <fmt/core.h>

#include <algorithm>
#include <climits>
#include <string_view>

#include "analysis/dialects/whitespace/disassembler/label_names.h"
#include "lexer/dialects/whitespace/comment_styles.h"
#include "lexer/dialects/whitespace/mnemonics.h"
#include "lexer/support/integer.h"

namespace polyasm::whitespace {
namespace {

constexpr std::string_view kIndent = "    ";

/// Nothing if it has more digits than a literal may.
std::optional<std::string> decimalOf(const BigNumber& number) {
  std::vector<uint8_t> bytes((number.bits.size() + CHAR_BIT - 1) / CHAR_BIT);
  size_t place = bytes.size() * CHAR_BIT - number.bits.size();
  for (const uint8_t bit : number.bits) {
    uint8_t& byte = bytes[place++ / CHAR_BIT];
    byte = static_cast<uint8_t>(2 * byte + bit);
  }
  auto decimal = exactDecimal(number.negative, bytes, 1U << CHAR_BIT);
  if (decimal && decimal->size() > kMaxExactDigits + (number.negative ? 1 : 0)) decimal.reset();
  return decimal;
}

/// Nothing if the operand is a number with too many digits.
std::optional<std::string> operandOf(const Bytecode& bytecode, const Instruction& instruction,
                                     const std::vector<std::string>& labelNames) {
  const auto& operand = instruction.operand;
  if (const auto* label = std::get_if<LabelId>(&operand))
    return labelNames[static_cast<size_t>(*label)];
  if (const auto* number = std::get_if<int64_t>(&operand)) return std::to_string(*number);
  if (const auto* big = std::get_if<BigNumberId>(&operand))
    return decimalOf(bytecode.bigNumbers[static_cast<size_t>(*big)]);
  return "";
}

std::string_view mnemonicFor(const Flavour& flavour, Op op) {
  const std::string_view name = operationOf(op).name;
  return flavour.isGeneric() && findMnemonic(name) != nullptr ? name : usualSpelling(flavour, op);
}

/// Empty if the flavour lacks the instruction.
std::string spell(const Flavour& flavour, Op op, const std::string& operand) {
  if (flavour.has(kOnlyBarePushes)) {
    if (op == Op::Push) return operand;
    if (op == Op::Copy) return "^" + operand;
    if (op == Op::Slide) return operand + "slide";
    if (op == Op::Dup) return "dup";
  }
  if (op == Op::Label && flavour.has(kPercentTargets)) return "@" + operand;
  if (op == Op::Label && flavour.has(kColonLabels) && !flavour.has(kNumericLabels))
    return operand + (flavour.has(kBlankAfterColon) ? ": " : ":");
  const std::string_view mnemonic = mnemonicFor(flavour, op);
  if (mnemonic.empty() || operand.empty()) return std::string(mnemonic);
  const bool percent = operationOf(op).takes == Takes::Label && flavour.has(kPercentTargets);
  return fmt::format("{} {}{}", mnemonic, percent ? "%" : "", operand);
}

std::vector<std::string> labelNamesIn(const Flavour& flavour, const DecodedProgram& program) {
  std::vector<std::string> names = nameLabels(program);
  for (size_t id = 0; id < names.size(); ++id) {
    if (flavour.has(kNumericLabels)) names[id] = std::to_string(id + 1);
    if (flavour.has(kDottedLabels)) names[id].insert(0, ".");
  }
  return names;
}

bool fitsWidth(const Instruction& instruction, unsigned bits) {
  if (std::holds_alternative<BigNumberId>(instruction.operand)) return false;
  const auto* number = std::get_if<int64_t>(&instruction.operand);
  const int64_t excess = number == nullptr ? 0 : *number >> (bits - 1);
  return excess == 0 || excess == -1;
}

bool fallsThrough(Op op) { return op != Op::End && op != Op::Jmp && op != Op::Ret; }

class Disassembler {
 public:
  Disassembler(const DecodedProgram& program, const Flavour& flavour)
      : bytecode_(program.bytecode),
        flavour_(flavour),
        labelNames_(labelNamesIn(flavour, program)),
        defined_(bytecode_.labelCount) {}

  Disassembly disassembleAll() && {
    addComment(fmt::format("polyasm: dialect=whitespace flavour={}", flavour_.id));
    for (size_t index = 0; index < bytecode_.instructions.size(); ++index) {
      if (const auto lack = add(bytecode_.instructions[index]))
        return {.refusal = {{index, fmt::format("the flavour {} has no {}", flavour_.id, *lack)}}};
    }
    if (runsOffEnd_ && flavour_.has(kModules)) add({Op::End});
    if (bytecode_.hasUndecodableTail) addComment("The rest of the file is not an instruction.");
    return {.text = std::move(text_), .mistake = findMistake()};
  }

 private:
  void addComment(std::string_view comment) {
    const auto* style =
        std::ranges::find_if(kCommentStyles.data(), kCommentStyles.data() + kCommentStyles.size(),
                             [&](const CommentStyle& each) { return flavour_.has(each.trait); });
    text_ += fmt::format("{} {}\n", style->opener, comment);
  }

  /// Returns what the flavour lacks, if it cannot express the instruction.
  std::optional<std::string> add(const Instruction& instruction) {
    const Op op = instruction.op;
    if (op == Op::Label) {
      const auto label = static_cast<size_t>(std::get<LabelId>(instruction.operand));
      if (defined_[label]) return std::nullopt;
      defined_[label] = true;
    }
    const std::optional<std::string> operand = operandOf(bytecode_, instruction, labelNames_);
    if (!operand) return fmt::format("numbers of more than {} digits", kMaxExactDigits);
    const std::string line = spell(flavour_, op, *operand);
    const Operation& operation = operationOf(op);
    if (line.empty()) return fmt::format("instruction {}", operation.name);
    // A named flavour's assembler drops or refuses even its own extensions, unless told otherwise.
    if (operation.category == Category::Extension && !flavour_.isGeneric())
      return "extensions by default; the generic flavour has them all";
    if (operand->starts_with('-') && !flavour_.has(kMinus)) return "negative numbers";
    if (flavour_.bits != 0 && !fitsWidth(instruction, flavour_.bits))
      return fmt::format("numbers of more than {} bits", flavour_.bits);

    if (op == Op::Label && !runsOffEnd_) text_ += '\n';
    text_ += fmt::format("{}{}\n", op == Op::Label ? "" : kIndent, line);
    runsOffEnd_ = fallsThrough(op);
    return std::nullopt;
  }

  std::optional<Objection> findMistake() const {
    const std::vector<Instruction>& instructions = bytecode_.instructions;
    for (size_t index = 0; index < instructions.size(); ++index) {
      const auto* label = std::get_if<LabelId>(&instructions[index].operand);
      if (label != nullptr && !defined_[static_cast<size_t>(*label)])
        return Objection{index, "this label is not defined"};
    }
    const bool reachesEnd = instructions.empty() || fallsThrough(instructions.back().op);
    if (bytecode_.hasUndecodableTail && reachesEnd)
      return Objection{instructions.size(), "what follows is not an instruction"};
    return std::nullopt;
  }

  const Bytecode& bytecode_;
  const Flavour& flavour_;
  std::vector<std::string> labelNames_;
  std::vector<bool> defined_;
  std::string text_;
  /// Whether the last instruction written goes on to the next.
  bool runsOffEnd_ = true;
};

}  // namespace

Disassembly disassemble(const DecodedProgram& program, const Flavour& flavour) {
  return Disassembler(program, flavour).disassembleAll();
}

std::string showInstruction(const Bytecode& bytecode, size_t index,
                            const std::vector<std::string>& labelNames) {
  constexpr size_t kMostShownBytes = 60;
  const Instruction& instruction = bytecode.instructions[index];
  std::string operand = operandOf(bytecode, instruction, labelNames).value_or("...");
  if (operand.size() > kMostShownBytes) operand.replace(kMostShownBytes, std::string::npos, "...");
  return spell(flavours().front(), instruction.op, operand);
}

}  // namespace polyasm::whitespace
