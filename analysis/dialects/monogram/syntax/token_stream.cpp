#include "analysis/dialects/monogram/syntax/token_stream.h"

#include <fmt/core.h>

#include <algorithm>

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

std::optional<TokenView> TokenStream::afterCompoundDash() {
  if (const auto next = ahead(2); next && !next->is(Kind::Comment)) return next;
  // The label's own line is the first one ahead, unless the unit has it already.
  for (uint32_t distance = atLineBelow() ? 2 : 1; !inInterpolation(); ++distance) {
    const std::optional<LexedLine> line = unit_.lookAhead(distance);
    if (!line) break;
    if (!line->tokens.empty() && !line->tokens[0].is(Kind::Comment))
      return TokenView::of(*line, line->tokens[0]);
  }
  return std::nullopt;
}

TokenView TokenStream::take() {
  if (!hasMore()) unit_.takeLine();
  lineBelow_.reset();
  assert(next_ < unit_.tokens().size());
  if (isSkipped(unit_.tokens()[next_].kind)) skipBadCharacters();
  const TokenView taken = unit_.tokens()[next_++];
  last_ = taken;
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
