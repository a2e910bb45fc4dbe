// What the adapter's handlers share. A handler refuses a request by throwing `std::runtime_error`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "protocol/dap/arguments.h"
#include "protocol/dap/bodies.h"
#include "server/dap/debuggee.h"

namespace polyasm {

enum class RunState : uint8_t {
  /// Both `launch` and `configurationDone` have to come first.
  NotStarted,
  Running,
  AwaitingInput,
  Stopped,
  Ended,
};

/// What one request of the client replaces.
struct BreakpointGroup {
  enum class Kind : uint8_t { Lines, Instructions, Data };

  struct Member {
    dap::RequestedBreakpoint requested;
    debug::BreakpointId id{};
    /// Nothing unless it is verified.
    std::optional<debug::Breakpoint> bound;
  };

  Kind kind = Kind::Lines;
  /// Of the file that the lines are in.
  std::string path;
  std::vector<Member> members;
};

/// A run of the stack's items, or of the heap's cells that are not 0.
struct VariableRange {
  debug::Area area = debug::Area::Stack;
  size_t first = 0;
  size_t count = 0;
};

struct DebugSession {
  /// Queues an event, which follows the response to the request in hand.
  template <class Body>
  void announce(std::string_view event, const Body& body) {
    events.emplace_back(event, toJsonText(body));
  }
  /// Shows a line of the debugger's own in the console.
  void tell(std::string_view line);

  /// Throws unless the program stands still, which it also does while it waits for input.
  Debuggee& restingProgram() const;
  /// The place of a frame, or else of the innermost. Throws if there is no such frame.
  debug::NameScope scopeOf(std::optional<uint32_t> frameId) const;

  uint32_t firstLine() const { return client->linesStartAt1 ? 1 : 0; }
  dap::Location locationOf(const whitespace::SourcePlace& place) const;

  /// Nothing before `initialize`.
  std::optional<dap::InitializeArguments> client;
  bool isConfigured = false;
  bool isDisconnected = false;

  /// Null before `launch`.
  std::unique_ptr<Debuggee> debuggee;
  bool stopsOnEntry = false;
  bool noDebug = false;
  RunState runState = RunState::NotStarted;
  /// Whether the program's last line of output lacks its line feed.
  bool isInMidLine = false;

  std::vector<BreakpointGroup> breakpointGroups;
  uint32_t lastBreakpointId = 0;
  /// Those that have been given a `variablesReference` since the program last moved.
  std::vector<VariableRange> variableRanges;

  /// Names and bodies.
  std::vector<std::pair<std::string_view, std::string>> events;
};

dap::Source sourceOf(const std::string& path);

/// The number of the instruction that a reference stands for, which may lie outside the program.
/// Throws if it is no number.
int64_t parseInstructionReference(std::string_view reference);

}  // namespace polyasm
