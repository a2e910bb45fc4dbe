#include "analysis/flow/text_shift.h"

#include <algorithm>
#include <string>

#include "lexer/text/source_text.h"

namespace polyasm {
namespace {

/// Where the first `length` bytes of a text end, if it starts at `position`.
Position positionAfter(Position position, std::string_view text, size_t length) {
  for (size_t at = 0; at < length; ++at) {
    const bool endsLine = text[at] == '\n' || (text[at] == '\r' && text.substr(at, 2) != "\r\n");
    position =
        endsLine ? Position{position.line + 1, 0} : Position{position.line, position.column + 1};
  }
  return position;
}

}  // namespace

TextShift::TextShift(const SourceText& text, Range range, std::string_view replacement) {
  const std::string old = text.slice(range);
  const size_t shorter = std::min(old.size(), replacement.size());
  size_t tail = 0;
  while (tail < shorter && old.rbegin()[tail] == replacement.rbegin()[tail]) ++tail;
  size_t head = 0;
  while (head + tail < shorter && old[head] == replacement[head]) ++head;
  replaced_ = {positionAfter(range.start, old, head),
               positionAfter(range.start, old, old.size() - tail)};
  end_ = positionAfter(range.start, replacement, replacement.size() - tail);
}

/// For a position that is not before the edit.
Position TextShift::movedPast(Position position) const {
  if (position < replaced_.end) return end_;
  if (position.line == replaced_.end.line)
    return {end_.line, end_.column + (position.column - replaced_.end.column)};
  return {end_.line + (position.line - replaced_.end.line), position.column};
}

Range TextShift::moved(Range range) const {
  const Position start = range.start < replaced_.start ? range.start : movedPast(range.start);
  const Position end = range.end <= replaced_.start ? range.end : movedPast(range.end);
  return {start, std::max(start, end)};
}

}  // namespace polyasm
