// Helps completion and signature help to read a statement that is still being typed. They look at
// its tokens, because its syntax tree would only say that it is incomplete.
#pragma once

#include <span>

#include "analysis/ide/support/classified_tokens.h"
#include "lexer/dialects/dauug36/lexer.h"

namespace polyasm::dauug36 {

/// Whether the token is the name in a scope header or in a label's definition.
inline bool startsHeading(const ClassifiedToken& token) {
  return token.defines(Meaning::Scope) || token.defines(Meaning::Label);
}

/// The code without the header and the labels that precede the statement.
inline std::span<const ClassifiedToken> withoutHeadings(std::span<const ClassifiedToken> code) {
  while (code.size() >= 2 && startsHeading(code[0])) code = code.subspan(2);
  return code;
}

inline bool isAssignSign(const ClassifiedToken& token) { return token.is(Kind::Assign); }

}  // namespace polyasm::dauug36
