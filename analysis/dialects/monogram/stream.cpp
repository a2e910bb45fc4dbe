#include "analysis/dialects/monogram/stream.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "analysis/diagnostics/wording.h"

namespace polyasm::monogram {
namespace {

TokenView viewOf(const LexedLine& line, Token token) {
  return {line.textOf(token), {line.number, token.begin()}, 0, token.kind()};
}

}  // namespace

const TokenView* Stream::peekBelow() {
  if (limit || stopped) return nullptr;
  if (lineBelow_) return startsAnew(*lineBelow_) ? nullptr : &below_;
  while ((lineBelow_ = unit.peekLine())) {
    const auto first = std::ranges::find_if_not(lineBelow_->tokens, isSkipped, &Token::kind);
    if (first == lineBelow_->tokens.end()) {
      unit.takeLine();
      continue;
    }
    below_ = viewOf(*lineBelow_, *first);
    lineBelow_->tokens = {first, lineBelow_->tokens.end()};
    return startsAnew(*lineBelow_) ? nullptr : &below_;
  }
  return nullptr;
}

bool Stream::startsAnew(const LexedLine& line) {
  if (open.empty()) return false;
  const uint32_t column = below_.start.column;
  sawIndentation_ |= column > 0;
  if (column > 0 || !mayStartAnew(line)) return false;
  unit.dependOnModes();
  return std::ranges::any_of(open, [&](const TokenView& opener) {
    // A body need not be indented, so it takes more to suspect a form.
    return (opener.is(Kind::Open) || sawIndentation_ || opener.text == below_.text) &&
           staysOpen(opener);
  });
}

bool Stream::mayStartAnew(const LexedLine& line) const {
  const bool label = line.tokens.size() > 1 && (nextTouches(':') || nextTouches('-')) &&
                     roleOf(below_) == WordRole::Plain;
  return !label && !below_.is(Kind::Close, Kind::Sign, Kind::Comma, Kind::Semicolon) &&
         roleOf(below_) != WordRole::Closer;
}

bool Stream::leavesBracket() {
  if (!lineBelow_ || firstCode(next_) != nullptr || !open.back().is(Kind::Open)) return false;
  const LexedLine& line = unit.lineOf(open.back());
  if (below_.start.column > line.tokens.front().begin() || !mayStartAnew(*lineBelow_)) return false;
  unit.dependOnModes();
  return staysOpen(open.back());
}

/// Whether the file lacks a closer for such openers, and those that are open are not seen to close.
bool Stream::staysOpen(const TokenView& opener) {
  const bool bracket = opener.is(Kind::Open);
  if (!(bracket ? balance.lacksCloser(opener.text[0]) : words->lacksCloser(opener.text)))
    return false;
  uint32_t& closedBy = closedBy_[opener.text];
  if (below_.start.line <= closedBy) return false;
  const auto count = std::ranges::count(open, opener.text, &TokenView::text);
  const std::string closer = std::string(kCloserPrefix).append(opener.text);
  const auto step = [&](const LexedLine& line, const Token& token) {
    const std::string_view text = line.textOf(token);
    if (!token.is(Kind::Identifier) || (text != opener.text && text != closer) ||
        standingOf(line, token) != Standing::Free)
      return 0;
    return text == closer ? -1 : 1;
  };
  closedBy = (bracket ? bracketClosingLine<Kind>(unit, count, opener.text[0])
                      : closingLine(unit, count, step))
                 .value_or(0);
  return closedBy == 0;
}

std::optional<TokenView> Stream::ahead(size_t count) const {
  const TokenView* next = firstCode(next_);
  if (next == nullptr) {
    return lineBelow_ && count < lineBelow_->tokens.size()
               ? std::optional(viewOf(*lineBelow_, lineBelow_->tokens[count]))
               : std::nullopt;
  }
  const size_t index = next->index + count;
  return index < limit.value_or(unit.tokens().size()) ? std::optional(unit.tokens()[index])
                                                      : std::nullopt;
}

bool Stream::nextTouches(char sign) const {
  if (const TokenView* next = firstCode(next_)) {
    const TokenView* second = next + 1;
    return next->index + 1 < limit.value_or(unit.tokens().size()) && second->start == next->end() &&
           isSign(second, {&sign, 1});
  }
  if (!lineBelow_ || lineBelow_->tokens.size() < 2) return false;
  const Token second = lineBelow_->tokens[1];
  return second.begin() == below_.end().column && second.is(Kind::Sign) &&
         sameName(lineBelow_->textOf(second), {&sign, 1});
}

TokenView Stream::take() {
  if (firstCode(next_) == nullptr) unit.takeLine();
  lineBelow_.reset();
  if (isSkipped(unit.tokens()[next_].kind)) passBadCharacters();
  const TokenView taken = unit.tokens()[next_++];
  end_ = taken.end();
  if (taken.is(Kind::Identifier) && taken.text.starts_with(kCloserPrefix) &&
      taken.text.find('\\') == std::string_view::npos && isSign(peekOnLine(), "!") &&
      peekOnLine()->start == end_) {
    flaw(taken.range(), Code::UnexpectedToken,
         R"(the name of a prefix form cannot start with "end")");
  }
  return taken;
}

uint32_t Stream::checkpoint(NameId form, uint32_t state) {
  const uint32_t reached = unit.checkpoint(form, state << 1U | (sawIndentation_ ? 1U : 0U));
  sawIndentation_ = (reached & 1U) != 0;
  lineBelow_.reset();
  return reached >> 1U;
}

void Stream::skipLine() {
  for (const auto tokens = unit.tokens();
       next_ < limit.value_or(tokens.size()) && tokens[next_].start.line == end_.line; ++next_) {
    end_ = tokens[next_].end();
  }
}

void Stream::skipRest() {
  next_ = unit.tokens().size();
  end_ = unit.tokens().back().end();
}

void Stream::passBadCharacters() {
  const auto tokens = unit.tokens();
  for (; next_ < tokens.size() && isSkipped(tokens[next_].kind); ++next_) {
    const TokenView& bad = tokens[next_];
    if (!bad.is(Kind::BadCharacter) || silenced || !faultyLines_.insert(bad.start.line).second)
      continue;
    Diagnostic& found =
        unit.report(bad.range(), Severity::Error, Code::BadCharacter,
                    fmt::format("no token starts with {}{}", describeCharacter(bad.text),
                                adviseAscii(bad.text)));
    if (const auto ascii = asciiFor(bad.text)) found.suggest(*ascii);
  }
}

Diagnostic& Stream::error(Range range, Code code, std::string message) {
  passBadCharacters();
  return faultyLines_.contains(range.start.line) ? discarded_ = {}
                                                 : flaw(range, code, std::move(message));
}

void Stream::offerAtEnd(Diagnostic& found, std::string title, std::string text) const {
  if (endOfOpenString != end_)
    found.fixes.push_back({std::move(title), {{{end_, end_}, std::move(text)}}});
}

Diagnostic& Stream::flaw(Range range, Code code, std::string message) {
  if (silenced) return discarded_ = {};
  faultyLines_.insert(range.start.line);
  return unit.report(range, Severity::Error, code, std::move(message));
}

Diagnostic& Stream::warn(Range range, Code code, std::string message) {
  if (silenced || faultyLines_.contains(range.start.line)) return discarded_ = {};
  return unit.report(range, Severity::Warning, code, std::move(message));
}

}  // namespace polyasm::monogram
