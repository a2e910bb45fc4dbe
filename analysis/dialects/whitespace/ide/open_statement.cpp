#include "analysis/dialects/whitespace/ide/open_statement.h"

#include "analysis/dialects/whitespace/names/payloads.h"
#include "lexer/dialects/whitespace/lexer.h"

namespace polyasm::whitespace {

std::span<const ParameterType> OpenStatement::macroParameters() const {
  if (!macro) return {};
  return macro.occurrence->payload.as<DefinedAssemblerName>().signature.parameters();
}

std::optional<OpenStatement> openStatementAt(const Document& document, Position cursor) {
  size_t operands = 0;
  const ClassifiedTokens code = codeOnLineBefore(document, cursor);
  for (auto token = code.rbegin(); token != code.rend() && !token->is(Kind::Delimiter, Kind::Colon);
       ++token) {
    if (token->end() == cursor) continue;
    const bool call = token->meaning == Meaning::Macro && token->access != Access::Definition;
    if (call || token->meaning == Meaning::Instruction || token->meaning == Meaning::Directive) {
      if (!token->is(Kind::Word)) return std::nullopt;
      const Occurrence* name = call ? document.occurrenceAt(token->start) : nullptr;
      return OpenStatement{*token, operands,
                           name != nullptr ? document.definitionOf(*name) : FileOccurrence()};
    }
    if (!token->is(Kind::Comma, Kind::LeftParenthesis)) ++operands;
  }
  return std::nullopt;
}

}  // namespace polyasm::whitespace
