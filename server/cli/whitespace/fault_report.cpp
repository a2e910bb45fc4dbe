#include "server/cli/whitespace/fault_report.h"

#include <fmt/core.h>

#include <deque>

#include "analysis/diagnostics/wording.h"
#include "server/platform/standard_streams.h"

namespace polyasm {
namespace {

constexpr size_t kShownInnerCalls = 8;
constexpr size_t kShownOuterCalls = 4;

struct RepeatedCall {
  uint32_t instruction = 0;
  size_t times = 0;
};

/// Both lists have the innermost call first.
struct ShownCalls {
  std::vector<RepeatedCall> inner;
  size_t omitted = 0;
  std::deque<RepeatedCall> outer;
};

ShownCalls chooseCalls(std::span<const uint32_t> calls) {
  ShownCalls shown;
  for (size_t left = calls.size(); left > 0;) {
    RepeatedCall call{calls[left - 1]};
    for (; left > 0 && calls[left - 1] == call.instruction; --left) ++call.times;
    if (shown.inner.size() < kShownInnerCalls) {
      shown.inner.push_back(call);
      continue;
    }
    shown.outer.push_back(call);
    if (shown.outer.size() > kShownOuterCalls) {
      shown.omitted += shown.outer.front().times;
      shown.outer.pop_front();
    }
  }
  return shown;
}

}  // namespace

void reportAtInstruction(const ProgramPlaces& places, size_t instruction, std::string_view message,
                         std::span<const uint32_t> calls) {
  const bool coloured = wantsColour(standardErrorIsTerminal());
  std::string text;
  const auto addCall = [&](const RepeatedCall& call) {
    const InstructionPlace at = places.placeOf(call.instruction);
    const std::string times = call.times == 1 ? "" : fmt::format(", {} times", call.times);
    text += showNote(at.place, "called from here" + times, coloured);
    text += at.showNotes(coloured);
  };

  const InstructionPlace at = places.placeOf(instruction);
  text += showFinding(at.place, Severity::Error, message, "", coloured);
  text += at.showNotes(coloured);
  const ShownCalls shown = chooseCalls(calls);
  for (const RepeatedCall& call : shown.inner) addCall(call);
  if (shown.omitted > 0) text += fmt::format("... {} ...\n", countOf(shown.omitted, "more call"));
  for (const RepeatedCall& call : shown.outer) addCall(call);
  writeStandardError(text);
}

}  // namespace polyasm
