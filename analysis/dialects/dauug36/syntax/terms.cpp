#include "analysis/dialects/dauug36/syntax/terms.h"

namespace polyasm::dauug36 {
namespace {

/// `<`, a word and `>`.
constexpr size_t kCastTokens = 3;
/// A scope, `::` and a name.
constexpr size_t kQualifiedTokens = 3;

bool startsWithCast(Tokens tokens) {
  if (tokens.size() < kCastTokens || !tokens[0].is(Kind::Less) || !tokens[2].is(Kind::Greater))
    return false;
  const std::string_view word = tokens[1].text;
  return word == "signed" || word == "unsigned" || word == "s." || word == "u." || word == "wrap";
}

bool startsWithQualifiedName(Tokens tokens) {
  return tokens.size() >= kQualifiedTokens && tokens[0].is(Kind::Identifier) &&
         tokens[1].is(Kind::DoubleColon) && tokens[2].is(Kind::Identifier);
}

/// Gives casts that no operand follows to the operand before them. If there is none either, they
/// become a term of their own, which is the symbol `<` and so fits no statement.
void attachTrailingCasts(Tokens casts, std::pmr::vector<Term>& terms) {
  if (terms.empty() || !terms.back().isOperand()) {
    terms.push_back({.tokens = casts, .token = casts.last(kCastTokens).data(), .hasCast = true});
    return;
  }
  Term& operand = terms.back();
  operand.tokens = {operand.tokens.data(), operand.tokens.size() + casts.size()};
  operand.hasCast = true;
}

}  // namespace

std::pmr::vector<Term> groupTerms(Tokens tokens, std::pmr::memory_resource* scratch) {
  std::pmr::vector<Term> terms(scratch);
  terms.reserve(tokens.size());
  while (!tokens.empty()) {
    Tokens rest = tokens;
    while (startsWithCast(rest)) rest = rest.subspan(kCastTokens);
    size_t length = tokens.size() - rest.size();
    const bool hasCast = length > 0;
    if (hasCast && (rest.empty() || !rest[0].is(Kind::Identifier, Kind::Number))) {
      attachTrailingCasts(tokens.first(length), terms);
    } else {
      const bool qualified = startsWithQualifiedName(rest);
      length += qualified ? kQualifiedTokens : 1;
      Term& term = terms.emplace_back();
      term.tokens = tokens.first(length);
      term.token = &term.tokens.back();
      term.qualifier = qualified ? rest.data() : nullptr;
      term.hasCast = hasCast;
      if (term.is(Kind::Number)) term.kind = Node::Number;
    }
    tokens = tokens.subspan(length);
  }
  return terms;
}

void addTermNode(SyntaxBuilder& tree, const Term& term) {
  const auto start = tree.mark();
  for (size_t i = 0; i + 1 < term.tokens.size(); ++i) {
    const TokenView& token = term.tokens[i];
    if (&token == term.qualifier) tree.anonymous(Node::Qualifier, token, term.qualifierCertainty);
    if (token.is(Kind::Less)) tree.anonymous(Node::Cast, term.tokens[i + 1]);
  }
  tree.parent(start, term.kind, *term.token, term.range(), term.payload);
}

}  // namespace polyasm::dauug36
