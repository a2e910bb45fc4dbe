// Explains the operations, numbers and registers of nuvm.
#include <fmt/core.h>

#include <array>
#include <cassert>

#include "analysis/dialects/nuvm/ide/ide.h"
#include "analysis/dialects/nuvm/ide/manual.h"
#include "analysis/dialects/nuvm/names/name_model.h"
#include "analysis/dialects/nuvm/syntax/word.h"
#include "analysis/document.h"
#include "lexer/dialects/nuvm/lexer.h"
#include "lexer/dialects/nuvm/literal.h"

namespace polyasm::nuvm {
namespace {

constexpr std::array kShownNotations = {Notation{"decimal", 10}, Notation{"hexadecimal", 16, "0x"}};

HoverInfo describeOperation(Operation operation, SyntaxVersion version) {
  const auto [operands, summary] = manualEntryOf(operation);
  HoverInfo hover{
      fmt::format("{}{}{}", spellingOf(operation), operands.empty() ? "" : " ", operands),
      {std::string(summary)}};
  const auto names = operandNames(operation);
  const auto parameters = parametersOf(operation, version);
  assert(names.size() == parameters.size());
  for (size_t i = 0; i < parameters.size(); ++i)
    hover.notes.push_back(
        fmt::format("{}: {}", names[i], describeParameter(parameters[i], version)));
  return hover;
}

std::optional<HoverInfo> describeNumber(const TokenView& token) {
  const auto value = token.is(Kind::Real) ? std::nullopt : exactValue(token.text);
  if (!value) return std::nullopt;
  return HoverInfo{std::string(token.text), {listNotations(*value, kShownNotations)}};
}

std::optional<HoverInfo> describeRegister(const Document& document, const TokenView& token) {
  const Occurrence* occurrence = document.occurrenceAt(token.start);
  if (occurrence == nullptr) return std::nullopt;
  const NameEntry& entry = document.names()[occurrence->name];
  if (entry.isIn(Space::Global))
    return HoverInfo{std::string(token.text),
                     {fmt::format("Global {} of the module.", entry.text())}};
  if (!entry.isIn(Space::Local)) return std::nullopt;
  const std::string owner = entry.scope.hasOwner()
                                ? fmt::format(" {}", document.names()[entry.scope.owner()].text())
                                : "";
  return HoverInfo{std::string(token.text),
                   {fmt::format("Local {} of the procedure{}.", entry.text(), owner)}};
}

}  // namespace

std::optional<HoverInfo> Ide::describe(const Document& document,
                                       const ClassifiedToken& token) const {
  if (const auto operation = operationOf(token)) return describeOperation(*operation, version_);
  return token.meaning == Meaning::Number ? describeNumber(token)
                                          : describeRegister(document, token);
}

}  // namespace polyasm::nuvm
