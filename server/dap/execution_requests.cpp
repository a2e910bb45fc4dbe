// Sets the program in motion, and tells the client what it prints and why it halts.
#include <fmt/core.h>

#include <chrono>
#include <stdexcept>

#include "server/dap/requests.h"

namespace polyasm {
namespace {

using HaltReason = debug::Halt::Reason;

// The program runs for so long, or until it has printed so much, before the client is heard again.
constexpr std::chrono::milliseconds kSliceTime{5};
constexpr size_t kSliceOutputBytes = 16384;

std::string_view idOfFault(whitespace::FaultKind kind) {
  using whitespace::FaultKind;
  switch (kind) {
    case FaultKind::StackUnderflow: return "stack-underflow";
    case FaultKind::NegativeCopy: return "negative-copy";
    case FaultKind::DivisionByZero: return "division-by-zero";
    case FaultKind::UndefinedLabel: return "undefined-label";
    case FaultKind::ReturnWithoutCall: return "return-without-call";
    case FaultKind::BadCharacter: return "bad-character";
    case FaultKind::BadNumberInput: return "bad-input";
    case FaultKind::UndecodableTail: return "no-instruction";
    default: return "limit";
  }
}

void announceStop(DebugSession& session, std::string_view reason, const debug::Halt& halt) {
  session.runState = RunState::Stopped;
  const std::optional<whitespace::Fault>& fault = session.debuggee->debugger().fault();
  dap::StoppedEvent event{reason, fault ? fault->message : ""};
  for (const debug::BreakpointId id : halt.hit)
    event.hitBreakpointIds.push_back(static_cast<uint32_t>(id));
  session.announce("stopped", event);
}

/// The status is that of `polyasm run`.
void announceEnd(DebugSession& session, Status status) {
  session.runState = RunState::Ended;
  session.announce("exited", dap::ExitedEvent{static_cast<int>(status)});
  session.announce("terminated", dap::NoBody());
}

void tellAtNextInstruction(DebugSession& session, std::string_view message) {
  const whitespace::SourcePlace& place =
      session.debuggee->map().placeOf(session.debuggee->state().next);
  session.tell(
      fmt::format("{}:{}: {}", place.document->fileName(), place.range.start.line + 1, message));
}

void announceHalt(DebugSession& session, const debug::Halt& halt) {
  debug::Debugger& debugger = session.debuggee->debugger();
  switch (halt.reason) {
    case HaltReason::Entry: return announceStop(session, "entry", halt);
    case HaltReason::Step: return announceStop(session, "step", halt);
    case HaltReason::Pause: return announceStop(session, "pause", halt);
    case HaltReason::Watch: return announceStop(session, "data breakpoint", halt);
    case HaltReason::Breakpoint:
      return session.noDebug ? debugger.resume() : announceStop(session, "breakpoint", halt);
    case HaltReason::Fault:
      if (session.noDebug) return debugger.resume();
      if (debugger.dropBadInput())
        session.tell("That line is no number. Continue, and type it again.");
      return announceStop(session, "exception", halt);
    case HaltReason::HistoryStart:
      if (debugger.state().steps == 0) return announceStop(session, "entry", halt);
      session.tell(
          fmt::format("The history starts here. It holds the last {} million instructions.",
                      debug::HistoryLimits().steps / 1'000'000));
      return announceStop(session, "step", halt);
    case HaltReason::AwaitsInput:
      session.runState = RunState::AwaitingInput;
      return session.tell("The program waits for input. Type a line here, or ^D to end the input.");
    case HaltReason::InputEnded:
      tellAtNextInstruction(session,
                            R"(stopped at the end of input; "eof" lets the program go on)");
      return announceEnd(session, Status::Clean);
    case HaltReason::Failed:
      tellAtNextInstruction(session, debugger.fault()->message);
      return announceEnd(session, Status::Faulted);
    case HaltReason::Finished: return announceEnd(session, Status::Clean);
  }
}

/// The caller starts the motion.
debug::Debugger& setInMotion(DebugSession& session) {
  Debuggee& program = session.restingProgram();
  if (session.runState == RunState::AwaitingInput)
    throw std::runtime_error("the program waits for input; type it in the console, or pause");
  session.runState = RunState::Running;
  session.variableRanges.clear();
  return program.debugger();
}

debug::Granularity granularityOf(const dap::StepArguments& arguments) {
  return arguments.granularity == "instruction" ? debug::Granularity::Instruction
                                                : debug::Granularity::Statement;
}

dap::ContinueBody continueForwards(DebugSession& session, const dap::NoArguments& /*arguments*/) {
  setInMotion(session).resume();
  return {};
}

dap::NoBody continueBackwards(DebugSession& session, const dap::NoArguments& /*arguments*/) {
  setInMotion(session).runBack();
  return {};
}

template <debug::StepKind Kind>
dap::NoBody stepForwards(DebugSession& session, const dap::StepArguments& arguments) {
  setInMotion(session).step(Kind, granularityOf(arguments));
  return {};
}

dap::NoBody stepBackwards(DebugSession& session, const dap::StepArguments& arguments) {
  setInMotion(session).stepBack(granularityOf(arguments));
  return {};
}

dap::NoBody pauseProgram(DebugSession& session, const dap::NoArguments& /*arguments*/) {
  if (session.runState != RunState::Running) session.restingProgram();
  if (session.runState == RunState::Stopped) return {};
  session.debuggee->debugger().pause();
  session.runState = RunState::Running;
  return {};
}

dap::ExceptionInfoBody describeFault(DebugSession& session, const dap::NoArguments& /*arguments*/) {
  const std::optional<whitespace::Fault>& fault = session.restingProgram().debugger().fault();
  if (!fault) throw std::runtime_error("the program is not at a fault");
  return {idOfFault(fault->kind), fault->message};
}

}  // namespace

void runForAWhile(DebugSession& session) {
  using Clock = std::chrono::steady_clock;
  debug::Debugger& debugger = session.debuggee->debugger();
  const Clock::time_point deadline = Clock::now() + kSliceTime;
  std::optional<debug::Halt> halt;
  try {
    do {
      halt = debugger.proceed();
    } while (!halt && debugger.streams().newOutputBytes() < kSliceOutputBytes &&
             Clock::now() < deadline);
  } catch (const std::exception& error) {
    // Such as a lack of memory in the middle of going back, after which the state is of no use.
    session.tell(fmt::format("The debugger has failed: {}", error.what()));
    return announceEnd(session, Status::Failed);
  }
  if (std::string printed = debugger.streams().takeNewOutput(); !printed.empty()) {
    session.isInMidLine = !printed.ends_with('\n');
    session.announce("output", dap::OutputEvent{"stdout", std::move(printed)});
  }
  if (halt) announceHalt(session, *halt);
}

void addExecutionRequests(RequestTable& table) {
  table.announce("supportsStepBack");
  table.announce("supportsSteppingGranularity");
  table.announce("supportsExceptionInfoRequest");
  table.on("continue", continueForwards);
  table.on("reverseContinue", continueBackwards);
  table.on("stepIn", stepForwards<debug::StepKind::In>);
  table.on("next", stepForwards<debug::StepKind::Over>);
  table.on("stepOut", stepForwards<debug::StepKind::Out>);
  table.on("stepBack", stepBackwards);
  table.on("pause", pauseProgram);
  table.on("exceptionInfo", describeFault);
}

}  // namespace polyasm
