#include "analysis/ide/support/classified_tokens.h"

#include <algorithm>
#include "analysis/document.h"
#include "analysis/frontend.h"

namespace polyasm {
namespace {

Spots codeBefore(const Document& document, uint32_t firstLine, Position end) {
  Spots code;
  for (uint32_t line = firstLine; line <= end.line; ++line) {
    for (const Spot& spot : spotsOn(document, line)) {
      if (!spot.comment && spot.range.end <= end) code.push_back(spot);
    }
  }
  return code;
}

}  // namespace

Spots spotsOn(const Document& document, uint32_t line) {
  const LexedLine lexed = document.text().lexedLine(line);
  const auto styles = document.lines().stylesOf(line);
  const auto classes = document.language().tokenClasses();
  Spots spots;
  for (const Token token : lexed.tokens) {
    spots.push_back({lexed.textOf(token),
                     {{line, token.begin()}, {line, token.end()}},
                     token.kind(),
                     styles[spots.size()],
                     classes[token.kind()].name == "comment",
                     token.continued()});
  }
  return spots;
}

Spots codeOn(const Document& document, uint32_t line) {
  return codeBefore(document, line, {line, ~0U});
}

Spots codeOnLineBefore(const Document& document, Position end) {
  return codeBefore(document, end.line, end);
}

Spots codeInUnitBefore(const Document& document, Position end) {
  return codeBefore(document, document.lines().unitStart(end.line), end);
}

std::optional<Spot> spotAt(const Document& document, Position cursor) {
  cursor = document.text().clamp(cursor);
  std::optional<Spot> found;
  for (const Spot& spot : spotsOn(document, cursor.line)) {
    if (spot.range.start <= cursor && cursor <= spot.range.end) found = spot;
  }
  return found;
}

std::string_view lineEndOf(const Document& document) {
  const std::string_view first = document.text().lexedLine(0).terminator;
  return first.empty() ? "\n" : first;
}

}  // namespace polyasm
