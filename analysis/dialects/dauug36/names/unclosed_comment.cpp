#include "analysis/dialects/dauug36/names/unclosed_comment.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <string>

#include "analysis/dialects/common/names/swallowed_names.h"
#include "lexer/support/ascii.h"

namespace polyasm::dauug36 {
namespace {

/// Visits each run of `members` from `from` to the end of the text.
template <class Visit>
void forEachRun(const SourceText& text, Position from, const ByteSet& members, Visit visit) {
  const ByteSet others = ~members;
  for (; from.line < text.lineCount(); from = {from.line + 1, 0}) {
    const std::string_view line = text.line(from.line);
    size_t at = others.skip(line, from.column);
    while (at < line.size()) {
      const size_t end = members.skip(line, at);
      visit(Position{from.line, static_cast<uint32_t>(at)}, line.substr(at, end - at));
      at = others.skip(line, end);
    }
  }
}

/// The run of `)` that was probably meant to close the comment: the first of those whose length is
/// nearest to `needed`.
std::optional<RelatedPlace> nearMiss(const SourceText& text, Position opening, uint32_t needed) {
  const auto gap = [&](uint32_t length) {
    return std::max(length, needed) - std::min(length, needed);
  };
  Position best;
  uint32_t bestLength = 0;
  forEachRun(text, opening, ByteSet(")"), [&](Position start, std::string_view run) {
    const auto length = static_cast<uint32_t>(run.size());
    if (bestLength != 0 && gap(length) >= gap(bestLength)) return;
    best = start;
    bestLength = length;
  });
  if (bestLength == 0) return std::nullopt;
  return RelatedPlace{{best, {best.line, best.column + bestLength}},
                      fmt::format("this run has {}, not {}", bestLength, needed)};
}

}  // namespace

void checkUnclosedComment(const Document& document, std::vector<Diagnostic>& found) {
  const SourceText& text = document.text();
  const uint32_t needed = text.lexedLine(text.lineCount() - 1).endState;
  if (needed == 0) return;
  const Position opening = lastOpening(text);
  dropSwallowedNames(document, opening, found);

  Diagnostic& unclosed = found.emplace_back(Diagnostic{
      {opening, {opening.line, opening.column + needed}},
      Severity::Error,
      Code::UnclosedComment,
      fmt::format(R"x(this comment is never closed; it needs a run of exactly {} ")")x", needed)});
  const std::string closer(needed, ')');
  if (auto miss = nearMiss(text, opening, needed)) {
    unclosed.fixes.push_back(
        {fmt::format("Close the comment at the run on line {}", miss->range.start.line + 1),
         {{miss->range, closer}}});
    unclosed.related.push_back(std::move(*miss));
  }
  const Position lineEnd = text.clamp({opening.line, ~0U});
  unclosed.fixes.push_back(
      {"Close the comment at the end of its line", {{{lineEnd, lineEnd}, " " + closer}}});
}

}  // namespace polyasm::dauug36
