#include "server/cli/excerpt.h"

#include <algorithm>
#include <string_view>

#include "lexer/support/unicode.h"
#include "server/platform/printable.h"

namespace polyasm {
namespace {

constexpr size_t kTabStop = 8;
constexpr size_t kMaxShownBytes = 160;
constexpr size_t kBytesBeforeMark = 60;
constexpr std::string_view kEllipsis = "...";

/// Moves an offset back to the start of the character that it is in.
size_t characterStart(std::string_view line, size_t at) {
  if (at >= line.size()) return line.size();
  for (size_t back = 1; back <= std::min<size_t>(at, 3); ++back) {
    if (firstCharacter(line.substr(at - back)).bytes > back) return at - back;
  }
  return at;
}

/// Appends source text to `shown`, which is `cells` wide, and returns the new width.
size_t show(std::string_view source, std::string& shown, size_t cells) {
  while (!source.empty()) {
    const Character character = firstCharacter(source);
    const std::string_view bytes = source.substr(0, character.bytes);
    const std::string piece =
        bytes == "\t" ? std::string(kTabStop - cells % kTabStop, ' ') : printable(bytes);
    cells += piece == bytes ? static_cast<size_t>(displayWidth(character.value)) : piece.size();
    shown += piece;
    source.remove_prefix(character.bytes);
  }
  return cells;
}

}  // namespace

Excerpt excerptOf(const SourceText& text, Range range) {
  const Position start = text.clamp(range.start);
  const std::string_view line = text.line(start.line);
  const bool cropStart = line.size() > kMaxShownBytes && start.column > kBytesBeforeMark;
  const size_t from = cropStart ? characterStart(line, start.column - kBytesBeforeMark) : 0;
  const size_t to = characterStart(line, from + kMaxShownBytes);
  const size_t markEnd =
      range.end.line == start.line ? std::clamp<size_t>(range.end.column, start.column, to) : to;

  Excerpt excerpt;
  if (from > 0) excerpt.text = kEllipsis;
  excerpt.markStart =
      show(line.substr(from, start.column - from), excerpt.text, excerpt.text.size());
  const size_t afterMark =
      show(line.substr(start.column, markEnd - start.column), excerpt.text, excerpt.markStart);
  excerpt.markWidth = std::max<size_t>(afterMark - excerpt.markStart, 1);
  show(line.substr(markEnd, to - markEnd), excerpt.text, afterMark);
  if (to < line.size()) excerpt.text += kEllipsis;
  return excerpt;
}

}  // namespace polyasm
