#include "server/cli/summary.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "analysis/diagnostics/wording.h"

namespace polyasm {
namespace {

std::string describeOthers(const Summary& summary) {
  std::vector<std::string> parts;
  if (summary.skipped > 0) parts.push_back(fmt::format("{} skipped", summary.skipped));
  if (summary.leftAlone > 0) parts.push_back(fmt::format("{} left alone", summary.leftAlone));
  if (summary.failed > 0) parts.push_back(fmt::format("{} failed", summary.failed));
  return parts.empty() ? "" : fmt::format(" ({})", fmt::join(parts, ", "));
}

}  // namespace

void Summary::addFile(const std::vector<Diagnostic>& diagnostics) {
  ++files;
  errors += std::ranges::count(diagnostics, Severity::Error, &Diagnostic::severity);
  warnings += std::ranges::count(diagnostics, Severity::Warning, &Diagnostic::severity);
}

Summary& Summary::operator+=(const Summary& other) {
  files += other.files;
  changed += other.changed;
  errors += other.errors;
  warnings += other.warnings;
  skipped += other.skipped;
  leftAlone += other.leftAlone;
  failed += other.failed;
  return *this;
}

std::string Summary::describeFindings() const {
  return fmt::format("{} and {} in {}{}", countOf(errors, "error"), countOf(warnings, "warning"),
                     countOf(files, "file"), describeOthers(*this));
}

std::string Summary::describeChanges(std::string_view verb) const {
  return fmt::format("{} of {} {}{}", changed, countOf(files, "file"), verb, describeOthers(*this));
}

}  // namespace polyasm
