#include "analysis/dialects/dauug36/terms.h"

#include <string>

#include "lexer/dialects/dauug36/number.h"

namespace polyasm::dauug36 {
namespace {

constexpr size_t kCastTokens = 3;

bool startsWithCast(std::span<const TokenView> tokens) {
  if (tokens.size() < kCastTokens || !tokens[0].is(Kind::Less) || !tokens[2].is(Kind::Greater)) {
    return false;
  }
  const std::string_view word = tokens[1].text;
  return word == "signed" || word == "unsigned" || word == "s." || word == "u." || word == "wrap";
}

Attributes attributesOf(const Term& term) {
  Attributes attributes{{"text", std::string(term.token->text)}};
  if (term.qualifier != nullptr) attributes.push_back({"scope", std::string(term.qualifier->text)});
  if (term.cast != nullptr) attributes.push_back({"cast", std::string(term.cast->text)});
  if (const auto value = term.is(Kind::Number) ? exactValue(term.token->text) : std::nullopt) {
    attributes.push_back({"value", *value});
  }
  return attributes;
}

}  // namespace

TermList groupTerms(Unit& unit, std::span<const TokenView> tokens) {
  TermList terms;
  while (!tokens.empty()) {
    const Position start = tokens.front().start;
    const TokenView* cast = nullptr;
    for (; startsWithCast(tokens); tokens = tokens.subspan(kCastTokens)) {
      cast = &tokens[1];
      unit.paint(*cast, Style::Type);
    }
    const bool beforeOperand = !tokens.empty() && tokens[0].is(Kind::Identifier, Kind::Number);
    if (cast != nullptr && !beforeOperand) {
      if (terms.empty() || !terms.back().isOperand()) {
        // With no operand beside it, its `<` stands for it as a term that fits no statement.
        terms.push_back({cast - 1, nullptr, nullptr, {start, start}});
      }
      terms.back().cast = cast;
      terms.back().range.end = (cast + 1)->end();
      continue;
    }
    const bool qualified = tokens.size() >= 3 && tokens[0].is(Kind::Identifier) &&
                           tokens[1].is(Kind::DoubleColon) && tokens[2].is(Kind::Identifier);
    const TokenView& token = tokens[qualified ? 2 : 0];
    terms.push_back({&token, qualified ? tokens.data() : nullptr, cast, {start, token.end()}});
    tokens = tokens.subspan(qualified ? 3 : 1);
  }
  return terms;
}

void makeTree(Unit& unit, std::string_view kind, Terms terms) {
  if (!unit.wantsTree()) return;
  const size_t mark = unit.mark();
  for (const Term& term : terms) {
    const std::string_view plain = term.is(Kind::Number) ? "number" : "symbol";
    unit.leaf(term.meaning.empty() ? plain : term.meaning, term.range, attributesOf(term));
  }
  unit.node(mark, kind, rangeOf(terms));
}

}  // namespace polyasm::dauug36
