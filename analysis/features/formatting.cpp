#include "analysis/features/formatting.h"

#include <algorithm>
#include "analysis/advisor.h"
#include "analysis/document.h"
#include "analysis/language.h"
#include "lexer/unicode.h"

namespace polyasm {
namespace {

constexpr uint32_t kTabStop = 8;
constexpr uint32_t kCommentGap = 2;
/// Code that is wider than this does not push the comments of its neighbours out.
constexpr uint32_t kWidestAligned = 60;

bool isBlank(std::string_view text) {
  return text.find_first_not_of(" \t") == std::string_view::npos;
}

/// The cell at which text ends if it starts at `column`.
uint32_t cellsAfter(uint32_t column, std::string_view text) {
  while (!text.empty()) {
    const Character character = firstCharacter(text);
    column += text[0] == '\t' ? kTabStop - column % kTabStop
                              : static_cast<uint32_t>(displayWidth(character.value));
    text.remove_prefix(character.bytes);
  }
  return column;
}

struct Line {
  enum class Sort : uint8_t { Untouched, Blank, Comment, Code };

  Sort sort = Sort::Untouched;
  /// Byte offsets: of the first token, and of the ends of the code and of the last token.
  uint32_t begin = 0;
  uint32_t codeEnd = 0;
  uint32_t end = 0;
  /// Of the comment that ends the line, if blanks come before it.
  std::optional<uint32_t> comment;
  uint32_t indent = 0;
  uint32_t commentColumn = 0;
  /// A comment on its own that goes on from the trailing one above.
  bool followsComment = false;
};

class Formatter {
 public:
  Formatter(const Document& document, std::optional<uint32_t> step)
      : document_(document),
        text_(document.text()),
        indents_(document.language().advisor().indents(document, step)),
        lines_(text_.lineCount()) {
    for (uint32_t first = 0, number = 0; number < lines_.size(); ++number) {
      if (!document.lines().at(number).endsUnit) continue;
      if (parses(first, number)) {
        for (uint32_t each = first; each <= number; ++each) measure(each);
      }
      first = number + 1;
    }
    alignComments();
  }

  void appendEdits(uint32_t number, std::vector<TextEdit>& edits) const {
    const Line& line = lines_[number];
    const std::string_view text = text_.line(number);
    const auto setBlanks = [&](uint32_t from, uint32_t to, uint32_t count) {
      const std::string blanks(count, ' ');
      const std::string_view present = text.substr(from, to - from);
      if (present != blanks && isBlank(present))
        edits.push_back({{{number, from}, {number, to}}, blanks});
    };
    if (line.sort == Line::Sort::Untouched) return;
    if (line.sort != Line::Sort::Blank)
      setBlanks(0, line.begin, line.followsComment ? line.commentColumn : line.indent);
    if (line.comment)
      setBlanks(line.codeEnd, *line.comment, line.commentColumn - codeWidth(number));
    setBlanks(line.end, static_cast<uint32_t>(text.size()), 0);
  }

 private:
  bool parses(uint32_t first, uint32_t last) const {
    for (uint32_t number = first; number <= last; ++number) {
      const LinePlace place = document_.lines().find(number);
      if (std::ranges::count(document_.lines().page(place.page).diagnostics[place.row],
                             Severity::Error, &Diagnostic::severity) > 0)
        return false;
    }
    return true;
  }

  /// Whether the line's last token goes on below.
  bool runsOn(uint32_t number) const {
    while (++number < lines_.size()) {
      const auto tokens = text_.lexedLine(number).tokens;
      if (!tokens.empty()) return tokens[0].continued();
    }
    return false;
  }

  void measure(uint32_t number) {
    Line& line = lines_[number];
    const Spots spots = spotsOn(document_, number);
    if (spots.empty()) {
      line.sort = Line::Sort::Blank;
      return;
    }
    const Spot& last = spots.back();
    const bool commentOnly = std::ranges::all_of(spots, &Spot::comment);
    line.begin = spots[0].range.start.column;
    const std::string_view text = text_.line(number);
    if (spots[0].continued || !isBlank(text.substr(0, line.begin)) || !indents_[number] ||
        (commentOnly && runsOn(number)))
      return;
    line.sort = commentOnly ? Line::Sort::Comment : Line::Sort::Code;
    // A comment at the margin stays there.
    line.indent = commentOnly && line.begin == 0 ? 0 : *indents_[number];
    line.end = last.range.end.column;
    if (commentOnly) {
      const uint32_t column = cellsAfter(0, text.substr(0, line.begin));
      const Line* above = number > 0 ? &lines_[number - 1] : nullptr;
      const auto start = above == nullptr        ? std::nullopt
                         : above->followsComment ? above->begin
                                                 : above->comment;
      line.followsComment =
          start && cellsAfter(0, text_.line(number - 1).substr(0, *start)) == column;
    } else if (last.comment && !runsOn(number)) {
      line.codeEnd = spots[spots.size() - 2].range.end.column;
      const std::string_view gap =
          text.substr(line.codeEnd, last.range.start.column - line.codeEnd);
      if (!gap.empty() && isBlank(gap)) line.comment = last.range.start.column;
    }
  }

  uint32_t codeWidth(uint32_t number) const {
    const Line& line = lines_[number];
    return cellsAfter(line.indent,
                      text_.line(number).substr(line.begin, line.codeEnd - line.begin));
  }

  /// The trailing comments of a paragraph share a column.
  void alignComments() {
    for (uint32_t first = 0, end = 0; first < lines_.size(); first = end + 1) {
      uint32_t widest = 0;
      for (end = first; end < lines_.size() && lines_[end].sort != Line::Sort::Blank; ++end) {
        if (lines_[end].comment && codeWidth(end) <= kWidestAligned)
          widest = std::max(widest, codeWidth(end));
      }
      for (uint32_t number = first; number < end; ++number) {
        Line& line = lines_[number];
        if (line.comment) line.commentColumn = std::max(widest, codeWidth(number)) + kCommentGap;
        if (line.followsComment) line.commentColumn = lines_[number - 1].commentColumn;
      }
    }
  }

  const Document& document_;
  const SourceText& text_;
  Indents indents_;
  std::vector<Line> lines_;
};

}  // namespace

std::vector<TextEdit> formatting(const Document& document, std::optional<uint32_t> step,
                                 uint32_t first, uint32_t last) {
  const Formatter formatter(document, step);
  std::vector<TextEdit> edits;
  for (uint32_t line = first; line <= last && line < document.text().lineCount(); ++line)
    formatter.appendEdits(line, edits);
  return edits;
}

}  // namespace polyasm
