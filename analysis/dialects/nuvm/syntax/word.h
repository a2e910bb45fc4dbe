// A *word* is what nuvm's grammar reads. It is one token, except that a string of several lines has
// a token on each of them.
#pragma once

#include <optional>
#include <string_view>

#include "analysis/syntax/unit.h"
#include "lexer/dialects/nuvm/lexer.h"
#include "lexer/dialects/nuvm/operations.h"

namespace polyasm::nuvm {

struct Word {
  /// The first token.
  TokenView token;
  /// Covers all the tokens.
  Range range;
  /// A mistake in the word has been reported, so nothing more is said about it.
  bool flawed = false;
};

/// The word that starts with a token. The unit must have all of the word's lines.
inline Word wordAt(const Unit& unit, TokenIndex first) {
  const auto tokens = unit.tokens();
  TokenIndex last = first;
  while (last + 1 < tokens.size() && tokens[last + 1].continued &&
         tokens[last + 1].is(Kind::String)) {
    ++last;
  }
  return {tokens[first], {tokens[first].start, tokens[last].end()}};
}

/// The operation that a keyword or an opcode names. Nothing for any other token.
inline std::optional<Operation> operationOf(const TokenView& token) {
  return token.is(Kind::Opcode, Kind::Keyword) ? findOperation(token.text) : std::nullopt;
}

/// The `loop` of `@loop`, of `loop:`, and of a damaged word such as `loop:add`.
inline std::string_view labelName(std::string_view word) {
  if (word.starts_with('@')) word.remove_prefix(1);
  return word.substr(0, word.find(':'));
}

/// Whether the word would open a comment in other languages.
inline bool isForeignComment(std::string_view word) {
  return word.starts_with(';') || word.starts_with("//");
}

}  // namespace polyasm::nuvm
