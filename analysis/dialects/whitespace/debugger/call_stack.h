// The calls in progress, with a frame for each routine and for each expansion of a macro.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "analysis/dialects/whitespace/debugger/source_map.h"
#include "analysis/dialects/whitespace/machine/machine_state.h"

namespace polyasm::whitespace::debug {

struct CallFrame {
  /// Of the routine or the macro.
  std::string_view name;
  /// The next statement in the innermost frame, and a call in any other.
  const SourcePlace* place = nullptr;
  CodeAddress address = 0;
};

size_t countFrames(const SourceMap& map, const MachineState& state);

/// At most `count` frames from `first` on. The innermost is frame 0.
std::vector<CallFrame> listFrames(const SourceMap& map, const MachineState& state, size_t first,
                                  size_t count);

}  // namespace polyasm::whitespace::debug
