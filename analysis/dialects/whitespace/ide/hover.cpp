#include "analysis/dialects/whitespace/ide/hover.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analysis/dialects/whitespace/ide/numbers.h"
#include "analysis/dialects/whitespace/ide/operation_help.h"
#include "analysis/dialects/whitespace/syntax/nodes.h"
#include "analysis/incremental/reparsed_unit.h"
#include "lexer/dialects/whitespace/lexer.h"

namespace polyasm::whitespace {
namespace {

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

/// The tree says what an ambiguous mnemonic means here.
std::optional<Op> operationAt(const Document& document, const ClassifiedToken& word,
                              const Modes& modes) {
  const Mnemonic* mnemonic = modes.mnemonicOf(word.text);
  if (mnemonic == nullptr) return std::nullopt;
  const ReparsedUnit unit = document.reparse(word.start.line);
  for (const SyntaxNode& node : unit.tree().nodes()) {
    if (node.is(Node::Instruction) && unit.tree().tokenOf(node).start == word.start)
      return node.payload.as<StatementSyntax>().op;
  }
  return mnemonic->op;
}

}  // namespace

std::optional<HoverInfo> describeWordOrLiteral(const Document& document,
                                               const ClassifiedToken& token, const Modes& modes) {
  const Traits traits = modes.flavour->traits;
  std::vector<Notation> shown = notationsOf(*modes.flavour);
  if (shown.size() == 1) shown.push_back({"hexadecimal", 16});
  if (token.meaning == Meaning::Number)
    return describeInteger(token, readInteger(token.text, traits), shown);
  if (const Quoted quoted =
          token.is(Kind::Character) ? readQuoted(token.text, *modes.flavour) : Quoted();
      quoted.value.size() == 1) {
    const std::string code = fmt::format("{}{}", token.text[0] == '-' ? "-" : "",
                                         static_cast<uint32_t>(quoted.value[0]));
    return describeInteger(token, readInteger(code, 0), shown);
  }
  const auto op = token.meaning == Meaning::Instruction || token.meaning == Meaning::Directive ||
                          token.meaning == Meaning::Keyword
                      ? operationAt(document, token, modes)
                      : std::nullopt;
  if (!op) return std::nullopt;
  const Operation& operation = operationOf(*op);
  const auto operands = operandNames(*op, modes);
  const auto [meaning, stackEffect] = helpFor(*op);
  HoverInfo help{
      fmt::format("{}{}{}", token.text, operands.empty() ? "" : " ", fmt::join(operands, " ")),
      {std::string(meaning)}};
  if (!stackEffect.empty()) help.notes.push_back(fmt::format("Stack: {}", stackEffect));
  if (!operation.code.empty())
    help.notes.push_back(fmt::format("Encoding: {}, where S is a space, T a tab and L a line feed.",
                                     operation.code));
  return help;
}

}  // namespace polyasm::whitespace
