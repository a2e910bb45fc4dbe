#include "analysis/features/diagnostics.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>
#include <tuple>

#include "analysis/document.h"
#include "analysis/language.h"

namespace polyasm {
namespace {

constexpr std::array kSeverities = {Severity::Error, Severity::Warning, Severity::Information,
                                    Severity::Hint};

/// Stops at the line that takes the count past the limit.
void collect(const Document& document, Severity severity, std::vector<Diagnostic>& found) {
  const ParsedLines& lines = document.lines();
  const size_t most = found.size() + kMaxDiagnosticsPerSeverity;
  for (auto line = lines.nextTallied(tallyOf(severity), 0); line && found.size() <= most;
       line = lines.nextTallied(tallyOf(severity), *line + 1)) {
    const LinePlace place = lines.find(*line);
    for (const Diagnostic& stored : lines.page(place.page).diagnostics[place.row]) {
      if (stored.severity == severity) shiftLines(found.emplace_back(stored), *line);
    }
    document.names().forEachMentionIn(lines.at(place), [&](MentionId id) {
      const Mention& mention = document.names()[id];
      if (mention.code == Code::None || mention.severity != severity) return;
      found.push_back({document.rangeOf(mention), severity, mention.code});
      document.language().explain(mention, document, found.back());
    });
  }
}

void collectIncludes(const Document& document, std::vector<Diagnostic>& found) {
  const auto& outcomes = document.surroundings().outcomes;
  std::set<std::string_view> said;
  for (const auto& [include, range] : document.includes()) {
    const auto outcome = outcomes.find(include);
    if (outcome == outcomes.end() || outcome->second.code == Code::None) continue;
    if (!said.insert(outcome->second.message).second) continue;
    found.push_back({range, Severity::Warning, outcome->second.code, outcome->second.message});
  }
}

/// The first diagnostic past the limit of its severity becomes the notice, and the rest go.
void applyLimit(std::vector<Diagnostic>& found) {
  std::array<size_t, kSeverities.size()> counts{};
  for (Diagnostic& diagnostic : found) {
    const size_t count = ++counts[static_cast<size_t>(diagnostic.severity)];
    if (count > kMaxDiagnosticsPerSeverity + 1) diagnostic.code = Code::None;
    if (count != kMaxDiagnosticsPerSeverity + 1) continue;
    diagnostic = {diagnostic.range, std::max(diagnostic.severity, Severity::Information),
                  Code::TooManyDiagnostics,
                  fmt::format("only the first {} {} messages are shown; more follow from here",
                              kMaxDiagnosticsPerSeverity, nameOf(diagnostic.severity))};
  }
  std::erase_if(found, [](const Diagnostic& diagnostic) { return diagnostic.code == Code::None; });
}

}  // namespace

std::vector<Diagnostic> diagnostics(const Document& document) {
  std::vector<Diagnostic> found;
  for (const Severity severity : kSeverities) collect(document, severity, found);
  collectIncludes(document, found);
  document.language().review(document, found);
  std::ranges::stable_sort(found, [](const Diagnostic& left, const Diagnostic& right) {
    return std::tie(left.range.start, left.severity) < std::tie(right.range.start, right.severity);
  });
  applyLimit(found);
  return found;
}

}  // namespace polyasm
