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

Fix closeAtLineEnd(const SourceText& text, uint32_t line, const std::string& closer) {
  const Position end = text.clamp({line, ~0U});
  return {"Close the comment at the end of its line", {{{end, end}, " " + closer}}};
}

/// The end of a comment from a line above, if that holds the start of another comment.
std::optional<Range> endOfSecondComment(const LexedLine& line) {
  if (line.tokens.empty() || !line.tokens[0].continued() ||
      (line.tokens.size() == 1 && line.endState != 0))
    return std::nullopt;
  const TokenView rest = TokenView::of(line, line.tokens[0]);
  const size_t opener = rest.text.rfind('(');
  const bool opens = opener != std::string_view::npos &&
                     rest.text.find(')', opener) > rest.text.find_last_not_of(')');
  return opens ? std::optional(rest.part(opener, rest.text.size())) : std::nullopt;
}

}  // namespace

void checkRunawayComment(const Document& document, std::vector<Diagnostic>& found) {
  const SourceText& text = document.text();
  const auto lastLineOf = [&](const Diagnostic& each) {
    return document.lines().unitEnd(each.range.start.line);
  };
  const auto spoiled = std::ranges::find_if(found, [&](const Diagnostic& each) {
    return each.severity <= Severity::Warning && each.code != Code::NonAsciiComment &&
           endOfSecondComment(text.lexedLine(lastLineOf(each)));
  });
  // A stray closer shows that the two comments were meant to nest.
  if (spoiled == found.end() || spoiled->code == Code::StrayCloser) return;
  const uint32_t last = lastLineOf(*spoiled);
  LexedLine first = text.lexedLine(last - 1);
  while (first.tokens.empty() || first.tokens.back().continued())
    first = text.lexedLine(first.number - 1);

  const Range opening = TokenView::of(first, first.tokens.back()).part(0, first.endState);
  Diagnostic runaway{opening,
                     Severity::Warning,
                     Code::UnclosedComment,
                     "this comment is not closed, so it runs on to the end of another",
                     {{*endOfSecondComment(text.lexedLine(last)), "it ends with this one"}},
                     {closeAtLineEnd(text, first.number, std::string(first.endState, ')'))}};
  const auto errors = [&] {
    return std::ranges::count(found, Severity::Error, &Diagnostic::severity);
  };
  const auto errorsBefore = errors();
  std::erase_if(found, [&](const Diagnostic& each) { return lastLineOf(each) == last; });
  dropSwallowedNames(document, opening.start, found, last);
  if (errors() < errorsBefore) runaway.severity = Severity::Error;
  found.push_back(std::move(runaway));
}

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
  unclosed.fixes.push_back(closeAtLineEnd(text, opening.line, closer));
}

}  // namespace polyasm::dauug36
