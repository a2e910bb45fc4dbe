#include "analysis/dialects/monogram/syntax/sequences.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/monogram/syntax/expressions.h"
#include "analysis/dialects/monogram/syntax/nesting_level.h"
#include "analysis/dialects/monogram/syntax/unexpected_tokens.h"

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

void reportMixedSeparators(ParseState& state, Separator expected, Separator actual, Range place) {
  const bool missing = actual == Separator::LineBreak;
  Diagnostic& found = state.error(
      place, missing ? Code::MissingSeparator : Code::MixedSeparators,
      fmt::format("a sequence keeps to one kind of separator, and this one began with {}",
                  pluralOf(expected)));
  const std::string spelling = spellingOf(expected);
  if (missing) return state.offerToAppend(found, fmt::format("Add {}", quote(spelling)), spelling);
  const bool hasLineBreak = expected == Separator::LineBreak && state.in.peekOnLine() == nullptr;
  found.suggest(hasLineBreak ? "" : spelling);
}

void noteSeparator(ParseState& state, Separators& separators, Separator kind, Range place) {
  if (separators.kind == Separator::None) separators.kind = kind;
  if (separators.kind == kind || separators.kind == Separator::Mixed) return;
  reportMixedSeparators(state, separators.kind, kind, place);
  // The first separator may have been the mistake, so the later ones are not reported.
  separators.kind = Separator::Mixed;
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
    separators.due = true;
  } else {
    rejectToken(state);
    separators.due = false;
  }
  next = in.peek();
  if (next == nullptr || !next->is(Kind::Comma, Kind::Semicolon)) return;
  const Separator kind = next->is(Kind::Comma) ? Separator::Comma : Separator::Semicolon;
  noteSeparator(state, separators, kind, in.take().range());
  separators.due = false;
}

void parseBracketed(ParseState& state, Node kind, ExpressionContext context) {
  const NodeStart start = state.startAtNext();
  const TokenView opener = state.in.take();
  assert(opener.is(Kind::Open));
  Separators separators;
  if (const NestingLevel level(state, opener); level.isAllowed()) {
    state.in.openers.push_back(opener);
    while (!atSequenceEnd(state, opener)) parseItem(state, separators, context);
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
  if (next == nullptr || closes(*next, opener) || in.leavesBracket()) return true;
  const bool otherBracket = opener.is(Kind::Open) && next->is(Kind::Close);
  const bool otherWord = opener.is(Kind::Identifier) && in.roleOf(*next) == WordRole::Closer;
  if (!otherBracket && !otherWord) return closesSomething(in, *next);
  // If the file lacks the right closer, then the wrong one was probably meant as that.
  state.unit.dependOnModes();
  return closesSomething(in, *next) || (otherBracket ? in.balance().lacksCloser(opener.text[0])
                                                     : in.region.words->lacksCloser(opener.text));
}

std::optional<TokenView> takeCloser(ParseState& state, const TokenView& opener) {
  TokenStream& in = state.in;
  assert(in.openers.back().index == opener.index);
  const TokenView* next = in.peek();
  const bool endsByIndentation = next != nullptr && in.leavesBracket();
  in.openers.pop_back();
  if (next != nullptr && closes(*next, opener)) return in.take();

  const bool bracket = opener.is(Kind::Open);
  const std::string due =
      bracket ? std::string{kClosingBrackets[bracketKind(opener.text[0])]} : closerFor(opener.text);
  const bool surplusBracket = next != nullptr && bracket && next->is(Kind::Close) &&
                              in.balance().lacksOpener(next->text[0]);
  if (next != nullptr && !endsByIndentation && (surplusBracket || !closesSomething(in, *next))) {
    const TokenView wrong = in.take();
    Diagnostic& found = state.error(wrong.range(), Code::MismatchedCloser,
                                    fmt::format("{} must be closed by {}, not {}",
                                                quote(opener.text), quote(due), quote(wrong.text)));
    found.related.push_back({opener.range(), "opened here"});
    found.suggest(due);
    return std::nullopt;
  }
  Diagnostic& found =
      state.error(opener.range(), bracket ? Code::UnclosedBracket : Code::UnclosedBlock,
                  fmt::format("{} is never closed; it lacks {}", quote(opener.text), quote(due)));
  state.offerToAppend(found, fmt::format("Add {}", quote(due)), bracket ? due : " " + due);
  // All that encloses it is unclosed too, but only as a result of this.
  if (next == nullptr && !in.inInterpolation()) state.errors.silence();
  return std::nullopt;
}

}  // namespace polyasm::monogram
