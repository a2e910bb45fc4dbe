#include "lexer/text/source_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "lexer/support/unicode.h"

namespace polyasm {
namespace {

/// The offset just past each line. If `last`, the text ends the document, so what follows its final
/// terminator is a line too.
std::vector<uint32_t> lineEnds(std::string_view text, bool last) {
  std::vector<uint32_t> ends;
  size_t lf = text.find('\n');
  size_t cr = text.find('\r');
  while (lf != cr && ends.size() <= kMaxLines) {
    const size_t end = (cr < lf && cr + 1 != lf ? cr : lf) + 1;
    ends.push_back(static_cast<uint32_t>(end));
    if (lf < end) lf = text.find('\n', end);
    if (cr < end) cr = text.find('\r', end);
  }
  if (last) ends.push_back(static_cast<uint32_t>(text.size()));
  return ends;
}

}  // namespace

void requireFit(size_t bytes, size_t lines) {
  if (lines > kMaxLines)
    throw std::length_error(fmt::format("the text has more than the limit of {} lines", kMaxLines));
  if (bytes <= kMaxTextBytes) return;
  throw std::length_error(
      fmt::format("the text is larger than the limit of {} MiB", (kMaxTextBytes + 1) >> 20U));
}

std::array<uint32_t, SourceText::Page::kTallies> SourceText::Page::tallies() const {
  return {static_cast<uint32_t>(std::ranges::count(states, false, &LineState::lexed))};
}

void SourceText::Page::compact() {
  text.compact();
  tokens.compact();
}

void SourceText::Page::append(const Page& other, uint32_t row) {
  text.replace(size(), other.text[row]);
  tokens.replace(size(), other.tokens[row]);
  states.push_back(other.states[row]);
}

void SourceText::Page::appendBlank(std::string_view line, LexState endState) {
  text.replace(size(), line);
  states.push_back({endState, false});
}

SourceText::SourceText(std::string_view text) : size_(text.size()) {
  requireFit(size_);
  const std::vector<uint32_t> ends = lineEnds(text, true);
  requireFit(size_, ends.size());
  replaceLines(0, 1, text, ends);
}

Position SourceText::end() const {
  const uint32_t last = lineCount() - 1;
  return {last, static_cast<uint32_t>(line(last).size())};
}

Position SourceText::clamp(Position position) const {
  if (position.line >= lineCount()) return end();
  const auto length = static_cast<uint32_t>(line(position.line).size());
  return {position.line, std::min(position.column, length)};
}

std::string SourceText::slice(Range range) const {
  const Position from = clamp(range.start);
  const Position to = std::max(from, clamp(range.end));
  std::string text;
  for (uint32_t number = from.line; number <= to.line; ++number) {
    const LexedLine whole = lexedLine(number);
    const size_t begin = number == from.line ? from.column : 0;
    const size_t stop = number == to.line ? to.column : whole.text.size();
    text += whole.text.substr(begin, stop - begin);
    if (number != to.line) text += whole.terminator;
  }
  return text;
}

std::string SourceText::prefix(size_t maxBytes) const {
  std::string text;
  for (uint32_t number = 0; number < lineCount() && text.size() < maxBytes; ++number) {
    const LexedLine whole = lexedLine(number);
    text += whole.text.substr(0, maxBytes - text.size());
    text += whole.terminator.substr(0, maxBytes - text.size());
  }
  return text;
}

LineChange SourceText::replace(Range range, std::string_view replacement, LineObserver* observer) {
  const auto [from, to] = std::minmax({clamp(range.start), clamp(range.end)});
  const LexedLine last = lexedLine(to.line);
  std::string text(line(from.line).substr(0, from.column));
  text.append(replacement).append(last.text.substr(to.column)).append(last.terminator);

  uint32_t first = from.line;
  if (first > 0 && text.starts_with('\n') && lexedLine(first - 1).terminator == "\r") {
    // The LF joins the CR above it into one terminator.
    text.insert(0, std::string(line(--first)) + '\r');
  }

  size_t size = size_ + text.size();
  for (uint32_t number = first; number <= to.line; ++number) {
    const LexedLine removed = lexedLine(number);
    size -= removed.text.size() + removed.terminator.size();
  }
  const std::vector<uint32_t> ends = lineEnds(text, to.line + 1 == lineCount());
  requireFit(size, lineCount() - (to.line - first + 1) + ends.size());
  size_ = size;

  if (observer != nullptr) {
    for (uint32_t number = first; number <= to.line; ++number) dropLine(number, *observer);
  }
  return replaceLines(first, to.line - first + 1, text, ends);
}

LineChange SourceText::replaceLines(uint32_t first, uint32_t removed, std::string_view text,
                                    std::span<const uint32_t> ends) {
  const LexState endState = lexedLine(first + removed - 1).endState;
  const LineChange change{first, removed, static_cast<uint32_t>(ends.size())};
  lines_.replace(change, [&](Page& page, uint32_t i) {
    const uint32_t begin = i == 0 ? 0 : ends[i - 1];
    page.appendBlank(text.substr(begin, ends[i] - begin), endState);
  });
  return change;
}

void SourceText::dropLine(uint32_t number, LineObserver& observer) {
  const auto [id, row] = lines_.find(number);
  if (!lines_.page(id).states[row].lexed) return;
  observer.lineDropped(lexedLine(number));
  lines_.editPage(id).states[row].lexed = false;
}

void SourceText::dropTokens(LineObserver& observer) {
  for (uint32_t number = 0; number < lineCount(); ++number) dropLine(number, observer);
}

void SourceText::relex(const Lexer& lexer, LineObserver& observer) {
  uint32_t done = 0;
  while (const auto next = lines_.nextTallied(Page::kUnlexed, done)) {
    done = relexFrom(*next, lexer, observer);
  }
}

/// Returns the first line that needed no lexing.
uint32_t SourceText::relexFrom(uint32_t number, const Lexer& lexer, LineObserver& observer) {
  LexState state = number == 0 ? 0 : lexedLine(number - 1).endState;
  std::vector<Token> tokens;
  for (; number < lineCount(); ++number) {
    const auto [id, row] = lines_.find(number);
    if (lines_.page(id).states[row].lexed) break;
    Page& page = lines_.editPage(id);
    RawLine raw = page.line(row);
    if (number == 0 && raw.text.starts_with(kByteOrderMark)) raw.begin = kByteOrderMark.size();

    tokens.clear();
    state = lexer.lex(raw, state, tokens);
    const bool stateChanged = state != page.states[row].endState;
    page.tokens.replace(row, tokens);
    page.states[row] = {state, true};
    if (row + 1 == page.size()) page.compact();

    observer.lineLexed({number, raw.text, raw.terminator, tokens, state});
    if (stateChanged && number + 1 < lineCount()) dropLine(number + 1, observer);
  }
  return number;
}

}  // namespace polyasm
