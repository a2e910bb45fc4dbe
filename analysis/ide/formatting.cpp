#include "analysis/ide/formatting.h"

#include <algorithm>
#include <string>
#include <utility>
#include "analysis/document.h"
#include "analysis/frontend.h"
#include "analysis/ide/ide_support.h"
#include "lexer/support/unicode.h"

namespace polyasm {
namespace {

constexpr uint32_t kUsualTabWidth = 8;
constexpr uint32_t kCommentGap = 2;
/// Code that is wider than this does not push the comments of its neighbours out.
constexpr uint32_t kWidestAligned = 60;

bool isBlank(std::string_view text) {
  return text.find_first_not_of(" \t") == std::string_view::npos;
}

/// The cell at which text ends if it starts at `column`.
uint32_t cellsAfter(uint32_t column, std::string_view text, uint32_t tabWidth) {
  while (!text.empty()) {
    const Character character = firstCharacter(text);
    column += text[0] == '\t' ? tabWidth - column % tabWidth
                              : static_cast<uint32_t>(displayWidth(character.value));
    text.remove_prefix(character.bytes);
  }
  return column;
}

/// The blanks that start a line: tabs, and then spaces.
struct Margin {
  uint32_t tabs = 0;
  uint32_t spaces = 0;
};

/// One for each line; nothing to leave that line as it is.
using Margins = std::vector<std::optional<Margin>>;

Indents indentsOf(const Document& document, std::optional<uint32_t> step) {
  return document.frontend().ide().indents(document, step);
}

Margins marginsOfSpaces(const Document& document, std::optional<uint32_t> step) {
  Margins margins;
  for (const std::optional<uint32_t>& indent : indentsOf(document, step))
    margins.push_back(indent ? std::optional(Margin{0, *indent}) : std::nullopt);
  return margins;
}

/// A tab stands for each level, and spaces align to a column, so that the text lines up at any tab
/// width. With a step of 0 a dialect gives only the alignment, and a step of 1 adds the levels.
Margins marginsOfTabs(const Document& document) {
  Margins margins = marginsOfSpaces(document, 0);
  const Indents withLevels = indentsOf(document, 1);
  for (size_t line = 0; line < margins.size(); ++line) {
    if (auto& margin = margins[line]) margin->tabs = withLevels[line].value_or(0) - margin->spaces;
  }
  return margins;
}

bool anyLineStartsWithTab(const SourceText& text) {
  for (uint32_t number = 0; number < text.lineCount(); ++number) {
    if (text.line(number).starts_with('\t')) return true;
  }
  return false;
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
  Margin margin;
  uint32_t commentColumn = 0;
  /// The line holds only a comment, which continues the trailing comment above it.
  bool followsComment = false;
  /// The margin puts it under that comment, instead of at its own level.
  bool alignsWithComment = false;
};

class Formatter {
 public:
  Formatter(const Document& document, Margins margins, uint32_t tabWidth)
      : document_(document),
        text_(document.text()),
        margins_(std::move(margins)),
        tabWidth_(tabWidth),
        lines_(text_.lineCount()) {
    for (uint32_t first = 0, number = 0; number < lines_.size(); ++number) {
      if (!document.lines().at(number).endsUnit()) continue;
      if (parses(first, number)) {
        for (uint32_t each = first; each <= number; ++each) measure(each);
      }
      first = number + 1;
    }
    alignComments();
  }

  std::vector<TextEdit> edits(uint32_t first, uint32_t last) const {
    std::vector<TextEdit> found;
    for (uint32_t number = first; number <= last && number < lines_.size(); ++number)
      appendEdits(number, found);
    return found;
  }

  /// Whether more lines start with a tab than start with a space where these margins have a tab.
  /// Spaces that only align do not count, or a second formatting could undo the first.
  bool textUsesTabs() const {
    int64_t lead = 0;
    for (uint32_t number = 0; number < lines_.size(); ++number) {
      const Line& line = lines_[number];
      if (line.sort == Line::Sort::Untouched || line.begin == 0 || line.alignsWithComment) continue;
      if (text_.line(number).starts_with('\t')) {
        ++lead;
      } else if (line.margin.tabs > 0) {
        --lead;
      }
    }
    return lead > 0;
  }

 private:
  void appendEdits(uint32_t number, std::vector<TextEdit>& edits) const {
    const Line& line = lines_[number];
    const std::string_view text = text_.line(number);
    const auto setBlanks = [&](uint32_t from, uint32_t to, uint32_t spaces, uint32_t tabs = 0) {
      const std::string blanks = std::string(tabs, '\t') + std::string(spaces, ' ');
      const std::string_view present = text.substr(from, to - from);
      if (present != blanks && isBlank(present))
        edits.push_back({{{number, from}, {number, to}}, blanks});
    };
    if (line.sort == Line::Sort::Untouched) return;
    if (line.sort != Line::Sort::Blank)
      setBlanks(0, line.begin, line.margin.spaces, line.margin.tabs);
    if (line.comment)
      setBlanks(line.codeEnd, *line.comment, line.commentColumn - codeWidth(number));
    setBlanks(line.end, static_cast<uint32_t>(text.size()), 0);
  }

  bool parses(uint32_t first, uint32_t last) const {
    for (uint32_t number = first; number <= last; ++number) {
      const LinePlace place = document_.lines().find(number);
      if (std::ranges::count(document_.lines().page(place.page).diagnostics[place.row],
                             Severity::Error, &Diagnostic::severity) > 0)
        return false;
    }
    return true;
  }

  void measure(uint32_t number) {
    Line& line = lines_[number];
    const ClassifiedTokens tokens = tokensOn(document_, number);
    if (tokens.empty()) {
      line.sort = Line::Sort::Blank;
      return;
    }
    const ClassifiedToken& last = tokens.back();
    const bool commentOnly = std::ranges::all_of(tokens, &ClassifiedToken::isComment);
    line.begin = tokens[0].start.column;
    const std::string_view text = text_.line(number);
    const std::optional<Margin>& margin = margins_[number];
    if (tokens[0].continued || !isBlank(text.substr(0, line.begin)) || !margin ||
        (commentOnly && lastTokenContinues(document_, number)))
      return;
    line.sort = commentOnly ? Line::Sort::Comment : Line::Sort::Code;
    // A comment at the margin stays there.
    line.margin = commentOnly && line.begin == 0 ? Margin() : *margin;
    line.end = last.end().column;
    if (commentOnly) {
      const uint32_t column = cellsAfter(0, text.substr(0, line.begin), tabWidth_);
      const Line* above = number > 0 ? &lines_[number - 1] : nullptr;
      const auto start = above == nullptr        ? std::nullopt
                         : above->followsComment ? above->begin
                                                 : above->comment;
      line.followsComment =
          start && cellsAfter(0, text_.line(number - 1).substr(0, *start), tabWidth_) == column;
    } else if (last.isComment() && !lastTokenContinues(document_, number)) {
      line.codeEnd = tokens[tokens.size() - 2].end().column;
      const std::string_view gap = text.substr(line.codeEnd, last.start.column - line.codeEnd);
      if (!gap.empty() && isBlank(gap)) line.comment = last.start.column;
    }
  }

  uint32_t widthOf(Margin margin) const { return margin.tabs * tabWidth_ + margin.spaces; }

  uint32_t codeWidth(uint32_t number) const {
    const Line& line = lines_[number];
    return cellsAfter(widthOf(line.margin),
                      text_.line(number).substr(line.begin, line.codeEnd - line.begin), tabWidth_);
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
        if (line.followsComment) alignUnder(lines_[number - 1], line);
      }
    }
  }

  void alignUnder(const Line& above, Line& line) const {
    line.commentColumn = above.commentColumn;
    // A comment that its own level puts there must keep that margin, as the two look alike.
    if (widthOf(line.margin) == line.commentColumn) return;
    line.margin = {above.margin.tabs, line.commentColumn - above.margin.tabs * tabWidth_};
    line.alignsWithComment = true;
  }

  const Document& document_;
  const SourceText& text_;
  Margins margins_;
  uint32_t tabWidth_;
  std::vector<Line> lines_;
};

}  // namespace

bool hasMergeConflict(const SourceText& text) {
  bool opened = false;
  for (uint32_t number = 0; number < text.lineCount(); ++number) {
    if (opened && text.line(number).starts_with(">>>>>>> ")) return true;
    opened = opened || text.line(number).starts_with("<<<<<<< ");
  }
  return false;
}

std::vector<TextEdit> formatting(const Document& document, const FormatSettings& settings,
                                 uint32_t first, uint32_t last) {
  if (hasMergeConflict(document.text())) return {};
  if (settings.tabs.value_or(anyLineStartsWithTab(document.text()))) {
    const Formatter withTabs(document, marginsOfTabs(document),
                             settings.indent.value_or(kUsualTabWidth));
    if (settings.tabs.has_value() || withTabs.textUsesTabs()) return withTabs.edits(first, last);
  }
  return Formatter(document, marginsOfSpaces(document, settings.indent), kUsualTabWidth)
      .edits(first, last);
}

}  // namespace polyasm
