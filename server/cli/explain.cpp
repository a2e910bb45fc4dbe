#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "analysis/diagnostics/unknown_code.h"
#include "server/cli/commands.h"
#include "server/cli/explanation.h"
#include "server/cli/output.h"

namespace polyasm {
namespace {

constexpr std::string_view kPageHead = R"(# Diagnostics

Every diagnostic has one of these codes, and a code keeps its name for good. `polyasm explain CODE`
prints the same text. The page of each [dialect](dialects) gives the severities, and the
[configuration](configuration.md#severities) can change them.

This page is made from the table in `analysis/diagnostics/codes.cpp`, by
`build/polyasm explain --format markdown > docs/diagnostics.md`.
)";

const CodeEntry& entryNamed(const std::string& name) {
  if (const CodeEntry* entry = findCode(name)) return *entry;
  throw std::runtime_error(describeUnknownCode(name));
}

void printSection(const CodeEntry& entry, bool markdown) {
  printOut("{}{}\n\n{}", markdown ? "## " : "", entry.name, explanationOf(entry));
}

}  // namespace

Status explain(const std::string& code, bool markdown) {
  if (!code.empty()) {
    printSection(entryNamed(code), markdown);
    return Status::Clean;
  }
  std::vector<std::string_view> names = codeNames();
  std::ranges::sort(names);
  const size_t width = std::ranges::max(names, {}, &std::string_view::size).size();
  if (markdown) printOut("{}", kPageHead);
  for (const std::string_view name : names) {
    if (markdown) {
      printOut("\n");
      printSection(*findCode(name), markdown);
    } else {
      printOut("{:{}}  {}\n", name, width, summaryOf(*findCode(name)));
    }
  }
  return Status::Clean;
}

}  // namespace polyasm
