#include "analysis/ide/diagnostics.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bitset>
#include <set>
#include <tuple>
#include <utility>

#include "analysis/document.h"
#include "analysis/frontend.h"
#include "analysis/ide/ignore_comments.h"
#include "analysis/ide/include_spelling.h"
#include "analysis/ide/misspelt_definitions.h"
#include "analysis/ide/nearest_name.h"
#include "lexer/text/decode.h"

namespace polyasm {
namespace {

constexpr std::array kSeverities = {Severity::Error, Severity::Warning, Severity::Information,
                                    Severity::Hint};

/// Stops the collecting of one default severity once enough has been found. The user may give each
/// code another severity, so there is a count for each. Diagnostics that are switched off have a
/// count too, because `Frontend::checkFile` needs them in order to hide their consequences.
class Quota {
 public:
  Quota(Severity usual, const SeverityOverrides& overrides) : usual_(usual), overrides_(overrides) {
    wanted_.set(slotOf(usual));
    for (const auto& [code, severity] : overrides) {
      if (severity) wanted_.set(slotOf(severity));
    }
  }

  bool take(Code code, bool ignored) {
    const size_t slot = slotOf(ignored ? std::nullopt : severityOf(code, usual_, overrides_));
    ++counts_[slot];
    return !full_[slot];
  }

  /// A line's diagnostics are not in order, so a line is taken whole or not at all.
  void endLine() {
    for (size_t slot = 0; slot < kSlots; ++slot)
      full_[slot] = counts_[slot] > kMaxDiagnosticsPerSeverity;
  }

  bool isSpent() const { return (wanted_ & ~full_).none(); }

 private:
  static constexpr size_t kSlots = kSeverities.size() + 1;

  static size_t slotOf(std::optional<Severity> severity) {
    return severity ? static_cast<size_t>(*severity) : kSeverities.size();
  }

  Severity usual_;
  const SeverityOverrides& overrides_;
  std::array<size_t, kSlots> counts_{};
  std::bitset<kSlots> wanted_;
  std::bitset<kSlots> full_;
};

void collect(const Document& document, Severity severity, const SeverityOverrides& overrides,
             std::vector<Diagnostic>& found) {
  const ParsedLines& lines = document.lines();
  Quota quota(severity, overrides);
  MisspeltDefinitions misspelt(document);
  NearestNames nearest(document);
  IgnoreComments comments(document);
  for (auto line = lines.nextTallied(counterOf(severity), 0); line && !quota.isSpent();
       line = lines.nextTallied(counterOf(severity), *line + 1)) {
    const auto take = [&](Code code) { return quota.take(code, comments.ignore(*line, code)); };
    const LinePlace place = lines.find(*line);
    for (const Diagnostic& stored : lines.page(place.page).diagnostics[place.row]) {
      if (stored.severity == severity && take(stored.code))
        shiftLines(found.emplace_back(stored), *line);
    }
    document.forEachOccurrenceOn(*line, [&](const Occurrence& occurrence) {
      if (occurrence.code == Code::None || occurrence.severity != severity ||
          !take(occurrence.code))
        return;
      found.push_back({document.rangeOf(occurrence), severity, occurrence.code});
      document.frontend().explain(occurrence, document, found.back());
      nearest.mention(occurrence, found.back());
      misspelt.pointTo(occurrence, found.back());
    });
    quota.endLine();
  }
}

void applyOverrides(const SeverityOverrides& overrides, std::vector<Diagnostic>& found) {
  // Toning down a warning must not hide the error that it was reported in place of.
  for (Diagnostic& each : found) {
    if (each.withdrawnError != Code::None &&
        severityOf(each.code, each.severity, overrides) != Severity::Error)
      each.code = std::exchange(each.withdrawnError, Code::None);
  }
  std::erase_if(found, [&](const Diagnostic& each) {
    return !severityOf(each.code, each.severity, overrides);
  });
  for (Diagnostic& each : found) each.severity = *severityOf(each.code, each.severity, overrides);
}

void collectIncludes(const Document& document, std::vector<Diagnostic>& found) {
  const auto& outcomes = document.includeContext().outcomes;
  std::set<std::string_view> said;
  for (const PlacedInclude& placed : document.includes()) {
    const auto known = outcomes.find(placed.include);
    if (known == outcomes.end()) continue;
    const IncludeOutcome& outcome = known->second;
    if (outcome.code == Code::None || !said.insert(outcome.message).second) continue;
    found.push_back({placed.range, Severity::Warning, outcome.code, outcome.message});
    if (!outcome.suggestion.empty())
      found.back().fixes.push_back(
          replacement(spellingRange(document, placed), outcome.suggestion));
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

std::optional<Severity> severityOf(Code code, Severity usual, const SeverityOverrides& overrides) {
  const auto found = overrides.find(code);
  return found == overrides.end() ? usual : found->second;
}

std::vector<Diagnostic> diagnostics(const Document& document, const SeverityOverrides& overrides,
                                    const FirstErrorOf& firstErrorOf,
                                    std::vector<Diagnostic> flowFindings) {
  std::vector<Diagnostic> found;
  if (looksWide(document.text().prefix(16))) {
    found.push_back(
        {{},
         Severity::Error,
         Code::BadEncoding,
         "this seems to be UTF-16 or UTF-32 without a byte-order mark; save it as UTF-8"});
    applyOverrides(overrides, found);
    return found;
  }
  for (const Severity severity : kSeverities) collect(document, severity, overrides, found);
  collectIncludes(document, found);
  document.frontend().checkFile(document, found);
  if (firstErrorOf) addErrorsInIncludes(document, firstErrorOf, found);
  for (Diagnostic& each : flowFindings) found.push_back(std::move(each));
  IgnoreComments comments(document);
  std::erase_if(found, [&](const Diagnostic& each) {
    return comments.ignore(each.range.start.line, each.code);
  });
  applyOverrides(overrides, found);
  std::ranges::stable_sort(found, [](const Diagnostic& left, const Diagnostic& right) {
    return std::tie(left.range.start, left.severity) < std::tie(right.range.start, right.severity);
  });
  applyLimit(found);
  applyOverrides(overrides, found);  // For the notices.
  return found;
}

}  // namespace polyasm
