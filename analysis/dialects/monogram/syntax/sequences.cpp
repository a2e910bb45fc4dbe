#include "analysis/dialects/monogram/syntax/sequences.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/monogram/syntax/closer_errors.h"
#include "analysis/dialects/monogram/syntax/expressions.h"
#include "analysis/dialects/monogram/syntax/nesting_level.h"
#include "analysis/dialects/monogram/syntax/unexpected_tokens.h"
#include "lexer/dialects/monogram/strings.h"

namespace polyasm::monogram {
namespace {

bool closes(const TokenView& token, const TokenView& opener) {
  if (opener.is(Kind::Open))
    return token.is(Kind::Close) && bracketKind(token.text[0]) == bracketKind(opener.text[0]);
  if (opener.is(Kind::Sign)) return isSign(&token, "</");
  return token.is(Kind::Identifier) && token.text.starts_with(kCloserPrefix) &&
         token.text.substr(kCloserPrefix.size()) == opener.text;
}

std::string_view pluralOf(Separator separator) {
  if (separator == Separator::LineBreak) return "line breaks";
  return separator == Separator::Comma ? "commas" : "semicolons";
}

/// What a fix writes to separate two items of a sequence of this kind.
std::string spellingOf(Separator separator) {
  if (separator == Separator::LineBreak) return "\n";
  return separator == Separator::Semicolon ? ";" : ",";
}

/// For an error on the first token of a line, whose separator is missing from the line above.
void pointToLastItem(const ParseState& state, Diagnostic& found) {
  const Position end = state.in.end();
  if (end.line != found.range.start.line)
    found.related.push_back({{end, end}, "the separator belongs here"});
}

void reportMixedSeparators(ParseState& state, const Separators& separators, Separator actual,
                           Range place) {
  const Separator expected = separators.kind;
  const bool missing = actual == Separator::LineBreak;
  Diagnostic& found = state.error(
      place, missing ? Code::MissingSeparator : Code::MixedSeparators,
      fmt::format("a sequence keeps to one kind of separator, and this one began with {}",
                  pluralOf(expected)));
  if (missing) pointToLastItem(state, found);
  if (separators.onlyOne) found.related.push_back({*separators.onlyOne, "the first separator"});
  const std::string spelling = spellingOf(expected);
  if (missing) return state.offerToAppend(found, fmt::format("Add {}", quote(spelling)), spelling);
  const bool hasLineBreak = expected == Separator::LineBreak && state.in.peekOnLine() == nullptr;
  found.suggest(hasLineBreak ? "" : spelling);
}

void noteSeparator(ParseState& state, Separators& separators, Separator kind, Range place) {
  if (separators.kind == Separator::None) {
    separators.kind = kind;
    separators.onlyOne =
        kind == Separator::LineBreak ? Range{state.in.end(), state.in.end()} : place;
    return;
  }
  if (separators.kind != kind && separators.kind != Separator::Mixed) {
    reportMixedSeparators(state, separators, kind, place);
    // The first separator may have been the mistake, so the later ones are not reported.
    separators.kind = Separator::Mixed;
  }
  separators.onlyOne.reset();
}

/// Reports `else :` and `else:-1`, which were meant as labels. Returns whether one comes next.
bool reportBrokenLabel(ParseState& state, const TokenView& next) {
  const auto sign = state.in.ahead();
  if (!next.is(Kind::Identifier) || state.in.roleOf(next) != WordRole::Plain || !sign ||
      !sign->is(Kind::Sign) || sign->start.line != next.start.line ||
      (sign->text != ":" && sign->text != ":-" && sign->text != ":+"))
    return false;
  Diagnostic& found = state.error(next.range(), Code::MissingSeparator,
                                  R"(a label's ":" must touch its name, and no other sign)");
  const Range upToColon{next.end(), sign->at(1)};
  found.fixes.push_back({"Make it a label", {{upToColon, sign->text == ":" ? ":" : ": "}}});
  return true;
}

void reportMissingSeparator(ParseState& state, Separator expected, ExpressionContext context) {
  const TokenView next = *state.in.peek();
  if (context.inForm && reportBrokenLabel(state, next)) return;
  Diagnostic& found = state.error(next.range(), Code::MissingSeparator,
                                  fmt::format("a comma or semicolon{} must come before this{}",
                                              context.lineBreaksEnd ? ", or a line break," : "",
                                              next.text == "{" ? "; braces make no call" : ""));
  pointToLastItem(state, found);
  const Position end = state.in.end();
  found.fixes.push_back({"Add a separator", {{{end, end}, spellingOf(expected)}}});
}

void rejectSeparator(ParseState& state) {
  const TokenView separator = state.in.take();
  state.tree.anonymous(Node::Unexpected, separator);
  Diagnostic& found =
      state.error(separator.range(), Code::MisplacedSeparator,
                  fmt::format("no expression comes before this {}", quote(separator.text)));
  found.suggest("");
}

/// Whether the end tag that comes next names no open element, and is indented like an item.
bool isStrayEndTag(const ParseState& state, const TokenView& slash, const TokenView& opener) {
  const TokenStream& in = state.in;
  const auto named = in.ahead();
  if (!named || !named->is(Kind::Identifier) || named->text == "_") return false;
  const uint32_t indent = in.atLineBelow() ? slash.start.column : in.indentOf(slash);
  return indent > in.indentOf(opener) && std::ranges::none_of(state.openElements, [&](auto& name) {
           return name && decodeEscapes(name->text) == decodeEscapes(named->text);
         });
}

/// In a call that stays open, an argument that starts a line without a separator is no argument.
bool endsUnclosedCall(ParseState& state, const Separators& separators, ExpressionContext context) {
  TokenStream& in = state.in;
  if (context.lineBreaksEnd || !in.atLineBelow() || !startsExpression(in, *in.peek())) return false;
  const bool lacksSeparator = separators.due || (state.errors.isDamaged(in.end().line) &&
                                                 separators.kind == Separator::None);
  return lacksSeparator && in.staysOpen(in.openers.back());
}

}  // namespace

void parseItem(ParseState& state, Separators& separators, ExpressionContext context) {
  TokenStream& in = state.in;
  const TokenView* next = in.peek();
  assert(next != nullptr);
  if (next->is(Kind::Comma, Kind::Semicolon)) return rejectSeparator(state);
  if (startsExpression(in, *next)) {
    if (separators.due && context.lineBreaksEnd && in.peekOnLine() == nullptr) {
      noteSeparator(state, separators, Separator::LineBreak, next->range());
    } else if (separators.due) {
      reportMissingSeparator(state, separators.kind, context);
    }
    parseExpression(state, context);
  } else {
    rejectToken(state);
  }
  // A slip may have swallowed or added a separator, so a damaged line says nothing about them.
  const bool sound = !state.errors.isDamaged(in.end().line);
  separators.due = sound;
  next = in.peek();
  if (next == nullptr || !next->is(Kind::Comma, Kind::Semicolon)) return;
  const Separator kind = next->is(Kind::Comma) ? Separator::Comma : Separator::Semicolon;
  const Range place = in.take().range();
  if (sound) noteSeparator(state, separators, kind, place);
  separators.due = false;
}

void parseBracketed(ParseState& state, Node kind, ExpressionContext context) {
  const NodeStart start = state.startAtNext();
  const TokenView opener = state.in.take();
  assert(opener.is(Kind::Open));
  Separators separators;
  if (const NestingLevel level(state, opener); level.isAllowed()) {
    state.in.openers.push_back(opener);
    while (!atSequenceEnd(state, opener) && !endsUnclosedCall(state, separators, context))
      parseItem(state, separators, context);
    takeCloser(state, opener);
  }
  state.finish(start, kind, opener, separators.kind);
}

bool closesSomething(const TokenStream& in, const TokenView& token) {
  const bool isCloser =
      token.is(Kind::Close) || isSign(&token, "</") || in.roleOf(token) == WordRole::Closer;
  const auto outside = static_cast<ptrdiff_t>(in.region.outerOpeners);
  return isCloser && std::any_of(in.openers.rbegin(), in.openers.rend() - outside,
                                 [&](const TokenView& opener) { return closes(token, opener); });
}

bool atSequenceEnd(ParseState& state, const TokenView& opener) {
  TokenStream& in = state.in;
  const TokenView* next = in.peek();
  if (next == nullptr || in.leavesOpener()) return true;
  if (isSign(next, "</") && isStrayEndTag(state, *next, opener)) return false;
  if (closes(*next, opener)) return opener.is(Kind::Sign) || !in.closerIsSurplus();
  if (opener.is(Kind::Sign) && state.endOfUnclosedString == in.end() &&
      in.end().line == opener.start.line && next->start.column <= in.indentOf(opener))
    return true;  // The string has swallowed the end tag.
  const bool closesWord = in.roleOf(*next) == WordRole::Closer;
  if (!closesWord && !next->is(Kind::Close)) return closesSomething(in, *next);
  // If the file lacks the right closer, then the wrong one was probably meant as that.
  const bool lacksCloser = !opener.is(Kind::Sign) && in.fileLacksCloser(opener);
  if (lacksCloser && closesWord == opener.is(Kind::Identifier)) return true;
  return closesSomething(in, *next) && (lacksCloser || !in.fileLacksOpener(*next));
}

std::optional<TokenView> takeCloser(ParseState& state, const TokenView& opener) {
  TokenStream& in = state.in;
  assert(in.openers.back().index == opener.index);
  const TokenView* next = in.peek();
  const bool atCloser = next != nullptr && !in.leavesOpener() &&
                        (next->is(Kind::Close) || in.roleOf(*next) == WordRole::Closer);
  in.openers.pop_back();
  if (atCloser && closes(*next, opener)) return in.take();

  const bool bracket = opener.is(Kind::Open);
  const std::string due = closerOf(opener);
  if (atCloser && (!closesSomething(in, *next) ||
                   (bracket && next->is(Kind::Close) && in.fileLacksOpener(*next)))) {
    state.error(wrongCloser(opener, due, in.take()));
    return std::nullopt;
  }
  Diagnostic& found = state.error(neverClosed(opener, due));
  state.offerToAppend(found, fmt::format("Add {}", quote(due)), bracket ? due : " " + due);
  state.errors.markDamaged(in.end().line);
  // All that encloses it is unclosed too, but only as a result of this.
  if (next == nullptr && !in.inInterpolation()) state.errors.silence();
  return std::nullopt;
}

}  // namespace polyasm::monogram
