// A token together with its text and its place, as parsers and features look at it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "lexer/text/position.h"
#include "lexer/token.h"

namespace polyasm {

/// Counts the tokens of a unit from 0, comments included.
using TokenIndex = uint32_t;

/// Valid until the text is edited.
struct TokenView {
  std::string_view text;
  Position start;
  /// Only the tokens that a `Unit` has taken have an index.
  TokenIndex index = 0;
  TokenKind kind = 0;
  /// The token continues a comment or string from an earlier line.
  bool continued = false;

  static TokenView of(const LexedLine& line, Token token, TokenIndex index = 0) {
    return {
        line.textOf(token), {line.number, token.begin()}, index, token.kind(), token.continued()};
  }

  template <class... Kinds>
  bool is(Kinds... kinds) const {
    return ((kind == static_cast<TokenKind>(kinds)) || ...);
  }

  Position at(size_t offset) const {
    return {start.line, start.column + static_cast<uint32_t>(offset)};
  }
  Position end() const { return at(text.size()); }
  Range range() const { return {start, end()}; }
  /// The range of the bytes of the text from `begin` up to `stop`.
  Range part(size_t begin, size_t stop) const { return {at(begin), at(stop)}; }
};

}  // namespace polyasm
