#include "analysis/syntax/unit.h"

#include <algorithm>
#include <cassert>

namespace polyasm {

const LexedLine& Unit::lineOf(const TokenView& token) const {
  const auto found = std::ranges::lower_bound(lines_, token.start.line, {}, &LexedLine::number);
  assert(found != lines_.end() && found->number == token.start.line);
  return *found;
}

bool Unit::takeLine() {
  if (!hasLine(nextLine_)) return false;
  append(text_->lexedLine(nextLine_++));
  dependencies_.nextLine = false;
  return true;
}

void Unit::append(const LexedLine& line) {
  lines_.push_back(line);
  auto index = static_cast<TokenIndex>(tokens_.size());
  // Growing by doubling could waste much memory on one huge line.
  if (line.tokens.size() > tokens_.capacity()) tokens_.reserve(index + line.tokens.size());
  for (const Token token : line.tokens)
    tokens_.emplace_back() = TokenView::of(line, token, index++);
}

std::optional<LexedLine> Unit::peekLine() {
  if (!hasLine(nextLine_)) return std::nullopt;
  dependencies_.nextLine = true;
  return text_->lexedLine(nextLine_);
}

std::optional<LexedLine> Unit::lookAhead(uint32_t distance) {
  assert(distance > 0);
  dependencies_.linesAhead = true;
  const uint32_t line = nextLine_ + distance - 1;
  if (distance > kMaxLookAhead || !hasLine(line)) return std::nullopt;
  return text_->lexedLine(line);
}

TokenIndex Unit::unread(TokenIndex next, std::span<const TokenView> tokens) {
  if (tokens.size() > next) {
    const size_t room = std::max(tokens.size(), tokens_.size());
    tokens_.insert(tokens_.begin(), room, {});
    for (TokenIndex index = 0; index < tokens_.size(); ++index) tokens_[index].index = index;
    next += static_cast<TokenIndex>(room);
  }
  const auto first = static_cast<TokenIndex>(next - tokens.size());
  for (TokenIndex index = first; index < next; ++index) {
    tokens_[index] = tokens[index - first];
    tokens_[index].index = index;
  }
  return first;
}

void Unit::begin(uint32_t line) {
  assert(hasLine(line));
  lines_.clear();
  tokens_.clear();
  dependencies_ = {};
  nextLine_ = line;
  takeLine();
}

void Unit::beginAlone(const LexedLine& line) {
  assert(text_ == nullptr);
  lines_.clear();
  tokens_.clear();
  append(line);
}

void Unit::skipTo(uint32_t line) {
  assert(nextLine_ <= line && hasLine(line));
  nextLine_ = line;
}

}  // namespace polyasm
