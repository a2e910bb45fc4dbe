#include <fmt/core.h>
#include <algorithm>
#include <array>
#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/dauug36/control_word.h"
#include "analysis/dialects/dauug36/ide.h"
#include "analysis/dialects/dauug36/manual.h"
#include "lexer/dialects/dauug36/lexer.h"
#include "lexer/dialects/dauug36/number.h"

namespace polyasm::dauug36 {
namespace {

constexpr unsigned kHalfBits = 18;
constexpr uint64_t kHalfMask = (uint64_t{1} << kHalfBits) - 1;

HoverInfo describeOperation(const Operation& operation) {
  const ManualEntry& entry = manualEntryOf(operation);
  HoverInfo help{std::string(operation.syntax.empty() ? operation.name : operation.syntax),
                 {fmt::format("{}: {}.", toUpper(operation.name), entry.meaning)}};
  if (!entry.flags.empty()) help.notes.push_back(fmt::format("Flags: {}.", entry.flags));
  if (operation.standing == Standing::Privileged)
    help.notes.emplace_back("Privileged: it makes the whole program privileged.");
  if (operation.standing == Standing::User && operation.shape < Shape::Declaration)
    help.notes.emplace_back("A user instruction.");
  if (operation.standing == Standing::Macro)
    help.notes.emplace_back("A macro, which the assembler did not have as of June 2023.");
  if (!operation.confirmed)
    help.notes.emplace_back(operation.syntax.empty()
                                ? "Its syntax is not known."
                                : "Its syntax is inferred from related instructions.");
  return help;
}

/// The instruction with the truth table of `x & !y` and its like; `at` is the sign's index.
std::string_view booleanInstruction(const ClassifiedTokens& code, size_t at) {
  // Bit 2x + y of a table is its value.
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

/// "left by 3 bits", if the number at this index is a shift's control word.
std::optional<std::string> shiftAt(const ClassifiedTokens& code, size_t at) {
  if (at == 0 || !code[at].is(Kind::Number) || code[at - 1].style != Style::Instruction)
    return std::nullopt;
  const std::string mnemonic = toLower(code[at - 1].text);
  const Number number = readNumber(code[at].text);
  const auto bits = isShift(mnemonic) && number.flaw == Number::Flaw::None && number.fitsWord()
                        ? shiftAmount(mnemonic, number.word())
                        : std::nullopt;
  if (!bits) return std::nullopt;
  return fmt::format("{} by {}", mnemonic.ends_with('r') ? "right" : "left", countOf(*bits, "bit"));
}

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
  if (const auto shift = shiftAt(code, at))
    help.notes.push_back(fmt::format("As a control word, it shifts {}.", *shift));
  help.notes.push_back(fmt::format("Loading it takes {}.", loadingOf(number.word())));
  return help;
}

}  // namespace

std::vector<Notation> integerNotations() {
  const auto in = [](std::string_view name, unsigned radix, std::string_view suffix) {
    return Notation{name, radix, "", suffix, kDigitCharacters, "~"};
  };
  return {in("decimal", 10, ""), in("octal", 8, "`o"), in("radix 64", 64, "`t"),
          in("hexadecimal", 16, "`h"), in("binary", 2, "`b")};
}

std::optional<HoverInfo> describeCode(const Document& document, const ClassifiedToken& token) {
  const ClassifiedTokens code = codeOn(document, token.range.start.line);
  const auto at = static_cast<size_t>(
      std::ranges::find(code, token.range, &ClassifiedToken::range) - code.begin());
  if (at == code.size()) return std::nullopt;
  if (token.is(Kind::Number)) return describeNumber(code, at);
  if (at > 0 && code[at - 1].style == Style::Instruction &&
      token.is(Kind::Less, Kind::Greater, Kind::OtherComparison) &&
      equalsIgnoringCase(code[at - 1].text, "jump"))
    return HoverInfo{
        fmt::format("jump {} label", token.text),
        {fmt::format("Jumps if the last result, typically that of a cmp, was {} 0.", token.text)}};
  if (at > 0 && token.style == Style::Flag && token.text == "t" && code[at - 1].is(Kind::Plus))
    return HoverInfo{"jump +t label", {"Jumps if the T flag is set."}};
  const bool word = token.style == Style::Instruction || token.style == Style::Directive ||
                    token.style == Style::Type;
  const Operation* operation = findOperation(word ? token.text : instructionFor(code, at));
  return operation == nullptr ? std::nullopt : std::optional(describeOperation(*operation));
}

void hintShifts(const Document& document, uint32_t line, std::vector<InlayHint>& hints) {
  const ClassifiedTokens code = codeOn(document, line);
  for (size_t at = 0; at < code.size(); ++at) {
    if (auto shift = shiftAt(code, at))
      hints.push_back({code[at].range.end, std::move(*shift), HintKind::Shift});
  }
}

}  // namespace polyasm::dauug36
