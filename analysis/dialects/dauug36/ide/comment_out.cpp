#include "analysis/dialects/dauug36/ide/comment_out.h"

#include <set>
#include <string>
#include <utility>

#include "lexer/dialects/dauug36/lexer.h"

namespace polyasm::dauug36 {

std::optional<Fix> encloseInComment(const Document& document, Range range) {
  const SourceText& text = document.text();
  // A selection of whole lines ends at the start of the next line. A comment that ended there would
  // join that line to the one above the selection.
  if (range.end.column == 0 && range.end.line > range.start.line)
    range.end = text.clamp({range.end.line - 1, ~0U});
  for (Position* edge : {&range.start, &range.end}) {
    const auto token = tokenAt(document, *edge);
    const bool splits = token && (token->start < *edge || token->continued) && *edge < token->end();
    const bool opensBelow =
        *edge == text.clamp({edge->line, ~0U}) && text.lexedLine(edge->line).endState != 0;
    const bool inLineComment =
        edge == &range.start && token && token->is(Kind::LineComment) && token->start < *edge;
    if (splits || opensBelow || inLineComment) return std::nullopt;
  }
  const std::string enclosed = text.slice(range);
  if (enclosed.find_first_not_of(" \t\r\n") == std::string::npos) return std::nullopt;

  std::set<size_t> runs;
  for (size_t at = enclosed.find(')'); at != std::string::npos; at = enclosed.find(')', at)) {
    const size_t end = ByteSet(")").skip(enclosed, at);
    runs.insert(end - std::exchange(at, end));
  }
  size_t length = 1;
  while (runs.contains(length)) ++length;
  // If the closing run touched a `)` after the selection, it would be one too long.
  const bool touches = text.line(range.end.line).substr(range.end.column).starts_with(')');
  return Fix{"Comment out with parentheses",
             {{{range.start, range.start}, std::string(length, '(') + " "},
              {{range.end, range.end}, " " + std::string(length, ')') + (touches ? " " : "")}}};
}

}  // namespace polyasm::dauug36
