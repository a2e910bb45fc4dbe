// The engine's side of `Checkpoints`: it notes those that a parser offers, and skips the unchanged
// lines between two of them.
//
//   (package big          read again, because the unit starts here
//     ... 14 lines ...    a checkpoint is offered, and equals the stored one
//     ... 9,000 lines     skipped: a *gap*
//     (f edited)          read again
//     ... 9,000 lines     another gap
//     (last item))        read again
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "analysis/incremental/parsed_lines.h"
#include "analysis/names/bind_context.h"
#include "analysis/syntax/parse_context.h"

namespace polyasm {

/// A shorter unit gets no checkpoints, because skipping a few lines would gain nothing.
inline constexpr size_t kLinesBeforeCheckpoints = 16;

struct Checkpoint {
  /// Identifies the form that the checkpoint is in. See `OccurrenceCollector::openLongForm`.
  NameId form = NameId::None;
  CheckpointState state;

  friend bool operator==(const Checkpoint&, const Checkpoint&) = default;
};

/// A checkpoint at the end of a line.
struct PlacedCheckpoint {
  uint32_t line;
  Checkpoint checkpoint;
};

/// A range of skipped lines, and the scope of the form around them.
struct Gap {
  uint32_t first;
  uint32_t last;
  ScopeId scope;
};

enum class Skipping : uint8_t { Never, Unchanged };

class CheckpointRecorder final : public Checkpoints, public LongForms {
 public:
  CheckpointRecorder(Skipping skipping, Unit& unit, OccurrenceCollector& occurrences,
                     const ParsedLines& lines, const NameIndex& names)
      : skipping_(skipping), unit_(unit), occurrences_(occurrences), lines_(lines), names_(names) {}

  bool wanted() const override;
  CheckpointState offer(const TokenView& opener, CheckpointState state) override;
  void forbid() override { forbidden_ = true; }
  std::optional<ScopeId> scopeOf(const TokenView& opener) const override;
  std::optional<uint32_t> skippedDefinition(const NameKey& key) const override;

  /// Forgets the last unit.
  void begin();
  bool forbidden() const { return forbidden_; }
  /// Both are those of the present unit, in order.
  std::span<const PlacedCheckpoint> offered() const { return offered_; }
  std::span<const Gap> gaps() const { return gaps_; }

 private:
  struct Form {
    TokenIndex opener;
    NameId name;
    bool hasGap = false;
  };

  PlacedCheckpoint farthestFrom(const PlacedCheckpoint& from) const;

  Skipping skipping_;
  Unit& unit_;
  OccurrenceCollector& occurrences_;
  const ParsedLines& lines_;
  const NameIndex& names_;
  /// In order. A unit has several if one form starts on the line on which another ends.
  std::vector<Form> forms_;
  std::vector<PlacedCheckpoint> offered_;
  std::vector<Gap> gaps_;
  bool forbidden_ = false;
};

}  // namespace polyasm
