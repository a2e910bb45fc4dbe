#include "analysis/dialects/dauug36/recovery/findings.h"

#include "lexer/dialects/dauug36/lexer.h"

namespace polyasm::dauug36 {
namespace {

bool isOutsideComments(const TokenView& token) {
  return !token.is(Kind::LineComment, Kind::ParenthesisComment);
}

}  // namespace

Findings::Findings(const Document& in, std::vector<Diagnostic>& found)
    : polyasm::Findings(in, found, isOutsideComments) {}

ScopeId Findings::scopeAt(uint32_t line) const {
  return document.lines().at(line).endState.as<ScopeBody>().scope;
}

}  // namespace polyasm::dauug36
