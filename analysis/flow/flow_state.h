// Keeps the last results of flow analysis for one text, and the pass that will replace them. Until
// it does, the results move with the text, so that nothing blinks while the user types.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "analysis/flow/flow_results.h"

namespace polyasm {

class Document;

/// Differs whenever something that a pass reads may have changed.
struct FlowVersion {
  /// Counts how often the text has been given another document.
  uint64_t generation = 0;
  uint64_t ofDocument = 0;
  /// Stays 0 for a document that sees no other.
  uint64_t ofProgram = 0;

  friend bool operator==(const FlowVersion&, const FlowVersion&) = default;
};

/// What may differ between the results of a pass and those that they replaced.
struct FlowChange {
  bool findings = false;
  bool effects = false;
  bool depths = false;
};

class FlowState {
 public:
  explicit FlowState(bool wantsNotes = true);
  ~FlowState();

  bool isFinishedFor(const FlowVersion& version) const { return finished_ == version; }
  bool isRunningFor(const FlowVersion& version) const;
  /// No pass has been started yet.
  bool isNew() const { return !finished_ && !pass_; }
  /// Whether it has no findings and no stack effects.
  bool isBlank() const { return results_.findings.empty() && results_.notes.routines.empty(); }

  /// Takes a small step, and starts anew if the version has changed. Returns something once the
  /// results have been replaced. The document is analysed, or null.
  std::optional<FlowChange> step(const Document* document, const FlowVersion& version);
  /// To be called before the text is edited.
  void followEdit(const SourceText& text, Range range, std::string_view replacement);

  /// Findings that are older than `version` have no fixes, which might do harm.
  std::vector<Diagnostic> findings(const Document& document, const FlowVersion& version) const;
  const StackNotes& notes() const { return results_.notes; }

 private:
  struct Pass;

  FlowChange replaceResults(FlowResults results, const FlowVersion& version);

  bool wantsNotes_;
  FlowResults results_;
  std::optional<FlowVersion> finished_;
  /// One for an old version refers to text that is gone, so it may only be destroyed.
  std::unique_ptr<Pass> pass_;
};

}  // namespace polyasm
