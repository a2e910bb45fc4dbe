#include "analysis/flow/flow_state.h"

#include <algorithm>
#include <tuple>

#include "analysis/document.h"
#include "analysis/flow/steps.h"

namespace polyasm {
namespace {

bool looksAlike(const Diagnostic& left, const Diagnostic& right) {
  return std::tie(left.range, left.code, left.message, left.related) ==
         std::tie(right.range, right.code, right.message, right.related);
}

/// A related place can be shown only in a file that the document sees.
bool isInSight(const RelatedPlace& place, const Document& document) {
  return place.path.empty() ||
         std::ranges::any_of(document.includeContext().seen, [&](const LinkedFile& seen) {
           return seen.document->path() == place.path;
         });
}

}  // namespace

struct FlowState::Pass {
  Pass(const Document& document, const FlowVersion& ofVersion, bool wantsNotes)
      : version(ofVersion),
        results{wantsNotes},
        steps(document.dialect().analyseFlow(document, results)) {}

  FlowVersion version;
  FlowResults results;
  Steps steps;
};

FlowState::FlowState(bool wantsNotes) : wantsNotes_(wantsNotes) {}

FlowState::~FlowState() = default;

bool FlowState::isRunningFor(const FlowVersion& version) const {
  return pass_ && pass_->version == version;
}

std::optional<FlowChange> FlowState::step(const Document* document, const FlowVersion& version) {
  if (document == nullptr || document->dialect().analyseFlow == nullptr)
    return replaceResults({}, version);
  try {
    if (!isRunningFor(version)) pass_ = std::make_unique<Pass>(*document, version, wantsNotes_);
    if (pass_->steps.next()) return std::nullopt;
  } catch (...) {
    replaceResults({}, version);  // Otherwise the pass would be tried again without end.
    throw;
  }
  return replaceResults(std::move(pass_->results), version);
}

FlowChange FlowState::replaceResults(FlowResults results, const FlowVersion& version) {
  const FlowChange change{!std::ranges::equal(results_.findings, results.findings, looksAlike),
                          !results_.notes.routines.empty() || !results.notes.routines.empty(),
                          !results_.notes.depths.empty() || !results.notes.depths.empty()};
  results_ = std::move(results);
  finished_ = version;
  pass_.reset();
  return change;
}

void FlowState::followEdit(const SourceText& text, Range range, std::string_view replacement) {
  StackNotes& notes = results_.notes;
  if (isBlank() && notes.calls.empty() && notes.depths.empty()) return;
  const TextShift shift(text, range, replacement);
  notes.routines.follow(shift);
  notes.calls.follow(shift);
  notes.depths.follow(shift);
  for (Diagnostic& finding : results_.findings) {
    finding.range = shift.moved(finding.range);
    finding.fixes.clear();
    for (RelatedPlace& place : finding.related) {
      if (place.path.empty()) place.range = shift.moved(place.range);
    }
  }
  std::erase_if(results_.findings,
                [](const Diagnostic& each) { return each.range.start == each.range.end; });
}

std::vector<Diagnostic> FlowState::findings(const Document& document,
                                            const FlowVersion& version) const {
  std::vector<Diagnostic> found = results_.findings;
  const SourceText& text = document.text();
  for (Diagnostic& each : found) {
    // An edit that joins a CR and an LF leaves a line less than its shift assumes.
    each.range = {text.clamp(each.range.start), text.clamp(each.range.end)};
    if (!isFinishedFor(version)) each.fixes.clear();
    std::erase_if(each.related,
                  [&](const RelatedPlace& place) { return !isInSight(place, document); });
  }
  return found;
}

}  // namespace polyasm
