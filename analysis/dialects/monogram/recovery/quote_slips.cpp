#include "analysis/dialects/monogram/recovery/quote_slips.h"

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <utility>

#include "analysis/syntax/unit.h"
#include "lexer/dialects/monogram/lexer.h"
#include "lexer/dialects/monogram/strings.h"
#include "lexer/support/ascii.h"

namespace polyasm::monogram {
namespace {

/// Only so many errors are looked into, which bounds the work.
constexpr size_t kMostQuoteErrors = 20;

size_t indentOf(std::string_view line) { return line.find_first_not_of(" \t"); }

/// The empty string that ends a line, or that only a specifier follows.
std::optional<TokenView> finalEmptyString(const LexedLine& line, const Quote& quote) {
  auto tokens = line.tokens;
  if (tokens.size() > 1 && tokens.back().is(Kind::Identifier) &&
      tokens[tokens.size() - 2].end() == tokens.back().begin())
    tokens = tokens.first(tokens.size() - 1);
  if (tokens.empty() || !tokens.back().is(Kind::String)) return std::nullopt;
  const TokenView string = TokenView::of(line, tokens.back());
  const bool matches =
      readOpening(string.text)->quote == &quote && stringValue(string.text).empty();
  return matches ? std::optional(string) : std::nullopt;
}

/// Whether the lines above three quotes are indented like text that they close, and the line below
/// is indented too little to be text that they open.
bool standsLikeClosing(const SourceText& text, const TokenView& quotes) {
  const auto [line, column] = quotes.start;
  if (line == 0 || indentOf(text.line(line - 1)) < column) return false;
  for (uint32_t below = line + 1; below < std::min(line + kMaxLookAhead, text.lineCount());
       ++below) {
    const size_t indent = indentOf(text.line(below));
    if (indent != std::string_view::npos) return indent < column;
  }
  return column > 0;
}

/// If three quotes that start a line were meant to close a string, gives the error for its opening.
std::optional<Diagnostic> findShortOpening(const SourceText& text, const TokenView& closing) {
  const Quote& quote = *readOpening(closing.text)->quote;
  Diagnostic found{{}, Severity::Error, Code::UnclosedString};
  found.related.push_back({closing.range(), "its closing quotes are here"});
  uint32_t number = closing.start.line;
  for (const uint32_t first = number - std::min(number, kMaxLookAhead); number-- > first;) {
    const LexedLine line = text.lexedLine(number);
    if (const auto two = finalEmptyString(line, quote)) {
      found.range = two->range();
      found.message = "a string of several lines opens with three quotes, not two";
      const Range second = two->part(two->text.size() - quote.closer.size(), two->text.size());
      found.fixes.push_back(
          {"Make it three quotes", {{second, std::string(quote.opener).append(quote.opener)}}});
      return found;
    }
    if (indentOf(line.text) >= closing.start.column) continue;
    if (line.tokens.empty() || !standsLikeClosing(text, closing)) break;
    found.range = TokenView::of(line, line.tokens.back()).range();
    found.message = "the text below lacks its three opening quotes, which must end this line";
    return found;
  }
  return std::nullopt;
}

/// Returns whether the error on that line comes of a short opening, and so has been replaced.
bool traceShortOpening(const SourceText& text, uint32_t line, std::vector<Diagnostic>& found) {
  const uint32_t end = std::min(line + kMaxLookAhead, text.lineCount());
  for (uint32_t number = line - std::min(line, kMaxLookAhead); number < end; ++number) {
    const LexedLine closing = text.lexedLine(number);
    if (closing.tokens.empty() || !closing.tokens[0].is(Kind::LinesStart)) continue;
    auto opening = findShortOpening(text, TokenView::of(closing, closing.tokens[0]));
    if (!opening) continue;
    const uint32_t first = opening->range.start.line;
    uint32_t last = number;
    while (last + 1 < end && text.lexedLine(last).endState != 0) ++last;
    if (line < first || line > last) continue;
    std::erase_if(found, [&](const Diagnostic& each) {
      return first <= each.range.start.line && each.range.start.line <= last;
    });
    found.push_back(std::move(*opening));
    return true;
  }
  return false;
}

/// Whether a quote touches what comes before it as a closing quote does.
bool touchesText(const SourceText& text, Position quote) {
  constexpr ByteSet kBeforeOpening(" \t([{=:,;.");
  return quote.column > 0 && !kBeforeOpening.contains(text.line(quote.line)[quote.column - 1]);
}

void pointToShortClosing(const SourceText& text, Diagnostic& unclosed) {
  const LexedLine opening = text.lexedLine(unclosed.range.start.line);
  if (!opening.tokens.back().is(Kind::LinesStart)) return;
  const std::string_view closer = readOpening(opening.textOf(opening.tokens.back()))->quote->closer;
  const uint32_t end = std::min(opening.number + kMaxLookAhead, text.lineCount());
  for (uint32_t number = opening.number + 1; number < end; ++number) {
    const std::string_view line = text.line(number);
    const size_t at = line.find(std::string(closer).append(closer));
    if (at == std::string_view::npos) continue;
    const auto column = static_cast<uint32_t>(at);
    unclosed.related.push_back({{{number, column}, {number, static_cast<uint32_t>(line.size())}},
                                "these quotes do not close it"});
    return;
  }
}

}  // namespace

void traceUnclosedStrings(const SourceText& text, std::vector<Diagnostic>& found) {
  // For each line, where its unclosed string or interpolation starts.
  std::map<uint32_t, Position> unclosed;
  for (const Diagnostic& each : found) {
    const Position start = each.range.start;
    const bool interpolation =
        each.code == Code::UnclosedBracket && text.line(start.line)[start.column] == '\\';
    if (each.code == Code::UnclosedString || interpolation) unclosed.emplace(start.line, start);
  }
  std::erase_if(found, [&](const Diagnostic& each) {
    const auto string = unclosed.find(each.range.start.line);
    if (string == unclosed.end() || each.code == Code::LabelAsIdentifier ||
        each.code == Code::BadCharacter)
      return false;
    return touchesText(text, string->second) &&
           (each.range.start != string->second || unclosed.contains(string->first - 1));
  });
}

void traceShortQuotes(const SourceText& text, std::vector<Diagnostic>& found) {
  for (size_t i = 0; i < std::min(found.size(), kMostQuoteErrors); ++i) {
    if (found[i].severity != Severity::Error) continue;
    if (traceShortOpening(text, found[i].range.start.line, found)) return;
    if (found[i].code == Code::UnclosedString) pointToShortClosing(text, found[i]);
  }
}

}  // namespace polyasm::monogram
