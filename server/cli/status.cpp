#include "server/cli/status.h"

#include <fmt/core.h>

#include <algorithm>

#include "server/cli/output.h"

namespace polyasm {

Status statusOf(const std::vector<Diagnostic>& diagnostics) {
  const bool anyError = std::ranges::count(diagnostics, Severity::Error, &Diagnostic::severity) > 0;
  return anyError ? Status::ErrorsFound : Status::Clean;
}

Status explainStatus(std::string_view path, const std::vector<Diagnostic>& diagnostics) {
  const auto first = std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity);
  if (first != diagnostics.end()) {
    complain(fmt::format("{}:{}: {}; \"polyasm check\" lists all errors", path,
                         first->range.start.line + 1, first->message));
  }
  return statusOf(diagnostics);
}

}  // namespace polyasm
