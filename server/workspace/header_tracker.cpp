#include "server/workspace/header_tracker.h"

#include <algorithm>

#include "analysis/dialects/common/syntax/code_sample.h"

namespace polyasm {
namespace {

/// The first line from `line` on that is no header line, or else `limit`.
uint32_t skipHeaderLines(const SourceText& text, uint32_t line, uint32_t limit) {
  while (line < limit && isHeaderLine(text.line(line))) ++line;
  return line;
}

}  // namespace

void HeaderTracker::measure(const SourceText& text) {
  lines_ = skipHeaderLines(text, 0, text.lineCount());
}

void HeaderTracker::followEdit(const SourceText& text, Range range, uint32_t linesBefore) {
  if (range.start.line > lines_) return;
  const uint32_t count = text.lineCount();
  const uint32_t first = std::min(range.start.line, count);
  if (range.end.line >= lines_) {
    lines_ = skipHeaderLines(text, first, count);
    return;
  }
  // The edit lies within the header, so the lines below it are known and have only moved.
  const uint32_t pastEdit = range.end.line + 1 + count - linesBefore;
  const uint32_t firstCode = skipHeaderLines(text, first, pastEdit);
  lines_ = firstCode < pastEdit ? firstCode : lines_ + count - linesBefore;
}

uint32_t HeaderTracker::omittedLines() const { return std::max(lines_, kTopLines) - kTopLines; }

TextStart HeaderTracker::startOf(const SourceText& text, size_t bytes) const {
  TextStart start;
  for (uint32_t number = 0; number < text.lineCount(); ++number) {
    const LexedLine line = text.lexedLine(number);
    // A byte-order mark may come before the part of a header line that detection looks at.
    start.text += line.text.substr(0, number < lines_ ? std::min(bytes, 2 * kSampleBytes) : bytes);
    if (start.text.size() >= bytes) return start;
    start.text += line.terminator;
    if (number + 1 == kTopLines) number += omittedLines();
  }
  start.isWhole = true;
  return start;
}

}  // namespace polyasm
