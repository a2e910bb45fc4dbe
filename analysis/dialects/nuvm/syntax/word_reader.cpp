#include "analysis/dialects/nuvm/syntax/word_reader.h"

#include <cassert>

#include "analysis/dialects/nuvm/syntax/word_checks.h"

namespace polyasm::nuvm {

const TokenView* WordReader::peek() {
  const auto tokens = unit_.tokens();
  while (next_ < tokens.size() && tokens[next_].is(Kind::Comment)) ++next_;
  return next_ < tokens.size() ? &tokens[next_] : nullptr;
}

bool WordReader::nextIsLast() const {
  const auto tokens = unit_.tokens();
  return next_ + 1 == tokens.size() || tokens[next_ + 1].is(Kind::Comment);
}

std::optional<TokenView> WordReader::peekBelow() {
  while (const auto line = unit_.peekLine()) {
    if (!line->tokens.empty() && !line->tokens[0].is(Kind::Comment))
      return TokenView::of(*line, line->tokens[0]);
    unit_.takeLine();
  }
  return std::nullopt;
}

Word WordReader::take() {
  if (peek() == nullptr) unit_.takeLine();
  assert(next_ < unit_.tokens().size() && !unit_.tokens()[next_].is(Kind::Comment));
  const TokenIndex first = next_++;
  // If the word is a string that continues below, take its other lines and their first tokens.
  while (next_ == unit_.tokens().size() && unit_.lines().back().endState == kInString &&
         unit_.takeLine()) {
    if (next_ < unit_.tokens().size()) ++next_;
  }
  Word word = wordAt(unit_, first);
  word.flawed = reportFlaw(context_, word);
  return word;
}

}  // namespace polyasm::nuvm
