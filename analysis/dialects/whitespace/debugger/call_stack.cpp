#include "analysis/dialects/whitespace/debugger/call_stack.h"

namespace polyasm::whitespace::debug {
namespace {

/// Where a routine stands. Level 0 is the innermost, and the last level is the main program.
CodeAddress addressAtLevel(const MachineState& state, size_t level) {
  return level == 0 ? state.next : state.returns.fromTop(level - 1) - 1;
}

std::string_view routineAtLevel(const SourceMap& map, const MachineState& state, size_t level) {
  if (level < state.returns.size()) return map.routineCalledAt(addressAtLevel(state, level + 1));
  const std::string_view label = map.labelAt(0);
  return label.empty() ? "main" : label;
}

}  // namespace

size_t countFrames(const SourceMap& map, const MachineState& state) {
  size_t count = 0;
  for (size_t level = 0; level <= state.returns.size(); ++level)
    count += 1 + map.program()[map.placeOf(addressAtLevel(state, level)).expansion].depth;
  return count;
}

std::vector<CallFrame> listFrames(const SourceMap& map, const MachineState& state, size_t first,
                                  size_t count) {
  std::vector<CallFrame> frames;
  size_t passed = 0;
  const auto add = [&](const CallFrame& frame) {
    if (passed++ >= first && frames.size() < count) frames.push_back(frame);
  };
  for (size_t level = 0; level <= state.returns.size() && frames.size() < count; ++level) {
    const CodeAddress address = addressAtLevel(state, level);
    const SourcePlace* place = &map.placeOf(address);
    while (place->expansion != ExpansionId::None) {
      const Expansion& expansion = map.program()[place->expansion];
      add({expansion.macro, place, address});
      place = &expansion.call;
    }
    add({routineAtLevel(map, state, level), place, address});
  }
  return frames;
}

}  // namespace polyasm::whitespace::debug
