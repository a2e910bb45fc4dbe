#include "analysis/dialects/nuvm/word_reader.h"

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
    if (!line->tokens.empty() && !line->tokens[0].is(Kind::Comment)) {
      return TokenView{.text = line->textOf(line->tokens[0]), .kind = line->tokens[0].kind()};
    }
    unit_.takeLine();
  }
  return std::nullopt;
}

SourceWord WordReader::take() {
  if (peek() == nullptr) unit_.takeLine();
  SourceWord word{*peek()};
  ++next_;
  // Only a line's last token can be a string that goes on.
  while (next_ == unit_.tokens().size() && unit_.lines().back().endState == kInString &&
         unit_.takeLine()) {
    if (next_ < unit_.tokens().size()) ++next_;
  }
  word.last = unit_.tokens()[next_ - 1].end();
  word.flawed = reportFlaw(unit_, word);
  return word;
}

}  // namespace polyasm::nuvm
