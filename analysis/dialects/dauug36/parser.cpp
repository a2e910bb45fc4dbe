#include "analysis/dialects/dauug36/parser.h"

#include <algorithm>
#include <string>
#include <vector>

#include "analysis/dialects/dauug36/assignment.h"
#include "analysis/dialects/dauug36/command.h"
#include "analysis/dialects/dauug36/statement.h"
#include "analysis/dialects/dauug36/token_checks.h"

namespace polyasm::dauug36 {
namespace {

using Tokens = std::span<const TokenView>;

/// Bad characters count as space, so that the words around them keep their meaning.
bool isCode(const TokenView& token) {
  return !token.is(Kind::LineComment, Kind::ParenthesisComment, Kind::StrayParentheses,
                   Kind::BadCharacters);
}

/// Takes the lines of a comment that interrupts a statement. A comment with no code before it is
/// left to the next unit, so that typing in a long one stays local. False if the text ends in it.
bool takeContinuations(Unit& unit) {
  if (unit.lines().back().endState == 0 || std::ranges::none_of(unit.tokens(), isCode)) return true;
  while (unit.lines().back().endState != 0) {
    if (!unit.takeLine()) return false;
  }
  return true;
}

/// `spare` is filled only if something other than code stands before code.
Tokens codeOf(Tokens all, std::vector<TokenView>& spare) {
  const auto gap = std::ranges::find_if_not(all, isCode);
  if (std::none_of(gap, all.end(), isCode)) return {all.begin(), gap};
  std::ranges::copy_if(all, std::back_inserter(spare), isCode);
  return spare;
}

bool startsWithName(Tokens tokens, Kind then) {
  return tokens.size() >= 2 && tokens[0].is(Kind::Identifier) && tokens[1].is(then);
}

bool isAssignment(const TokenView& token) { return token.is(Kind::Assign); }

/// `name::` alone is a header. With more after it, it still is, unless that makes it `S::r`.
bool startsWithHeader(Tokens tokens) {
  if (!startsWithName(tokens, Kind::DoubleColon)) return false;
  if (tokens.size() == 2) return true;
  const bool qualifies = tokens[2].is(Kind::Identifier) && tokens[2].start == tokens[1].end();
  return !qualifies && std::ranges::none_of(tokens, isAssignment);
}

void makeLeaf(Unit& unit, std::string_view kind, Tokens tokens) {
  if (!unit.wantsTree()) return;
  unit.leaf(kind, {tokens[0].start, tokens[1].end()}, {{"name", std::string(tokens[0].text)}});
}

ScopeId parseHeader(Unit& unit, Tokens tokens) {
  const TokenView& name = tokens[0];
  const NameId id = unit.intern({Space::Scope, 0, name.text});
  const ScopeId scope = unit.openScope(name, static_cast<uint32_t>(id));
  unit.occurrence(name, id, Role::Definition, scope);
  makeLeaf(unit, "scope", tokens);
  unit.outline({SymbolKind::Scope, name.range(), {name.start, tokens[1].end()}, 1});
  return scope;
}

void parseLabel(Unit& unit, Tokens tokens, ScopeId scope) {
  const TokenView& name = tokens[0];
  unit.occurrence(name, unit.intern({Space::Label, scope, name.text}), Role::Definition);
  unit.record(name, unit.intern({Space::AnyLabel, 0, name.text}), Role::Read);
  makeLeaf(unit, "label", tokens);
  unit.outline({SymbolKind::Label, name.range(), {name.start, tokens[1].end()}, 2});
}

/// Whether the line starts like `keep a` or `unsigned a`. A `=` further on makes it no assignment,
/// since two words cannot be a destination.
bool listsNames(Tokens tokens, Shape shape) {
  if (!startsWithName(tokens, Kind::Identifier)) return false;
  const Operation* operation = findOperation(tokens[0].text);
  return operation != nullptr && operation->shape == shape;
}

UnknownSymbols unknownSymbolsIn(Tokens tokens) {
  if (tokens.empty() || startsWithName(tokens, Kind::Assign)) return UnknownSymbols::Reported;
  if (tokens[0].text == "keep") return UnknownSymbols::Tolerated;
  const bool comparesWithoutMinus =
      tokens[0].text == "cmp" && std::ranges::none_of(tokens, [](const TokenView& each) {
        return each.is(Kind::Minus, Kind::Assign);
      });
  return comparesWithoutMinus ? UnknownSymbols::LeftToStatement : UnknownSymbols::Reported;
}

void parseBody(Unit& unit, Tokens tokens, ScopeId scope, bool doubtful) {
  TermList list = groupTerms(unit, tokens);
  const Terms terms(list.data(), list.size());
  Statement statement(unit, scope, terms, doubtful);
  const auto sign = std::ranges::find_if(terms, [](Term& term) { return term.is(Kind::Assign); });
  if (sign == terms.end() || listsNames(tokens, Shape::Keep) ||
      listsNames(tokens, Shape::Declaration)) {
    makeTree(unit, parseCommand(statement), terms);
  } else {
    parseAssignment(statement, sign - terms.begin());
    makeTree(unit, "assignment", terms);
  }
}

}  // namespace

ScopeId parseStatement(Unit& unit, ScopeId scope) {
  bool doubtful = !takeContinuations(unit);
  std::vector<TokenView> spare;
  Tokens tokens = codeOf(unit.tokens(), spare);

  const bool header = startsWithHeader(tokens);
  if (header) {
    scope = parseHeader(unit, tokens);
    tokens = tokens.subspan(2);
  }
  const Tokens afterHeader = tokens;
  for (; startsWithName(tokens, Kind::Colon); tokens = tokens.subspan(2)) {
    parseLabel(unit, tokens, scope);
  }

  if (checkTokens(unit, unknownSymbolsIn(tokens))) doubtful = true;
  if (header && !afterHeader.empty() && !doubtful) {
    unit.report({afterHeader.front().start, afterHeader.back().end()}, Severity::Warning,
                Code::UnrecognisedStatement, "a scope header stands alone; put this on a new line");
    doubtful = true;
  }
  if (!tokens.empty()) parseBody(unit, tokens, scope, doubtful);
  return scope;
}

}  // namespace polyasm::dauug36
