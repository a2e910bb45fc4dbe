#include "analysis/dialects/dauug36/ide/hover.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "analysis/dialects/dauug36/ide/manual.h"
#include "analysis/dialects/dauug36/ide/notations.h"
#include "analysis/dialects/dauug36/ide/shifts.h"
#include "lexer/dialects/dauug36/lexer.h"
#include "lexer/dialects/dauug36/number.h"

namespace polyasm::dauug36 {
namespace {

constexpr unsigned kHalfBits = 18;
constexpr uint64_t kHalfMask = (uint64_t{1} << kHalfBits) - 1;

HoverInfo describeOperation(const Operation& operation) {
  const ManualEntry& entry = manualEntryOf(operation);
  HoverInfo help{std::string(operation.syntax.empty() ? operation.name : operation.syntax),
                 {fmt::format("{}: {}.", toUpper(operation.name), entry.summary)}};
  if (!entry.flags.empty()) help.notes.push_back(fmt::format("Flags: {}.", entry.flags));
  if (operation.availability == Availability::Privileged)
    help.notes.emplace_back("Privileged: it makes the whole program privileged.");
  if (operation.availability == Availability::User && !operation.isKeyword())
    help.notes.emplace_back("A user instruction.");
  if (operation.availability == Availability::Macro)
    help.notes.emplace_back("A macro, which the assembler did not have as of June 2023.");
  if (operation.removed) help.notes.push_back(explainRemoval(operation) + ".");
  if (!operation.confirmed)
    help.notes.emplace_back(operation.syntax.empty()
                                ? "Its syntax is not known."
                                : "Its syntax is inferred from related instructions.");
  return help;
}

/// The assembler turns a value such as `x & !y` into the instruction with the same truth table.
/// This gives that instruction's name. `at` is the index of the operator.
std::string_view booleanInstruction(const ClassifiedTokens& code, size_t at) {
  // A truth table is four bits, of which bit 2x + y is the result for x and y.
  constexpr auto kByTable =
      std::to_array<std::string_view>({"igf", "nor", "ranl", "nl", "lanr", "nr", "xor", "nand",
                                       "and", "xnor", "xr", "ronl", "xl", "lonr", "or", "igt"});
  const auto negated = [](auto begin, auto end) {
    return std::any_of(begin, end, [](const ClassifiedToken& each) { return each.is(Kind::Not); });
  };
  const auto sign = code.begin() + static_cast<ptrdiff_t>(at);
  const unsigned x = negated(code.begin(), sign) ? 0b0011 : 0b1100;
  const unsigned y = negated(sign, code.end()) ? 0b0101 : 0b1010;
  const unsigned table = sign->text.back() == '&'   ? x & y
                         : sign->text.back() == '|' ? x | y
                                                    : x ^ y;
  return kByTable[(sign->text[0] == '!' ? ~table : table) & 0b1111U];
}

/// The name of the instruction that the operator at the index `at` stands for, or empty.
std::string_view instructionFor(const ClassifiedTokens& code, size_t at) {
  constexpr auto kAdditive = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"+", "a"}, {"++", "ac"}, {"-", "s"}, {"--", "sc"}, {"~-", "rs"}, {"~--", "rsc"}});
  if (std::none_of(code.begin(), code.begin() + static_cast<ptrdiff_t>(at),
                   [](const ClassifiedToken& each) { return each.is(Kind::Assign); }))
    return {};
  if (code[at].is(Kind::Boolean)) return booleanInstruction(code, at);
  for (const auto& [sign, name] : kAdditive) {
    if (sign == code[at].text) return name;
  }
  return {};
}

/// An instruction carries only half a word, so some constants take three to load.
std::string_view loadingOf(uint64_t word) {
  const uint64_t high = word >> kHalfBits;
  const uint64_t low = word & kHalfMask;
  if (high == 0) return "one instruction, IMP";
  if (high == kHalfMask) return "one instruction, IMN";
  if (low == 0) return "one instruction, IMH";
  return high == low ? "one instruction, IMB" : "three instructions: IMH, IMP and OR";
}

std::optional<HoverInfo> describeNumber(const ClassifiedTokens& code, size_t at) {
  const auto value = exactValue(code[at].text);
  if (!value) return std::nullopt;
  HoverInfo help{std::string(code[at].text), {listNotations(*value, integerNotations())}};
  const Number number = readNumber(code[at].text);
  if (!number.fitsWord()) return help;
  if (number.negative) help.notes.push_back(fmt::format("As 36 bits: {:012o}`o", number.word()));
  if (const auto shift = describeShift(code, at))
    help.notes.push_back(fmt::format("As a control word, it shifts {}.", *shift));
  help.notes.push_back(fmt::format("Loading it takes {}.", loadingOf(number.word())));
  return help;
}

std::optional<HoverInfo> describeCondition(const ClassifiedToken& previous,
                                           const ClassifiedToken& token) {
  if (token.meaning == Meaning::Flag && token.text == "t" && previous.is(Kind::Plus))
    return HoverInfo{"jump +t label", {"Jumps if the T flag is set."}};
  if (!token.is(Kind::Less, Kind::Greater, Kind::OtherComparison) ||
      previous.meaning != Meaning::Instruction)
    return std::nullopt;
  const Operation* operation = findOperation(previous.text);
  if (operation == nullptr || operation->shape != Shape::Jump) return std::nullopt;
  return HoverInfo{
      fmt::format("jump {} label", token.text),
      {fmt::format("Jumps if the last result, typically that of a cmp, was {} 0.", token.text)}};
}

}  // namespace

std::optional<HoverInfo> describeCode(const Document& document, const ClassifiedToken& token) {
  const ClassifiedTokens code = codeOn(document, token.start.line);
  const auto at = static_cast<size_t>(
      std::ranges::find(code, token.start, &ClassifiedToken::start) - code.begin());
  if (at == code.size()) return std::nullopt;
  if (token.is(Kind::Number)) return describeNumber(code, at);
  if (auto condition = at > 0 ? describeCondition(code[at - 1], token) : std::nullopt)
    return condition;
  const bool isMnemonic = token.meaning == Meaning::Instruction ||
                          token.meaning == Meaning::Directive ||
                          token.meaning == Meaning::TypeKeyword;
  const Operation* operation = findOperation(isMnemonic ? token.text : instructionFor(code, at));
  return operation == nullptr ? std::nullopt : std::optional(describeOperation(*operation));
}

}  // namespace polyasm::dauug36
