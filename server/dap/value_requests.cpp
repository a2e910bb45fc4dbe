// Shows and changes the stack and the heap, and takes what is typed in the console.
#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <stdexcept>

#include "server/dap/requests.h"

namespace polyasm {
namespace {

using debug::Area;
using whitespace::MachineState;
using whitespace::Value;

// These two are the same in every frame and at every stop. Parts of them follow.
constexpr uint32_t kStackReference = 1;
constexpr uint32_t kHeapReference = 2;
constexpr uint32_t kFirstPartReference = 3;

/// A client that asks for more variables at once is given parts, of a power of `kPartSize` each.
constexpr size_t kMostVariables = 10'000;
constexpr size_t kPartSize = 100;

constexpr std::string_view kEndOfInputLine = "^D";

size_t sizeOfArea(Area area, const MachineState& state) {
  if (area == Area::Stack) return state.stack.size();
  size_t count = 0;
  state.heap.forEachCell([&](Value /*address*/, Value /*value*/) { ++count; });
  return count;
}

/// The count of a whole area is just an upper bound.
VariableRange rangeOfReference(const DebugSession& session, uint32_t reference) {
  constexpr size_t kAll = std::numeric_limits<size_t>::max();
  if (reference == kStackReference) return {Area::Stack, 0, kAll};
  if (reference == kHeapReference) return {Area::Heap, 0, kAll};
  if (reference < kFirstPartReference ||
      reference - kFirstPartReference >= session.variableRanges.size())
    throw std::runtime_error(fmt::format("there are no variables by the reference {}", reference));
  return session.variableRanges[reference - kFirstPartReference];
}

dap::ScopesBody listScopes(DebugSession& session, const dap::ScopesArguments& arguments) {
  session.scopeOf(arguments.frameId);
  const MachineState& state = session.debuggee->state();
  return {{{"Stack", kStackReference, sizeOfArea(Area::Stack, state)},
           {"Heap", kHeapReference, sizeOfArea(Area::Heap, state)}}};
}

dap::VariablesBody listParts(DebugSession& session, const VariableRange& range) {
  size_t partSize = kPartSize;
  while (range.count / partSize > kPartSize) partSize *= kPartSize;
  dap::VariablesBody body;
  for (size_t done = 0; done < range.count; done += partSize) {
    const VariableRange part{range.area, range.first + done,
                             std::min(partSize, range.count - done)};
    body.variables.push_back(
        {.name = fmt::format("[{}..{}]", part.first, part.first + part.count - 1),
         .variablesReference = kFirstPartReference + session.variableRanges.size()});
    session.variableRanges.push_back(part);
  }
  return body;
}

dap::VariablesBody listCells(const MachineState& state, const VariableRange& range) {
  dap::VariablesBody body;
  const auto add = [&](const debug::Numeral& index, Value value) {
    body.variables.push_back(
        {index.decimal(), debug::showValue(value, state), debug::showCell({range.area, index})});
  };
  if (range.area == Area::Stack) {
    for (size_t index = range.first; index < range.first + range.count; ++index)
      add(debug::Numeral(std::to_string(index)), state.stack.fromTop(index));
    return body;
  }
  size_t passed = 0;
  state.heap.forEachCell([&](Value address, Value value) {
    if (passed++ < range.first || body.variables.size() == range.count) return;
    if (const auto index = debug::Numeral::of(address, state)) return add(*index, value);
    body.variables.push_back({debug::showValue(address, state), debug::showValue(value, state)});
  });
  return body;
}

dap::VariablesBody listVariables(DebugSession& session, const dap::VariablesArguments& arguments) {
  const MachineState& state = session.restingProgram().state();
  VariableRange range = rangeOfReference(session, arguments.variablesReference);
  const size_t size = sizeOfArea(range.area, state);
  range.count = std::min(range.count, size - std::min(size, range.first));
  if (arguments.filter == "named" || arguments.start >= range.count) return {};
  range.first += arguments.start;
  range.count -= arguments.start;
  if (arguments.count != 0) range.count = std::min<size_t>(range.count, arguments.count);
  return range.count > kMostVariables ? listParts(session, range) : listCells(state, range);
}

dap::ValueBody changeCell(DebugSession& session, const debug::Cell& cell, std::string_view text,
                          const debug::NameScope& scope) {
  MachineState& state = session.debuggee->state();
  const debug::Numeral value = debug::evaluateNumber(text, scope, state);
  session.debuggee->debugger().write(cell, value);
  return {debug::showValue(value.valueIn(state), state)};
}

dap::ValueBody setVariable(DebugSession& session, const dap::SetVariableArguments& arguments) {
  const debug::Cell cell = cellOfVariable(session, arguments.variablesReference, arguments.name);
  return changeCell(session, cell, arguments.value, session.scopeOf(std::nullopt));
}

dap::ValueBody setExpression(DebugSession& session, const dap::SetExpressionArguments& arguments) {
  const debug::NameScope scope = session.scopeOf(arguments.frameId);
  const debug::Cell cell =
      debug::evaluateCell(arguments.expression, scope, session.debuggee->state());
  return changeCell(session, cell, arguments.value, scope);
}

/// As at a terminal, lines may be typed before the program asks for them.
bool takesConsoleInput(const DebugSession& session) {
  return (session.runState == RunState::AwaitingInput || session.runState == RunState::Running) &&
         session.debuggee->readsInput() && session.debuggee->debugger().streams().inputIsOpen();
}

void feedProgram(DebugSession& session, std::string_view line) {
  debug::ReplayedStreams& streams = session.debuggee->debugger().streams();
  if (line.ends_with('\n')) line.remove_suffix(1);
  if (line == kEndOfInputLine || line == "\x04") {
    streams.closeInput();
  } else {
    streams.addLine(line);
  }
  session.runState = RunState::Running;
}

dap::EvaluateBody evaluateExpression(DebugSession& session,
                                     const dap::EvaluateArguments& arguments) {
  if ((arguments.context == "repl" || arguments.context.empty()) && takesConsoleInput(session)) {
    feedProgram(session, arguments.expression);
    return {};
  }
  const debug::NameScope scope = session.scopeOf(arguments.frameId);
  return {debug::evaluate(arguments.expression, scope, session.debuggee->state())};
}

}  // namespace

debug::Cell cellOfVariable(const DebugSession& session, uint32_t reference, std::string_view name) {
  const debug::NameScope scope = session.scopeOf(std::nullopt);
  return {rangeOfReference(session, reference).area,
          debug::evaluateNumber(name, scope, session.debuggee->state())};
}

void addValueRequests(RequestTable& table) {
  table.announce("supportsSetVariable");
  table.announce("supportsSetExpression");
  table.announce("supportsEvaluateForHovers");
  table.on("scopes", listScopes);
  table.on("variables", listVariables);
  table.on("setVariable", setVariable);
  table.on("setExpression", setExpression);
  table.on("evaluate", evaluateExpression);
}

}  // namespace polyasm
