// Explains the operators and numbers of Monogram.
#include "analysis/dialects/monogram/ide/grouping.h"
#include "analysis/dialects/monogram/ide/ide.h"
#include "lexer/dialects/monogram/lexer.h"
#include "lexer/dialects/monogram/number.h"

namespace polyasm::monogram {

std::optional<HoverInfo> Ide::describe(const Document& document,
                                       const ClassifiedToken& token) const {
  if (token.is(Kind::Sign)) return describeGrouping(document, token);
  const auto value = token.is(Kind::Number) ? exactValue(readNumber(token.text)) : std::nullopt;
  if (!value) return std::nullopt;
  const std::string integer = listNotations(*value, notations());
  return HoverInfo{std::string(token.text), {integer.empty() ? "Exactly " + *value : integer}};
}

}  // namespace polyasm::monogram
