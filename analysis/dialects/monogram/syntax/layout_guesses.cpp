// The part of `TokenStream` that guesses from the indentation where an open construct was meant to
// end. Each guess needs the file's counts and the lines ahead to agree that a closer or an opener
// is missing, so none can spoil valid code.
#include <algorithm>
#include <string>

#include "analysis/dialects/monogram/syntax/token_stream.h"

namespace polyasm::monogram {
namespace {

/// A damaged compound label has at most so many tokens before the form's word.
constexpr size_t kMostTokensInLabel = 3;

/// Gives 1 for a token that opens what `opener` does, -1 for one that closes it, and otherwise 0.
class NestingStep {
 public:
  explicit NestingStep(const TokenView& opener) : opener_(opener), closer_(closerOf(opener)) {}

  int operator()(const LexedLine& line, const Token& token) const {
    const std::string_view text = line.textOf(token);
    if (text != opener_.text && text != closer_) return 0;
    const bool counts = opener_.is(Kind::Open) ? token.is(Kind::Open) || token.is(Kind::Close)
                                               : token.is(Kind::Identifier) &&
                                                     placementOf(line, token) == Placement::Free;
    if (!counts) return 0;
    return text == closer_ ? -1 : 1;
  }

 private:
  TokenView opener_;
  std::string closer_;
};

}  // namespace

std::string closerOf(const TokenView& opener) {
  return opener.is(Kind::Open) ? std::string{kClosingBrackets[bracketKind(opener.text[0])]}
                               : closerFor(opener.text);
}

uint8_t TokenStream::indentOf(const TokenView& token) const {
  return static_cast<uint8_t>(std::min(unit_.lineOf(token).tokens.front().begin(), 255U));
}

bool TokenStream::fileLacksCloser(const TokenView& opener) {
  unit_.dependOnModes();
  return opener.is(Kind::Open) ? balance_.lacksCloser(opener.text[0])
                               : region.words->lacksCloser(opener.text);
}

bool TokenStream::fileLacksOpener(const TokenView& closer) {
  unit_.dependOnModes();
  if (closer.is(Kind::Close)) return balance_.lacksOpener(closer.text[0]);
  return closer.is(Kind::Identifier) &&
         region.words->lacksOpener(closer.text.substr(kCloserPrefix.size()));
}

bool TokenStream::staysOpen(const TokenView& opener) {
  if (!fileLacksCloser(opener)) return false;
  uint32_t& closedBy = closingLines_[opener.text];
  if (unit_.nextLine() <= closedBy) return false;
  const auto count = std::ranges::count(openers, opener.text, &TokenView::text);
  closedBy = closingLine(unit_, count, NestingStep(opener)).value_or(0);
  return closedBy == 0;
}

/// Whether the line is not indented, and something that is open seems never to close.
bool TokenStream::lineBelowStartsUnit() {
  if (openers.empty()) return false;
  const bool indented = tokenBelow_.start.column > 0;
  sawIndentation |= indented;
  if (indented || !lineBelowStartsExpression()) return false;
  return std::ranges::any_of(openers, [&](const TokenView& opener) {
    // The body of a form need not be indented. So a form is suspected only if its earlier lines
    // were, or if this line opens another form with the same word.
    return (opener.is(Kind::Open) || sawIndentation || opener.text == tokenBelow_.text) &&
           !opener.is(Kind::Sign) && staysOpen(opener);
  });
}

/// False if the line starts with a label, a closer, a sign or a separator.
bool TokenStream::lineBelowStartsExpression() const {
  const WordRole role = roleOf(tokenBelow_);
  const bool label = (nextTouches(':') || nextTouches('-')) && role == WordRole::Plain;
  return !label && role != WordRole::Closer && tokensBeforeFormWord() == 0 &&
         !tokenBelow_.is(Kind::Close, Kind::Sign, Kind::Comma, Kind::Semicolon);
}

/// If the line below starts like `else if` or `else -if`, where the innermost opener is `if`, gives
/// the number of tokens before that word. Otherwise 0.
size_t TokenStream::tokensBeforeFormWord() const {
  if (!openers.back().is(Kind::Identifier) || roleOf(tokenBelow_) != WordRole::Plain) return 0;
  const auto tokens = lineBelow_->tokens;
  bool hasDash = false;
  for (size_t count = 1; count <= kMostTokensInLabel && count < tokens.size(); ++count) {
    hasDash = hasDash || lineBelow_->textOf(tokens[count - 1]).find('-') != std::string_view::npos;
    if (lineBelow_->textOf(tokens[count]) != openers.back().text) continue;
    return hasDash || (count == 1 && tokenBelow_.is(Kind::Identifier)) ? count : 0;
  }
  return 0;
}

size_t TokenStream::damagedLabelLength() {
  if (!atLineBelow() || tokenBelow_.start.column != indentOf(openers.back())) return 0;
  const size_t before = tokensBeforeFormWord();
  return before > 0 && staysOpen(openers.back()) ? before + 1 : 0;
}

bool TokenStream::leavesOpener() {
  assert(!openers.empty());
  const TokenView& opener = openers.back();
  if (!atLineBelow() || opener.is(Kind::Sign)) return false;
  const uint32_t indent = indentOf(opener);
  const uint32_t column = tokenBelow_.start.column;
  if (column > indent) return false;
  const bool startsTag = isSign(&tokenBelow_, "<") || isSign(&tokenBelow_, "</");
  if (column == indent && opener.is(Kind::Open)) {
    if (tokenBelow_.is(Kind::Close, Kind::Sign) && !startsTag) return false;
  } else if (column == indent) {
    const bool hadBody = last_.start.line == opener.start.line
                             ? last_.text != ":" && last_.index != opener.index
                             : indentOf(last_) > indent;
    if (!hadBody || !(startsTag || lineBelowStartsExpression())) return false;
  }
  return staysOpen(opener);
}

bool TokenStream::closerIsSurplus() {
  const TokenView& opener = openers.back();
  if (!atLineBelow() && nextInUnit()->start.line == opener.start.line) return false;
  const uint32_t indent = indentOf(opener);
  // It is surplus if one closer more than there are openers is still to come.
  const auto open = [&] { return std::ranges::count(openers, opener.text, &TokenView::text) + 1; };
  if (atLineBelow()) {
    const uint32_t column = tokenBelow_.start.column;
    return column > indent && column != opener.start.column && fileLacksOpener(tokenBelow_) &&
           closingLine(unit_, open(), NestingStep(opener));
  }

  // Within a line, it is suspect if the construct's lines go on below.
  const TokenView closer = *nextInUnit();
  const LexedLine& openerLine = unit_.lineOf(opener);
  const bool hangs =
      !opener.is(Kind::Open) || openerLine.tokens.back().begin() == opener.start.column;
  if (!hangs || closer.start.line != unit_.lines().back().number) return false;
  const std::optional<LexedLine> below = unit_.peekLine();
  if (!below || below->tokens.empty()) return false;
  const Token first = below->tokens.front();
  const bool goesOn =
      first.begin() > indent || (first.begin() == indent && below->textOf(first) == closer.text);
  if (!goesOn || !fileLacksOpener(closer)) return false;
  auto due = open();
  const NestingStep step(opener);
  const LexedLine& line = unit_.lines().back();
  for (const Token& token : line.tokens.last(unit_.tokens().size() - closer.index)) {
    if ((due += step(line, token)) == 0) return false;
  }
  return closingLine(unit_, due, step).has_value();
}

}  // namespace polyasm::monogram
