#include "analysis/dialects/dauug36/syntax/parser.h"

#include <algorithm>
#include <iterator>
#include <memory_resource>
#include <vector>

#include "analysis/dialects/dauug36/syntax/assignment.h"
#include "analysis/dialects/dauug36/syntax/command.h"
#include "analysis/dialects/dauug36/syntax/statement_builder.h"
#include "analysis/dialects/dauug36/syntax/token_checks.h"

namespace polyasm::dauug36 {
namespace {

/// Bad characters count as space, so that the words around them keep their meaning.
bool isCode(const TokenView& token) {
  return !token.is(Kind::LineComment, Kind::ParenthesisComment, Kind::StrayParentheses,
                   Kind::BadCharacters);
}

/// Takes the lines of a comment that interrupts a statement, and returns false if the text ends in
/// it. If no code precedes a comment, each of its lines is a unit, so typing in a long one is
/// cheap.
bool takeContinuations(Unit& unit) {
  if (unit.lines().back().endState == 0 || std::ranges::none_of(unit.tokens(), isCode)) return true;
  while (unit.lines().back().endState != 0) {
    if (!unit.takeLine()) return false;
  }
  return true;
}

/// The tokens that are code. Usually they are consecutive, and otherwise `copies` holds them.
Tokens codeOf(Tokens all, std::pmr::vector<TokenView>& copies) {
  const auto gap = std::ranges::find_if_not(all, isCode);
  if (std::none_of(gap, all.end(), isCode)) return {all.begin(), gap};
  std::ranges::copy_if(all, std::back_inserter(copies), isCode);
  return copies;
}

bool startsWithName(Tokens tokens, Kind then) {
  return tokens.size() >= 2 && tokens[0].is(Kind::Identifier) && tokens[1].is(then);
}

bool isAssignment(const TokenView& token) { return token.is(Kind::Assign); }

/// `f::` alone is a header, and so is the start of `f:: nop`. But `f::x` and `f:: x = 1` start with
/// a qualified name.
bool startsWithHeader(Tokens tokens) {
  if (!startsWithName(tokens, Kind::DoubleColon)) return false;
  if (tokens.size() == 2) return true;
  const bool qualifies = tokens[2].is(Kind::Identifier) && tokens[2].start == tokens[1].end();
  return !qualifies && std::ranges::none_of(tokens, isAssignment);
}

/// Adds the node of `name::` or `name:`, and returns the tokens after it.
Tokens takeHeading(SyntaxBuilder& tree, Node kind, Tokens tokens) {
  tree.leaf(kind, tokens[0]).range.end = tokens[1].end();
  return tokens.subspan(2);
}

/// Whether the statement starts like `keep a` or `unsigned a`. An `=` further on does not make it
/// an assignment, because two words cannot be a destination.
bool listsNames(Tokens tokens) {
  return startsWithName(tokens, Kind::Identifier) && isListKeyword(tokens[0].text);
}

void parseStatement(const ParseContext& context, Tokens tokens, bool damaged) {
  std::pmr::vector<Term> terms = groupTerms(tokens, context.scratch);
  StatementBuilder statement(context, terms, damaged);
  const auto sign = std::ranges::find_if(terms, [](Term& term) { return term.is(Kind::Assign); });
  if (sign == terms.end() || listsNames(tokens)) {
    statement.finish(parseCommand(statement));
  } else {
    parseAssignment(statement, sign - terms.begin());
    statement.finish(Node::Assignment);
  }
}

}  // namespace

void parseUnit(const ParseContext& context) {
  bool damaged = !takeContinuations(context.unit);
  std::pmr::vector<TokenView> copies(context.scratch);
  Tokens tokens = codeOf(context.unit.tokens(), copies);

  const bool hasHeader = startsWithHeader(tokens);
  if (hasHeader) tokens = takeHeading(context.tree, Node::ScopeHeader, tokens);
  const Tokens afterHeader = tokens;
  while (startsWithName(tokens, Kind::Colon))
    tokens = takeHeading(context.tree, Node::Label, tokens);

  if (checkTokens(context, tokens)) damaged = true;
  if (hasHeader && !afterHeader.empty() && !damaged) {
    context.diagnostics.report({afterHeader.front().start, afterHeader.back().end()},
                               Severity::Warning, Code::UnrecognisedStatement,
                               "a scope header stands alone; put this on a new line");
    damaged = true;
  }
  if (!tokens.empty()) parseStatement(context, tokens, damaged);
}

}  // namespace polyasm::dauug36
