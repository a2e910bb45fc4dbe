// Where the program is: its call stack, and its instructions for the disassembly view.
#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "analysis/dialects/whitespace/debugger/call_stack.h"
#include "server/dap/requests.h"

namespace polyasm {
namespace {

// In one response. A client asks again for the frames that it lacks.
constexpr size_t kMostFrames = 10'000;
constexpr size_t kMostInstructions = 100'000;

dap::ThreadsBody listThreads(DebugSession& /*session*/, const dap::NoArguments& /*arguments*/) {
  return {};
}

dap::StackTraceBody traceStack(DebugSession& session, const dap::StackTraceArguments& arguments) {
  const Debuggee& program = session.restingProgram();
  const debug::SourceMap& map = program.map();
  const size_t count =
      arguments.levels == 0 ? kMostFrames : std::min<size_t>(arguments.levels, kMostFrames);
  dap::StackTraceBody body{.totalFrames = debug::countFrames(map, program.state())};
  size_t id = arguments.startFrame;
  for (const debug::CallFrame& frame :
       debug::listFrames(map, program.state(), arguments.startFrame, count)) {
    body.stackFrames.push_back({++id, std::string(frame.name), session.locationOf(*frame.place),
                                debug::showInstructionNumber(map.numberOf(frame.address))});
  }
  return body;
}

dap::DisassembledInstruction disassembleOne(const DebugSession& session, int64_t wanted) {
  if (wanted < 0) return {std::to_string(wanted)};
  const debug::SourceMap& map = session.debuggee->map();
  if (wanted >= static_cast<int64_t>(map.instructionCount())) return {fmt::format("{:#x}", wanted)};
  const auto number = static_cast<size_t>(wanted);
  const whitespace::CodeAddress address = map.addressOf(number);
  // The label may stand before the markers of macros.
  std::string_view label;
  for (auto at = number == 0 ? 0 : map.addressOf(number - 1) + 1; label.empty() && at <= address;
       ++at)
    label = map.labelAt(at);
  return {debug::showInstructionNumber(number), map.showInstruction(number), std::string(label),
          session.locationOf(map.placeOf(address))};
}

/// Each instruction counts as one byte.
dap::DisassembleBody disassembleRange(DebugSession& session,
                                      const dap::DisassembleArguments& arguments) {
  if (!session.debuggee) throw std::runtime_error("the program has not been launched");
  if (arguments.instructionCount > kMostInstructions)
    throw std::runtime_error(fmt::format("ask for at most {} instructions", kMostInstructions));
  const int64_t first = parseInstructionReference(arguments.memoryReference) + arguments.offset +
                        arguments.instructionOffset;
  dap::DisassembleBody body;
  for (uint32_t index = 0; index < arguments.instructionCount; ++index)
    body.instructions.push_back(disassembleOne(session, first + index));
  return body;
}

}  // namespace

void addCodeRequests(RequestTable& table) {
  table.announce("supportsDelayedStackTraceLoading");
  table.announce("supportsDisassembleRequest");
  table.on("threads", listThreads);
  table.on("stackTrace", traceStack);
  table.on("disassemble", disassembleRange);
}

}  // namespace polyasm
