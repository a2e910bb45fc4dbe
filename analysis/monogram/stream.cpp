#include "analysis/monogram/stream.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "analysis/wording.h"

namespace polyasm::monogram {
namespace {

bool isSkipped(TokenKind kind) { return kind >= static_cast<TokenKind>(Kind::BadCharacter); }

Lexeme lexemeOf(const LexedLine& line, Token token) {
  return {line.textOf(token), {line.number, token.begin()}, 0, token.kind()};
}

}  // namespace

const Lexeme* Stream::firstCode(size_t index) const {
  const auto lexemes = unit.lexemes();
  for (; index < limit.value_or(lexemes.size()) && !stopped; ++index) {
    if (!isSkipped(lexemes[index].kind)) return &lexemes[index];
  }
  return nullptr;
}

const Lexeme* Stream::peek() {
  if (const Lexeme* next = firstCode(next_); next != nullptr || limit || stopped) return next;
  while ((lineBelow_ = unit.peekLine())) {
    const auto first = std::ranges::find_if_not(lineBelow_->tokens, isSkipped, &Token::kind);
    if (first == lineBelow_->tokens.end()) {
      unit.takeLine();
      continue;
    }
    below_ = lexemeOf(*lineBelow_, *first);
    lineBelow_->tokens = {first, lineBelow_->tokens.end()};
    return startsAnew(*lineBelow_) ? nullptr : &below_;
  }
  return nullptr;
}

bool Stream::startsAnew(const LexedLine& line) {
  if (open.empty()) return false;
  if (below_.start.column > 0) {
    sawIndentation_ = true;
    return false;
  }
  const bool label = line.tokens.size() > 1 && (nextTouches(":") || nextTouches("-")) &&
                     roleOf(below_) == WordRole::Plain;
  if (below_.is(Kind::Close, Kind::Sign, Kind::Comma, Kind::Semicolon) ||
      roleOf(below_) == WordRole::Closer || label)
    return false;
  unit.relyOnFacts();
  return std::ranges::any_of(open, [&](const Lexeme& opener) {
    if (opener.is(Kind::Open)) return balance.lacksCloser(opener.text[0]);
    // A body need not be indented, so it takes more to suspect a form.
    return (sawIndentation_ || opener.text == below_.text) && words->lacksCloser(opener.text);
  });
}

const Lexeme* Stream::peekOnLine() const {
  const Lexeme* next = firstCode(next_);
  return next != nullptr && next->start.line == end_.line ? next : nullptr;
}

std::optional<Lexeme> Stream::ahead(size_t count) const {
  const Lexeme* next = firstCode(next_);
  if (next == nullptr) {
    return lineBelow_ && count < lineBelow_->tokens.size()
               ? std::optional(lexemeOf(*lineBelow_, lineBelow_->tokens[count]))
               : std::nullopt;
  }
  const size_t index = next->index + count;
  return index < limit.value_or(unit.lexemes().size()) ? std::optional(unit.lexemes()[index])
                                                       : std::nullopt;
}

bool Stream::nextTouches(std::string_view sign) const {
  const auto second = ahead();
  return second && isSign(&*second, sign) && second->start == ahead(0)->end();
}

Lexeme Stream::take() {
  if (firstCode(next_) == nullptr) unit.takeLine();
  lineBelow_.reset();
  passBadCharacters();
  const Lexeme taken = unit.lexemes()[next_++];
  end_ = taken.end();
  return taken;
}

void Stream::skipLine() {
  for (const auto lexemes = unit.lexemes();
       next_ < limit.value_or(lexemes.size()) && lexemes[next_].start.line == end_.line; ++next_) {
    end_ = lexemes[next_].end();
  }
}

void Stream::skipRest() {
  next_ = unit.lexemes().size();
  end_ = unit.lexemes().back().end();
}

void Stream::passBadCharacters() {
  const auto lexemes = unit.lexemes();
  for (; next_ < lexemes.size() && isSkipped(lexemes[next_].kind); ++next_) {
    const Lexeme& bad = lexemes[next_];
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
