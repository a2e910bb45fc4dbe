#include "analysis/dialects/common/syntax/code_lines.h"

#include <algorithm>
#include <cassert>

#include "analysis/syntax/unit.h"

namespace polyasm {

std::span<const TokenView> CodeLines::operator[](uint32_t line) {
  const auto [place, isNew] = read_.try_emplace(line);
  if (!isNew) return place->second;
  const LexedLine lexed = text_.lexedLine(line);
  for (TokenIndex index = 0; index < lexed.tokens.size(); ++index) {
    const TokenView token = TokenView::of(lexed, lexed.tokens[index], index);
    if (isCode_(token)) place->second.push_back(token);
  }
  return place->second;
}

Range CodeLines::rangeOf(uint32_t line) {
  const auto code = (*this)[line];
  assert(!code.empty());
  return {code.front().start, code.back().end()};
}

std::optional<uint32_t> CodeLines::above(uint32_t line) {
  for (const uint32_t first = line - std::min(line, kMaxLookAhead); line > first;) {
    if (!(*this)[--line].empty()) return line;
  }
  return std::nullopt;
}

std::optional<uint32_t> CodeLines::below(uint32_t line) {
  for (const uint32_t last = std::min(line + kMaxLookAhead, text_.lineCount() - 1); line < last;) {
    if (!(*this)[++line].empty()) return line;
  }
  return std::nullopt;
}

}  // namespace polyasm
