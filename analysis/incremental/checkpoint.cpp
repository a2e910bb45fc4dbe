#include "analysis/incremental/checkpoint.h"

#include <algorithm>

namespace polyasm {

void CheckpointRecorder::begin() {
  forms_.clear();
  offered_.clear();
  gaps_.clear();
  forbidden_ = false;
}

bool CheckpointRecorder::wanted() const {
  return skipping_ == Skipping::Unchanged && unit_.lines().size() >= kLinesBeforeCheckpoints &&
         !unit_.dependencies().linesAhead;
}

CheckpointState CheckpointRecorder::offer(const TokenView& opener, CheckpointState state) {
  assert(skipping_ == Skipping::Unchanged);
  assert(forms_.empty() || forms_.back().opener <= opener.index);
  if (forms_.empty() || forms_.back().opener != opener.index)
    forms_.push_back({opener.index, occurrences_.openLongForm(opener)});
  Form& form = forms_.back();

  const PlacedCheckpoint here{unit_.nextLine() - 1, {form.name, state}};
  offered_.push_back(here);
  const PlacedCheckpoint reached = farthestFrom(here);
  if (reached.line > here.line) {
    form.hasGap = true;
    gaps_.push_back({here.line + 1, reached.line, names_[form.name].scope});
    unit_.skipTo(reached.line + 1);
  }
  return reached.checkpoint.state;
}

/// The last stored checkpoint that a parser at `from` is sure to reach with the stored results.
PlacedCheckpoint CheckpointRecorder::farthestFrom(const PlacedCheckpoint& from) const {
  const ParsedLine& stored = lines_.at(from.line);
  if (!stored.endsAtCheckpoint || stored.endState.as<Checkpoint>() != from.checkpoint) return from;
  const uint32_t intactEnd =
      std::min(lines_.nextTallied(kUnparsed, from.line + 1).value_or(lines_.lineCount()),
               lines_.unitEnd(from.line + 1) + 1);
  // The line after a checkpoint must be intact too, because the parser saw it before it offered
  // one.
  for (uint32_t after = intactEnd - 1; after > from.line + 1; --after) {
    const ParsedLine& line = lines_.at(after - 1);
    if (!line.endsAtCheckpoint) continue;
    const auto later = line.endState.as<Checkpoint>();
    if (later.form == from.checkpoint.form) return {after - 1, later};
  }
  return from;
}

std::optional<ScopeId> CheckpointRecorder::scopeOf(const TokenView& opener) const {
  const auto form = std::ranges::lower_bound(forms_, opener.index, {}, &Form::opener);
  if (form == forms_.end() || form->opener != opener.index) return std::nullopt;
  return names_[form->name].scope;
}

std::optional<uint32_t> CheckpointRecorder::skippedDefinition(const NameKey& key) const {
  if (gaps_.empty() || std::ranges::none_of(forms_, [&](const Form& form) {
        return form.hasGap && names_[form.name].scope == key.scope;
      }))
    return std::nullopt;
  // The occurrences of the lines that were read again are out of the index at this point.
  const Occurrence* first = names_.definitionOf(names_.find(key));
  return first == nullptr ? std::nullopt : std::optional(lines_.lineAt(first->place()));
}

}  // namespace polyasm
