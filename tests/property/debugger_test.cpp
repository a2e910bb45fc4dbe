#include <doctest/doctest.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <random>

#include "analysis/dialects/whitespace/assembler/lowering.h"
#include "analysis/dialects/whitespace/debugger/debugger.h"
#include "tests/support/machine_run.h"
#include "tests/support/memory_program.h"

namespace polyasm::test::debugging {
namespace {

using namespace whitespace;
using namespace whitespace::debug;
using Reason = Halt::Reason;

constexpr unsigned kDebuggerSeeds = 100;
const MachineOptions kRunOptions{.endOfInput = EndOfInput::StoreMinusOne};
/// Checkpoints come often, but far enough apart for traces to run between them.
constexpr HistoryLimits kDenseHistory{.stepsPerByte = 0, .leastInterval = 700};

template <class Item>
Item pick(std::mt19937& random, std::initializer_list<Item> choices) {
  return choices.begin()[random() % choices.size()];
}

// Of the text below, counted from 0.
constexpr uint32_t kLineInLoop = 6;
constexpr uint32_t kLineAfterLoop = 9;

/// A loop over routines and macros. Each line leaves the depth of the stack as it was.
std::string writeAssembly(std::mt19937& random) {
  constexpr unsigned kRoutines = 4;
  std::string text = fmt::format(R"(macro bump: push $number add $$
macro spin: $1: dup push 3 mod jz $2 bump 1 jmp $1 $2: $$
macro show: spin dup printi push 32 printc $$
push 0 push {} store
push 1 push 2 push 3 push 4
round: call r0
push 0 push 0 retrieve push 1 sub store
push 0 retrieve jn over
jmp round
over: dumpheap dumpstack
{}
)",
                                 20 + random() % 30, pick(random, {"end", "push 0 div", "ret"}));
  for (unsigned routine = 0; routine < kRoutines; ++routine) {
    text += fmt::format("r{}:\n", routine);
    for (size_t line = 0, lines = 2 + random() % 6; line < lines; ++line) {
      text += fmt::format("dup push 2 mod jz skip{}_{}\n", routine, line);
      if (routine + 1 < kRoutines && random() % 3 == 0)
        text += fmt::format("call r{}\n", routine + 1 + random() % (kRoutines - routine - 1));
      text += fmt::format(
          "skip{}_{}: {}\n", routine, line,
          pick(random, {"bump 7", "spin", "show", "swap", "shuffle", "copy 2 add",
                        "push 99999999999 mul push 100000000000000000000000000007 mod",
                        "push 1 copy 1 store", "dup dup store", "dup push 5000 mod push 9 store",
                        "dup retrieve add", "push 1 readc push 2 readi push 1 retrieve add",
                        "push 2 readi push 2 retrieve add", "push 233 printc"}));
    }
    text += "ret\n";
  }
  return text;
}

std::string inputLines() {
  std::string input;
  for (int line = 0; line < 150; ++line) input += fmt::format("{}\n", 1000 + 37 * line);
  return input;
}

std::string describe(const MachineState& state) {
  std::string text = fmt::format("at {} after {}, calls {}, stack", state.next, state.steps,
                                 fmt::join(state.returns.items(), " "));
  for (const Value item : state.stack.items()) text += " " + state.integers.decimal(item);
  text += ", heap";
  state.heap.forEachCell([&](Value address, Value value) {
    text += fmt::format(" {}:{}", state.integers.decimal(address), state.integers.decimal(value));
  });
  return text;
}

/// A random program under the debugger.
struct Debugged {
  explicit Debugged(unsigned seed, const HistoryLimits& limits = kDenseHistory)
      : random(seed),
        text(writeAssembly(random)),
        files("whitespace", {{"main.wsa", text}}, "generic"),
        program(lower(files.open("main.wsa"))),
        map(program, {&files["main.wsa"]}),
        debugger(map, kRunOptions, inputLines(), limits) {
    REQUIRE_MESSAGE(!program.hasErrors, program.findings.front().message);
  }

  Reason finishMotion() {
    for (;;) {
      if (const std::optional<Halt> halt = debugger.proceed()) return halt->reason;
    }
  }
  Reason start(bool stopsOnEntry) {
    debugger.start(stopsOnEntry);
    return finishMotion();
  }
  Reason resume() {
    debugger.resume();
    return finishMotion();
  }
  Reason runBack() {
    debugger.runBack();
    return finishMotion();
  }
  Reason step(Granularity granularity) {
    // Stepping out of the main program would run it to its end.
    const StepKind rare = debugger.state().returns.size() > 0 ? StepKind::Out : StepKind::In;
    debugger.step(pick(random, {StepKind::In, StepKind::In, StepKind::Over, StepKind::Over, rare}),
                  granularity);
    return finishMotion();
  }
  Reason stepBack(Granularity granularity) {
    debugger.stepBack(granularity);
    return finishMotion();
  }

  Moment now() const { return debugger.state().steps; }
  Granularity anyGranularity() {
    return pick(random, {Granularity::Statement, Granularity::Instruction});
  }
  CodeAddress startOf(uint32_t line) {
    return map.codeLineFrom(files["main.wsa"], line).entries.front();
  }
  CodeAddress anyAddress() { return map.addressOf(random() % map.instructionCount()); }

  /// The state of a new machine that has run straight to this moment.
  std::string expectedState() const {
    MachineRun straight(map.bytecode(), inputLines(), kRunOptions);
    straight.machine.run(now());
    return describe(straight.machine.state());
  }

  std::mt19937 random;
  std::string text;
  MemoryProgram files;
  LoweredProgram program;
  SourceMap map;
  Debugger debugger;
};

bool hasEnded(Reason reason) { return reason == Reason::Finished || reason == Reason::Failed; }

TEST_CASE("Whitespace debugger: n steps forward and n back restore each state") {
  size_t undone = 0;
  for (unsigned seed = 0; seed < kDebuggerSeeds; ++seed) {
    Debugged run(seed);
    INFO("seed ", seed, ": ", run.text);
    run.start(true);
    std::vector<std::pair<std::string, Granularity>> before;
    while (before.size() < 150) {
      const Granularity granularity = run.anyGranularity();
      const std::string state = describe(run.debugger.state());
      if (run.debugger.state().next == run.startOf(kLineAfterLoop)) break;
      REQUIRE(run.step(granularity) == Reason::Step);
      before.emplace_back(state, granularity);
    }
    for (; !before.empty(); before.pop_back(), ++undone) {
      run.stepBack(before.back().second);
      REQUIRE(describe(run.debugger.state()) == before.back().first);
    }
  }
  CHECK(undone > 100 * kDebuggerSeeds);
}

TEST_CASE("Whitespace debugger: after a run, steps back visit each statement in reverse") {
  for (unsigned seed = 0; seed < kDebuggerSeeds; ++seed) {
    Debugged run(seed);
    INFO("seed ", seed, ": ", run.text);
    const CodeAddress over = run.startOf(kLineAfterLoop);
    run.debugger.setBreakpoints({{.addresses = {over}}});
    run.start(false);
    std::vector<Moment> starts;
    for (MachineRun straight(run.map.bytecode(), inputLines(), kRunOptions);
         straight.machine.steps() < run.now(); straight.machine.run(1)) {
      if (run.map.startsStatement(straight.machine.state().next))
        starts.push_back(straight.machine.steps());
    }
    for (int count = 0; count < 30 && !starts.empty(); ++count, starts.pop_back()) {
      REQUIRE(run.stepBack(Granularity::Statement) == Reason::Step);
      REQUIRE(run.now() == starts.back());
    }
  }
}

TEST_CASE("Whitespace debugger: running back meets the breakpoints that running forwards met") {
  size_t met = 0;
  for (unsigned seed = 0; seed < kDebuggerSeeds; ++seed) {
    Debugged run(seed);
    INFO("seed ", seed, ": ", run.text);
    const CodeAddress counted = run.anyAddress();
    const CodeAddress tested = run.anyAddress();
    const CodeAddress over = run.startOf(kLineAfterLoop);
    const Comparison condition = parseComparison(
        fmt::format("{} {} {}",
                    pick(run.random, {"heap[0]", "heap[-1]", "stack[0]", "stack[3]", "stack[5]"}),
                    pick(run.random, {"==", "!=", "<", "<=", ">", ">="}), run.random() % 5),
        {run.map});
    run.debugger.setBreakpoints(
        {{.id = BreakpointId{1}, .addresses = {counted}, .hitCondition = parseHitCondition("% 7")},
         {.id = BreakpointId{2}, .addresses = {tested}, .condition = condition},
         {.id = BreakpointId{3}, .addresses = {over}}});

    std::vector<Moment> expected;
    MachineRun straight(run.map.bytecode(), inputLines(), kRunOptions);
    MachineState& state = straight.machine.state();
    for (int visits = 0; state.next != over;) {
      if ((state.next == counted && ++visits % 7 == 0) ||
          (state.next == tested && condition.holds(state)))
        expected.push_back(state.steps);
      if (straight.machine.run(1) != Stop::Paused) break;
    }

    std::vector<Moment> found;
    for (Reason reason = run.start(false);
         reason == Reason::Breakpoint && run.debugger.state().next != over; reason = run.resume())
      found.push_back(run.now());
    REQUIRE(found == expected);
    std::erase(found, run.now());
    for (; !found.empty(); found.pop_back(), ++met) {
      REQUIRE(run.runBack() == Reason::Breakpoint);
      REQUIRE(run.now() == found.back());
    }
    CHECK(run.runBack() == Reason::HistoryStart);
    CHECK(run.now() == 0);
  }
  CHECK(met > 5 * kDebuggerSeeds);
}

TEST_CASE("Whitespace debugger: a watch stops after each write to its cell, and no other") {
  size_t met = 0;
  for (unsigned seed = 0; seed < kDebuggerSeeds; ++seed) {
    Debugged run(seed);
    INFO("seed ", seed, ": ", run.text);
    const int64_t cell = pick(run.random, {0, 1, 2, 4});
    run.debugger.setBreakpoints({{.watched = Numeral(std::to_string(cell))}});

    std::vector<Moment> expected;
    MachineRun straight(run.map.bytecode(), inputLines(), kRunOptions);
    const MachineState& state = straight.machine.state();
    do {
      const Op op = state.program.instructions[state.next].op;
      if ((op == Op::Store || op == Op::Readc || op == Op::Readi) &&
          state.stack.fromTop(op == Op::Store ? 1 : 0).word() == cell)
        expected.push_back(state.steps + 1);
    } while (straight.machine.run(1) == Stop::Paused);

    std::vector<Moment> found;
    for (Reason reason = run.start(false); reason == Reason::Watch; reason = run.resume())
      found.push_back(run.now());
    REQUIRE(found == expected);
    met += found.size();
  }
  CHECK(met > 5 * kDebuggerSeeds);
}

TEST_CASE("Whitespace debugger: a program that goes to and fro prints what it prints in one run") {
  size_t cutShort = 0;
  for (unsigned seed = 0; seed < kDebuggerSeeds; ++seed) {
    HistoryLimits limits = kDenseHistory;
    if (seed % 2 == 0) limits.steps = 500;
    Debugged run(seed, limits);
    INFO("seed ", seed, ": ", run.text);
    Reason reason = run.start(true);
    Moment furthest = 0;
    for (uint32_t move = 0; move < 60 && !hasEnded(reason); ++move) {
      REQUIRE(describe(run.debugger.state()) == run.expectedState());
      furthest = std::max(furthest, run.now());
      if (reason == Reason::HistoryStart && run.now() > 0) {
        CHECK(furthest - run.now() >= limits.steps);
        ++cutShort;
      }
      Breakpoint breakpoint{.id = BreakpointId{move}, .hitCondition = parseHitCondition("% 4")};
      if (run.random() % 2 == 0) {
        breakpoint.watched = Numeral(pick(run.random, {"0", "1"}));
      } else {
        breakpoint.addresses = {run.startOf(kLineInLoop)};
      }
      if (move % 8 == 0) run.debugger.setBreakpoints({breakpoint});
      switch (run.random() % 8) {
        case 0: reason = run.runBack(); break;
        case 1:
        case 2: reason = run.stepBack(run.anyGranularity()); break;
        case 3:
        case 4: reason = run.step(run.anyGranularity()); break;
        default: reason = run.resume(); break;
      }
    }
    while (!hasEnded(reason)) reason = run.resume();

    MachineRun plain(run.program.bytecode, inputLines(), kRunOptions);
    CHECK((plain.machine.run() == Stop::Finished) == (reason == Reason::Finished));
    CHECK(run.debugger.streams().takeNewOutput() == plain.streams.output);
  }
  CHECK(cutShort > 0);
}

}  // namespace
}  // namespace polyasm::test::debugging
