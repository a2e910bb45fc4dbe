// A statement's tokens, grouped: `S::r` is one term, and a cast is part of the term beside it.
#pragma once

#include <boost/container/small_vector.hpp>
#include <span>
#include <string_view>

#include "analysis/incremental/unit.h"
#include "lexer/dialects/dauug36/lexer.h"

namespace polyasm::dauug36 {

struct Term {
  const TokenView* token = nullptr;
  /// The `S` of `S::r`.
  const TokenView* qualifier = nullptr;
  const TokenView* cast = nullptr;
  Range range;
  /// Its kind in the syntax tree; empty until the parser has given it a meaning.
  std::string_view meaning;

  template <class... Kinds>
  bool is(Kinds... kinds) const {
    return token->is(kinds...);
  }
  bool isName() const { return is(Kind::Identifier); }
  bool isWord() const { return isName() && qualifier == nullptr; }
  bool isOperand() const { return is(Kind::Identifier, Kind::Number); }
  bool isBinaryOperator() const {
    return is(Kind::Plus, Kind::Minus, Kind::OtherAdditive, Kind::Boolean);
  }
  bool isComparison() const { return is(Kind::Less, Kind::Greater, Kind::OtherComparison); }
};

using Terms = std::span<Term>;
using TermList = boost::container::small_vector<Term, 8>;

/// `terms` must not be empty.
inline Range rangeOf(Terms terms) { return {terms.front().range.start, terms.back().range.end}; }

/// Groups tokens that hold no comments, and paints the casts.
TermList groupTerms(Unit& unit, std::span<const TokenView> tokens);

/// Makes the statement's node, with a leaf for each term.
void makeTree(Unit& unit, std::string_view kind, Terms terms);

}  // namespace polyasm::dauug36
