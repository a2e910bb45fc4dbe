#include <fmt/format.h>
#include <algorithm>
#include <array>
#include "analysis/dialects/whitespace/ide.h"
#include "analysis/document.h"
#include "analysis/dump/tree_dump.h"
#include "lexer/dialects/whitespace/literal.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace {
namespace {

constexpr uint32_t kIndent = 4;
constexpr uint64_t kLastCharacter = 0x10FFFF;

/// `'A'` or `'\n'`; nothing if the number is no character that can be shown.
std::optional<std::string> characterOf(const Integer& integer) {
  constexpr std::string_view kControls = "\a\b\t\n\v\f\r\x1B";
  constexpr std::string_view kNames = "abtnvfre";
  if (integer.flaw != Integer::Flaw::None || integer.sign == '-' ||
      integer.magnitude > kLastCharacter)
    return std::nullopt;
  const auto character = static_cast<char32_t>(integer.magnitude);
  const size_t control =
      character < U' ' ? kControls.find(static_cast<char>(character)) : std::string_view::npos;
  if (control != std::string_view::npos) return fmt::format("'\\{}'", kNames[control]);
  if (!isVisible(character)) return std::nullopt;
  std::string shown = "'";
  appendUtf8(shown, character);
  return shown + "'";
}

std::optional<HoverInfo> describeInteger(const ClassifiedToken& token, const Integer& integer,
                                         std::span<const Notation> notations) {
  const auto value = exactValue(integer);
  const auto encoding = encodingOf(integer);
  if (!value || !encoding) return std::nullopt;
  HoverInfo help{std::string(token.text), {listNotations(*value, notations)}};
  help.notes.push_back(
      encoding->empty()
          ? "Encoded with no sign and no bits."
          : fmt::format("Encoding: {}, where S is a space and T a tab; the first is the sign.",
                        *encoding));
  if (const auto character = characterOf(integer)) help.notes.push_back("Character: " + *character);
  return help;
}

/// The parser has settled what an ambiguous mnemonic means.
std::optional<Op> operationAt(const Document& document, const ClassifiedToken& word) {
  const Mnemonic* mnemonic = findMnemonic(word.text);
  if (mnemonic == nullptr) return std::nullopt;
  for (const SyntaxNode& node : syntaxAround(document, word.range.start.line)) {
    if (node.range.start != word.range.start) continue;
    for (const Op op : {mnemonic->withNumber, Op::Dup}) {
      if (node.kind == operationOf(op).name) return op;
    }
  }
  return mnemonic->op;
}

bool means(const ClassifiedToken& token, Op op) {
  return token.style == Style::Instruction && findMnemonic(token.text)->op == op;
}

/// The code of a line without its delimiters, and the start of the next line that has any.
ClassifiedTokens codeAndSequel(const Document& document, uint32_t line) {
  constexpr uint32_t kMostLinesAhead = 3;
  ClassifiedTokens code = codeOn(document, line);
  const size_t own = code.size();
  for (uint32_t next = line + 1;
       own > 0 && code.size() == own &&
       next < std::min(line + 1 + kMostLinesAhead, document.text().lineCount());
       ++next) {
    const ClassifiedTokens below = codeOn(document, next);
    if (!below.empty()) code.push_back(below[0]);
  }
  std::erase_if(code, [](const ClassifiedToken& token) { return token.is(Kind::Delimiter); });
  return code;
}

bool isOutdented(const ClassifiedTokens& code) {
  const Mnemonic* mnemonic =
      code[0].style == Style::Instruction || code[0].style == Style::Directive
          ? findMnemonic(code[0].text)
          : nullptr;
  if (mnemonic != nullptr) return mnemonic->op == Op::Label || mnemonic->op >= Op::Option;
  const bool postfixImport =
      code.size() > 1 && code[0].is(Kind::String) && code[1].style == Style::Directive;
  return code[0].style == Style::LabelDefinition || code[0].style == Style::Directive ||
         postfixImport;
}

}  // namespace

std::vector<std::string> Ide::operandsOf(Op op) const {
  switch (op) {
    case Op::Repeat: return {"instruction", "n"};
    case Op::SetKey: return {"key", "value"};
    case Op::IfKey: return {"key", "value", "instruction"};
    case Op::Annotation: return {"type"};
    case Op::Macro:
    case Op::Option:
    case Op::If:
    case Op::ElseIf: return {"name"};
    case Op::Include:
    case Op::Import:
    case Op::Export:
      return modes_.has(kModules) ? std::vector<std::string>() : std::vector<std::string>{"file"};
    default: break;
  }
  switch (operationOf(op).takes) {
    case Takes::Nothing: return {};
    case Takes::Number: return {"n"};
    case Takes::Label: return {"label"};
    case Takes::Text: return {"string"};
    case Takes::Other: return {"name", "value"};
    default: break;
  }
  const size_t count =
      modes_.pushesBare
          ? 0
          : modes_.flavour->optionalOperands[static_cast<size_t>(operationOf(op).takes)];
  std::vector<std::string> optional(count, "[n]");
  if (count == 2) optional[0] = "[m]";
  return optional;
}

std::optional<HoverInfo> Ide::describe(const Document& document,
                                       const ClassifiedToken& token) const {
  const Traits traits = modes_.flavour->traits;
  std::vector<Notation> shown = notations();
  if (shown.size() == 1) shown.push_back({"hexadecimal", 16});
  if (token.style == Style::Number)
    return describeInteger(token, readInteger(token.text, traits), shown);
  if (const Quoted quoted = token.is(Kind::Character) ? readQuoted(token.text, traits) : Quoted();
      quoted.value.size() == 1) {
    const std::string code = fmt::format("{}{}", token.text[0] == '-' ? "-" : "",
                                         static_cast<uint32_t>(quoted.value[0]));
    return describeInteger(token, readInteger(code, 0), shown);
  }
  const auto op = token.style == Style::Instruction || token.style == Style::Directive ||
                          token.style == Style::Keyword
                      ? operationAt(document, token)
                      : std::nullopt;
  if (!op) return std::nullopt;
  const Operation& operation = operationOf(*op);
  const auto operands = operandsOf(*op);
  HoverInfo help{
      fmt::format("{}{}{}", token.text, operands.empty() ? "" : " ", fmt::join(operands, " ")),
      {std::string(operation.meaning)}};
  if (!operation.stackEffect.empty())
    help.notes.push_back(fmt::format("Stack: {}", operation.stackEffect));
  if (!operation.code.empty())
    help.notes.push_back(fmt::format("Encoding: {}, where S is a space, T a tab and L a line feed.",
                                     operation.code));
  return help;
}

void Ide::hint(const Document& document, uint32_t line, std::vector<InlayHint>& hints) const {
  const ClassifiedTokens code = codeAndSequel(document, line);
  for (size_t at = 0; at < code.size() && code[at].range.start.line == line; ++at) {
    if (code[at].style != Style::Number) continue;
    const Mnemonic* before = at > 0 && code[at - 1].style == Style::Instruction
                                 ? findMnemonic(code[at - 1].text)
                                 : nullptr;
    const bool operand = before != nullptr &&
                         (before->takes == Takes::Number ||
                          (!modes_.pushesBare &&
                           (before->takes < Takes::Nothing || before->withNumber != before->op)) ||
                          code[at - 1].range.end == code[at].range.start);
    const bool pushed = !operand || before->op == Op::Push;
    const bool printed =
        pushed ? at + 1 < code.size() && means(code[at + 1], Op::Printc) : before->op == Op::Printc;
    const auto character =
        printed ? characterOf(readInteger(code[at].text, modes_.flavour->traits)) : std::nullopt;
    if (character) hints.push_back({code[at].range.end, *character, HintKind::Character});
  }
}

std::vector<Notation> Ide::notations() const {
  constexpr std::string_view kUpperDigits = "0123456789ABCDEF";
  constexpr auto kAll = std::to_array<std::pair<Trait, Notation>>({
      {kHexadecimal, {"hexadecimal", 16, "0x"}},
      {kOctal, {"octal", 8, "0o"}},
      {kBinary, {"binary", 2, "0b"}},
      {kHashHexadecimal, {"hexadecimal", 16, "#"}},
      {kSuffixRadixes, {"hexadecimal", 16, "", "h", kUpperDigits}},
      {kSuffixRadixes, {"octal", 8, "", "o"}},
      {kSuffixRadixes, {"binary", 2, "", "b"}},
  });
  std::vector<Notation> own{{"decimal", 10}};
  for (const auto& [trait, notation] : kAll) {
    if (!modes_.has(trait)) continue;
    own.push_back(notation);
    if (modes_.has(kUnsignedRadixes | kHashHexadecimal)) own.back().minus = {};
  }
  return own;
}

/// Unlike the other dialects' units, a macro is indented all through.
Indents Ide::indents(const Document& document, std::optional<uint32_t> step) const {
  Indents indents(document.text().lineCount());
  for (uint32_t line = 0; line < indents.size(); ++line) {
    const ClassifiedTokens code = codeOn(document, line);
    indents[line] = !code.empty() && isOutdented(code) ? 0 : step.value_or(kIndent);
  }
  return indents;
}

}  // namespace polyasm::whitespace
