#include "analysis/dialects/dauug36/ide/signature_help.h"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "analysis/dialects/dauug36/ide/manual.h"
#include "analysis/dialects/dauug36/ide/statement_tokens.h"

namespace polyasm::dauug36 {
namespace {

/// Whether a word of `Operation::syntax` stands for an operand.
bool isPlaceholder(std::string_view word) {
  return word == "d" || word == "x" || word == "y" || kUpperCase.contains(word[0]);
}

/// Cuts the operation's syntax after its mnemonic. For `d = x lsl y`, the name is `d = x lsl` and
/// the only parameter is `y`.
SignatureInfo signatureOf(const Operation& operation) {
  const std::string_view syntax = operation.syntax;
  const size_t nameEnd =
      fmt::format(" {} ", syntax).find(fmt::format(" {} ", operation.name)) + operation.name.size();
  SignatureInfo signature{.name = std::string(syntax.substr(0, nameEnd)),
                          .help = std::string(manualEntryOf(operation).summary)};
  forEachWord(syntax.substr(std::min(nameEnd + 1, syntax.size())), [&](std::string_view word) {
    if (isPlaceholder(word)) signature.parameters.emplace_back(word);
  });
  if (operation.shape == Shape::Compare) signature.separator = " - ";
  return signature;
}

/// `typed` is the code between the mnemonic and the cursor.
size_t activeParameter(const Operation& operation, std::span<const ClassifiedToken> typed,
                       Position cursor) {
  return std::ranges::count_if(typed, [&](const ClassifiedToken& token) {
    if (operation.shape == Shape::Compare) return token.is(Kind::Minus);
    return token.is(Kind::Identifier, Kind::Number) && token.meaning != Meaning::Flag &&
           token.end() < cursor;
  });
}

}  // namespace

std::optional<SignatureInfo> signatureOfStatement(const Document& document, Position cursor) {
  const ClassifiedTokens code = codeInUnitBefore(document, cursor);
  const auto before = withoutHeadings(code);
  const auto sign = std::ranges::find_if(before, isAssignSign);
  const bool assigns = sign != before.end();
  for (auto word = assigns ? sign + 1 : before.begin();
       word != before.end() && word->end() < cursor; ++word) {
    const Operation* operation = findOperation(word->text);
    if (operation == nullptr || operation->syntax.empty() || operation->shape == Shape::Symbolic ||
        operation->yieldsValue() != assigns)
      continue;
    SignatureInfo signature = signatureOf(*operation);
    signature.active = activeParameter(*operation, {word + 1, before.end()}, cursor);
    return signature;
  }
  return std::nullopt;
}

}  // namespace polyasm::dauug36
