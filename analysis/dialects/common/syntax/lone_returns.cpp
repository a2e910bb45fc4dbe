#include "analysis/dialects/common/syntax/lone_returns.h"

#include <algorithm>

namespace polyasm {

void reportSwallowedLines(const ParseContext& context, std::initializer_list<TokenKind> comments,
                          std::string_view opener) {
  for (const TokenView& each : context.unit.tokens()) {
    if (!each.continued || std::ranges::count(comments, each.kind) == 0) continue;
    const size_t start = each.text.find_first_not_of(" \t");
    if (start == std::string_view::npos || each.text.substr(start).starts_with(opener)) continue;
    context.diagnostics.report(
        each.part(start, each.text.size()), Severity::Warning, Code::LoneCarriageReturn,
        "this is still the comment above, as a carriage return alone does not end one; "
        "save the file with LF or CRLF line ends");
  }
}

void checkLoneReturns(std::vector<Diagnostic>& found) {
  const auto first = std::ranges::find(found, Code::LoneCarriageReturn, &Diagnostic::code);
  if (first == found.end()) return;
  Diagnostic cause = *first;
  if (std::ranges::count(found, Severity::Error, &Diagnostic::severity) > 0)
    cause.severity = Severity::Error;
  found = {cause};
}

}  // namespace polyasm
