#include "analysis/dialects/common/syntax/lone_returns.h"

#include <algorithm>

namespace polyasm {

void reportSwallowedLines(Unit& unit) {
  for (const TokenView& each : unit.tokens()) {
    if (!each.continued || unit.classOf(each).name != "comment") continue;
    const size_t start = each.text.find_first_not_of(" \t");
    if (start == std::string_view::npos || each.text[start] == '#') continue;
    unit.report(each.part(start, each.text.size()), Severity::Warning, Code::LoneCarriageReturn,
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
