#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <stdexcept>

#include "server/cli/json_string.h"
#include "tests/bench/heavy_programs.h"
#include "tests/bench/measurements.h"
#include "tests/bench/peer.h"

namespace polyasm::bench {
namespace {

/// A client of `polyasm debug` that does as little as it can.
class DebugPeer {
 public:
  /// Runs the program up to its first stop. `breakpoints` are JSON objects, with commas between.
  DebugPeer(const std::string& path, std::string_view breakpoints, std::string_view watches = "")
      : process_({.arguments = {"debug"}}) {
    send("initialize");
    send("launch", fmt::format(R"("program":{})", jsonString(path)));
    send("setBreakpoints", fmt::format(R"("source":{{"path":{}}},"breakpoints":[{}])",
                                       jsonString(path), breakpoints));
    send("setDataBreakpoints", fmt::format(R"("breakpoints":[{}])", watches));
    move("configurationDone");
  }

  /// Sends a request, and waits for the stop that follows.
  void move(std::string_view command) {
    send(command);
    const auto has = [&](std::string_view text) {
      return process_.output.find(text) != std::string::npos;
    };
    while (!has(R"("event":"stopped")")) {
      if (has(R"("success":false)") || has(R"("event":"exited")") || !process_.readMore())
        throw std::runtime_error("the debugger did not stop: " + process_.output);
    }
    process_.output.clear();
  }

  double peakMemory() const { return memoryOf(process_, "VmHWM:"); }

 private:
  void send(std::string_view command, std::string_view arguments = "") {
    const std::string body =
        fmt::format(R"({{"seq":{},"type":"request","command":"{}","arguments":{{{}}}}})",
                    ++lastSeq_, command, arguments);
    process_.write(fmt::format("Content-Length: {}\r\n\r\n{}", body.size(), body));
  }

  test::ChildProcess process_;
  int lastSeq_ = 0;
};

/// A program whose closing `end` has a line of its own.
struct FarBreakpoint {
  FarBreakpoint(const Bench& bench, std::string text) {
    text.insert(text.find(" end\n"), "\n");
    const std::string_view above = std::string_view(text).substr(0, text.find(" end\n"));
    breakpoint = fmt::format(R"({{"line":{}}})", std::ranges::count(above, '\n') + 1);
    path = bench.save("far", text);
  }

  Action running() const {
    return [this] {
      if (test::ChildProcess({.arguments = {"run", path}}).finish() != 0)
        throw std::runtime_error("cannot run " + path);
    };
  }

  std::string path;
  std::string breakpoint;
};

/// Each round is 12 instructions, and writes one of 100,000 cells.
std::string churningProgram(int rounds) {
  return fmt::format(R"(push {}
again: dup push 100000 mod copy 1 store
push 1 sub dup push -1 mul jn again end
)",
                     rounds);
}

void measureFlatMemory(const Bench& bench) {
  const auto peakAfter = [&](int rounds) {
    const FarBreakpoint far(bench, churningProgram(rounds));
    return DebugPeer(far.path, far.breakpoint).peakMemory();
  };
  bench.add("Peak memory of `debug` after 2,400 million instructions, against 240 million",
            peakAfter(200'000'000), peakAfter(20'000'000), 1.2, true);
}

/// The cases in which the debugger has to look at the state again and again.
void measureHotStops(const Bench& bench) {
  const FarBreakpoint far(bench, churningProgram(10'000'000));
  const std::string withCondition = far.breakpoint + R"(,{"line":3,"condition":"stack[0] < 0"})";
  const std::string withCount = far.breakpoint + R"(,{"line":3,"hitCondition":"< 1"})";
  const auto times =
      timeInTurns(3, {far.running(), [&] { DebugPeer(far.path, withCondition); },
                      [&] { DebugPeer(far.path, far.breakpoint, R"({"dataId":"heap[-1]"})"); },
                      [&] { DebugPeer(far.path, withCount); }});
  bench.add("`debug` with a condition on each 12th instruction, against `run`", times[1], times[0],
            std::nullopt);
  bench.add("`debug` with a watch, and a store in each 12, against `run`", times[2], times[0],
            std::nullopt);
  bench.add("`debug` with a hit count on each 12th instruction, against `run`", times[3], times[0],
            std::nullopt);
}

}  // namespace

void measureDebugging(const Bench& bench) {
  if (bench.recipe.dialect != "whitespace") return;
  for (const HeavyProgram& program : kHeavyPrograms) {
    const FarBreakpoint far(bench, std::string(program.listing));
    std::optional<DebugPeer> peer;
    const auto times =
        timeInTurns(5, {far.running(), [&] { peer.emplace(far.path, far.breakpoint); },
                        [&] { peer->move("stepBack"); }});
    const std::string_view name = program.name.substr(0, program.name.find(':'));
    bench.add(fmt::format("`debug` to a breakpoint at the end, against `run`. {}", name), times[1],
              times[0], 5);
    bench.add(fmt::format("A step back from there, against `run`. {}", name), times[2], times[0],
              std::nullopt);
  }
  measureFlatMemory(bench);
  measureHotStops(bench);
}

}  // namespace polyasm::bench
