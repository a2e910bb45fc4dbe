#include "analysis/dialects/monogram/syntax/token_stream.h"

#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "analysis/diagnostics/wording.h"
#include "lexer/dialects/monogram/strings.h"

namespace polyasm::monogram {

const TokenView* TokenStream::peekBelow() {
  if (inInterpolation() || stopped_) return nullptr;
  while (!lineBelow_) {
    std::optional<LexedLine> line = unit_.peekLine();
    if (!line) return nullptr;
    const auto first = std::ranges::find_if_not(line->tokens, isSkipped, &Token::kind);
    if (first == line->tokens.end()) {
      unit_.takeLine();
      continue;
    }
    tokenBelow_ = TokenView::of(*line, *first);
    line->tokens = {first, line->tokens.end()};
    lineBelow_ = line;
  }
  return lineBelowStartsUnit() ? nullptr : &tokenBelow_;
}

/// Whether the line is not indented, and something that is open seems never to close.
bool TokenStream::lineBelowStartsUnit() {
  if (openers.empty()) return false;
  const bool indented = tokenBelow_.start.column > 0;
  sawIndentation |= indented;
  if (indented || !lineBelowStartsExpression()) return false;
  unit_.dependOnModes();
  return std::ranges::any_of(openers, [&](const TokenView& opener) {
    // The body of a form need not be indented. So a form is suspected only if its earlier lines
    // were, or if this line opens another form with the same word.
    return (opener.is(Kind::Open) || sawIndentation || opener.text == tokenBelow_.text) &&
           staysOpen(opener);
  });
}

/// False if the line starts with a label, a closer, a sign or a separator.
bool TokenStream::lineBelowStartsExpression() const {
  const WordRole role = roleOf(tokenBelow_);
  const bool label = (nextTouches(':') || nextTouches('-')) && role == WordRole::Plain;
  return !label && role != WordRole::Closer &&
         !tokenBelow_.is(Kind::Close, Kind::Sign, Kind::Comma, Kind::Semicolon);
}

bool TokenStream::leavesBracket() {
  assert(!openers.empty());
  if (!lineBelow_ || hasMore() || !openers.back().is(Kind::Open)) return false;
  const uint32_t indent = unit_.lineOf(openers.back()).tokens.front().begin();
  if (tokenBelow_.start.column > indent || !lineBelowStartsExpression()) return false;
  unit_.dependOnModes();
  return staysOpen(openers.back());
}

/// Whether the file lacks a closer for this kind of opener, and those that are open now do not all
/// close within the lines that the parser may look at.
bool TokenStream::staysOpen(const TokenView& opener) {
  const bool bracket = opener.is(Kind::Open);
  if (!(bracket ? balance_.lacksCloser(opener.text[0]) : region.words->lacksCloser(opener.text)))
    return false;
  uint32_t& closedBy = closingLines_[opener.text];
  if (tokenBelow_.start.line <= closedBy) return false;
  const auto count = std::ranges::count(openers, opener.text, &TokenView::text);
  const std::string closer = closerFor(opener.text);
  const auto step = [&](const LexedLine& line, const Token& token) {
    const std::string_view text = line.textOf(token);
    if (!token.is(Kind::Identifier) || (text != opener.text && text != closer) ||
        placementOf(line, token) != Placement::Free)
      return 0;
    return text == closer ? -1 : 1;
  };
  closedBy = (bracket ? bracketClosingLine<Kind>(unit_, count, opener.text[0])
                      : closingLine(unit_, count, step))
                 .value_or(0);
  return closedBy == 0;
}

std::optional<TokenView> TokenStream::ahead(size_t count) const {
  if (const TokenView* next = nextInUnit()) {
    const size_t index = next->index + count;
    return index < endIndex() ? std::optional(unit_.tokens()[index]) : std::nullopt;
  }
  if (!lineBelow_ || count >= lineBelow_->tokens.size()) return std::nullopt;
  return TokenView::of(*lineBelow_, lineBelow_->tokens[count]);
}

bool TokenStream::nextTouches(char sign) const {
  if (const TokenView* next = nextInUnit()) {
    const TokenView* second = next + 1;
    return next->index + 1 < endIndex() && second->start == next->end() &&
           isSign(second, {&sign, 1});
  }
  if (!lineBelow_ || lineBelow_->tokens.size() < 2) return false;
  const Token second = lineBelow_->tokens[1];
  return second.begin() == tokenBelow_.end().column && second.is(Kind::Sign) &&
         lineBelow_->textOf(second) == std::string_view(&sign, 1);
}

TokenView TokenStream::take() {
  if (!hasMore()) unit_.takeLine();
  lineBelow_.reset();
  assert(next_ < unit_.tokens().size());
  if (isSkipped(unit_.tokens()[next_].kind)) skipBadCharacters();
  const TokenView taken = unit_.tokens()[next_++];
  end_ = taken.end();
  // This is an error wherever the word stands, even as a closer or a property.
  if (taken.is(Kind::Identifier) && taken.text.starts_with(kCloserPrefix) &&
      !hasEscape(taken.text) && isSign(peekOnLine(), "!") && peekOnLine()->start == end_) {
    errors_.always(taken.range(), Code::UnexpectedToken,
                   R"(the name of a prefix form cannot start with "end")");
  }
  return taken;
}

void TokenStream::skipBadCharacters() {
  const auto tokens = unit_.tokens();
  for (std::optional<uint32_t> reportedLine; next_ < tokens.size() && isSkipped(tokens[next_].kind);
       ++next_) {
    const TokenView& bad = tokens[next_];
    if (!bad.is(Kind::BadCharacter) || bad.start.line == reportedLine) continue;
    reportedLine = bad.start.line;
    Diagnostic& found =
        errors_.firstOnLine(bad.range(), Code::BadCharacter,
                            fmt::format("no token starts with {}{}", describeCharacter(bad.text),
                                        adviseAscii(bad.text)));
    if (const auto ascii = asciiFor(bad.text)) found.suggest(*ascii);
  }
}

void TokenStream::skipRestOfLine() {
  for (const auto tokens = unit_.tokens();
       next_ < endIndex() && tokens[next_].start.line == end_.line; ++next_) {
    end_ = tokens[next_].end();
  }
}

void TokenStream::skipRestOfUnit() {
  next_ = unit_.tokens().size();
  end_ = unit_.tokens().back().end();
}

}  // namespace polyasm::monogram
