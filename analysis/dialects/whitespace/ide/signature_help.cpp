#include "analysis/dialects/whitespace/ide/signature_help.h"

#include "analysis/dialects/whitespace/ide/open_statement.h"
#include "analysis/dialects/whitespace/ide/operation_help.h"
#include "analysis/ide/support/doc_comment.h"
#include "lexer/dialects/whitespace/mnemonics.h"

namespace polyasm::whitespace {
namespace {

std::string_view parameterName(ParameterType parameter) {
  switch (parameter) {
    case ParameterType::Number: return "$number";
    case ParameterType::String: return "$string";
    case ParameterType::Label: return "$label";
    case ParameterType::Literal: break;
  }
  return "literal";
}

}  // namespace

std::optional<SignatureInfo> signatureHelpAt(const Document& document, Position cursor,
                                             const Modes& modes) {
  const auto statement = openStatementAt(document, cursor);
  if (!statement) return std::nullopt;
  SignatureInfo info{std::string(statement->head.text), {}, statement->operands};
  if (statement->macro) {
    for (const ParameterType parameter : statement->macroParameters())
      info.parameters.emplace_back(parameterName(parameter));
    info.help = commentBeside(statement->macro);
  } else if (const Mnemonic* mnemonic = modes.mnemonicOf(info.name)) {
    info.parameters = operandNames(mnemonic->op, modes);
    info.help = helpFor(mnemonic->op).meaning;
  }
  return info.active < info.parameters.size() ? std::optional(info) : std::nullopt;
}

}  // namespace polyasm::whitespace
