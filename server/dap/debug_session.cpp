#include "server/dap/debug_session.h"

#include <fmt/core.h>

#include <charconv>
#include <stdexcept>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/debugger/call_stack.h"
#include "server/platform/disk.h"
#include "server/workspace/position_map.h"

namespace polyasm {

void DebugSession::tell(std::string_view line) {
  const std::string_view start = std::exchange(isInMidLine, false) ? "\n" : "";
  announce("output", dap::OutputEvent{"console", fmt::format("{}{}\n", start, line)});
}

Debuggee& DebugSession::restingProgram() const {
  switch (runState) {
    case RunState::NotStarted: throw std::runtime_error("the program has not started");
    case RunState::Running: throw std::runtime_error("the program is running; pause it first");
    case RunState::Ended: throw std::runtime_error("the program has ended");
    default: return *debuggee;
  }
}

debug::NameScope DebugSession::scopeOf(std::optional<uint32_t> frameId) const {
  const Debuggee& program = restingProgram();
  // Clients send 0 for no frame, so ids count from 1.
  const size_t index = frameId.value_or(0) == 0 ? 0 : *frameId - 1;
  const auto frames = debug::listFrames(program.map(), program.state(), index, 1);
  if (frames.empty()) throw std::runtime_error(fmt::format("there is no frame {}", index + 1));
  return {program.map(), frames.front().address};
}

dap::Location DebugSession::locationOf(const whitespace::SourcePlace& place) const {
  const auto [start, end] =
      PositionMap(place.document->text(), ColumnUnit::Utf16).toUnits(place.range);
  const uint32_t firstColumn = client->columnsStartAt1 ? 1 : 0;
  return {sourceOf(place.document->path()), start.line + firstLine(), start.character + firstColumn,
          end.line + firstLine(), end.character + firstColumn};
}

dap::Source sourceOf(const std::string& path) { return {std::string(fileNameOf(path)), path}; }

int64_t parseInstructionReference(std::string_view reference) {
  const bool isHexadecimal = reference.starts_with("0x");
  const char* end = reference.data() + reference.size();
  int32_t number = 0;
  const auto result = std::from_chars(reference.data() + (isHexadecimal ? 2 : 0), end, number,
                                      isHexadecimal ? 16 : 10);
  if (result.ec != std::errc() || result.ptr != end)
    throw std::runtime_error(quote(reference) + " is not the address of an instruction");
  return number;
}

}  // namespace polyasm
