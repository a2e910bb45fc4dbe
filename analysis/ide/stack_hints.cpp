#include "analysis/ide/stack_hints.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/diagnostics/wording.h"
#include "analysis/ide/inlay_hints.h"

namespace polyasm {
namespace {

Range wholeLinesOf(Range range) { return {{range.start.line, 0}, {range.end.line, ~0U}}; }

void restoreOrder(std::vector<InlayHint>& hints) {
  std::ranges::stable_sort(hints, {}, &InlayHint::position);
  if (hints.size() > kMaxInlayHints) hints.resize(kMaxInlayHints);
}

template <class Value>
std::optional<StackNote<Value>> noteOn(const StackNoteList<Value>& notes, Range token) {
  // The statement before may touch the token too.
  for (const StackNote<Value>& note : notes.within(token, 2)) {
    if (note.range.holds(token)) return note;
  }
  return std::nullopt;
}

std::string arrowOf(const StackEffect& effect) {
  return fmt::format("{} → {}", effect.takes, effect.leaves);
}

std::string describeEffect(const StackEffect& effect) {
  switch (effect.kind) {
    case StackEffect::Kind::Exact: return "Stack effect: " + arrowOf(effect);
    case StackEffect::Kind::Varies: return "Stack effect: varies";
    case StackEffect::Kind::NeverReturns: break;
  }
  return "This routine never returns.";
}

std::string describeDepth(DepthRange depth) {
  if (depth.least == depth.most) return countOf(depth.least, "item");
  if (depth.most < kUnbounded)
    return fmt::format("varies, from {} to {} items", depth.least, depth.most);
  return depth.least == 0 ? "varies" : "varies, at least " + countOf(depth.least, "item");
}

}  // namespace

void addEffectHints(const StackNotes& notes, Range range, std::vector<InlayHint>& hints) {
  for (const auto& [label, effect] : notes.routines.within(wholeLinesOf(range), kMaxInlayHints)) {
    if (effect.kind == StackEffect::Kind::Exact)
      hints.push_back({label.end, arrowOf(effect), HintKind::StackEffect});
  }
  restoreOrder(hints);
}

void addDepthHints(const StackNotes& notes, Range range, std::vector<InlayHint>& hints) {
  const auto depths = notes.depths.within(wholeLinesOf(range), kMaxInlayHints);
  for (size_t at = 0; at < depths.size(); ++at) {
    const auto& [statement, depth] = depths[at];
    const bool isLast =
        at + 1 == depths.size() || depths[at + 1].range.end.line > statement.end.line;
    if (!isLast || depth.isEmpty() || depth.most == kUnbounded) continue;
    hints.push_back({statement.end,
                     depth.least == depth.most ? fmt::format("[{}]", depth.least)
                                               : fmt::format("[{}–{}]", depth.least, depth.most),
                     HintKind::StackDepth});
  }
  restoreOrder(hints);
}

void addStackNotes(const StackNotes& notes, Hover& hover) {
  for (const auto* effects : {&notes.routines, &notes.calls}) {
    if (const auto effect = noteOn(*effects, hover.range))
      hover.help.notes.push_back(describeEffect(effect->value));
  }
  const auto depth = noteOn(notes.depths, hover.range);
  if (depth && depth->range.start == hover.range.start && !depth->value.isEmpty())
    hover.help.notes.push_back("Stack depth after this: " + describeDepth(depth->value));
}

}  // namespace polyasm
