#include <doctest/doctest.h>
#include <fmt/format.h>

#include <random>
#include <set>

#include "tests/support/listing.h"
#include "tests/support/machine_run.h"

namespace polyasm::test {
namespace {

using whitespace::FaultKind;
using whitespace::Machine;
using whitespace::Stop;

/// Wide enough for the product of any two edges, and independent of the machine's big integers.
__extension__ using Wide = __int128;

/// The integers next to those at which a word, or its product with another, ends.
std::vector<Wide> edgesOfWords() {
  const Wide top = Wide{1} << 63U;
  const Wide half = Wide{1} << 32U;
  std::vector<Wide> edges;
  for (const Wide edge :
       {Wide{0}, Wide{3}, half / 2, half, Wide{3037000499}, top / 2, top - half, top}) {
    for (const Wide near : {edge - 1, edge, edge + 1}) edges.insert(edges.end(), {near, -near});
  }
  return edges;
}

std::string exactResult(std::string_view op, Wide left, Wide right) {
  Wide result = op == "add"   ? left + right
                : op == "sub" ? left - right
                : op == "mul" ? left * right
                : op == "and" ? left & right
                              : left | right;
  if (op == "div" || op == "mod") {
    const Wide remainder = (left % right + right) % right;
    result = op == "mod" ? remainder : (left - remainder) / right;
  }
  return fmt::format("{}{} ", result < 0 ? "n" : result == 0 ? "z" : "p", result);
}

/// Shows the result of `code` on each of `operands`. It warms up first, so that traces run.
std::string resultsOf(const std::string& code, const std::vector<Wide>& operands) {
  std::string listing;
  for (const Wide operand : operands) listing.insert(0, fmt::format("push {} ", operand));
  MachineRun run(bytecodeOf(fmt::format(R"(
        {} push 40
warm:   push 1 call show push 1 sub dup jz start jmp warm
start:  drop push 10 printc push {}
next:   swap call show push 1 sub dup jz done jmp next
done:   end
show:   {} dup jn minus dup jz zero push 112 jmp print
minus:  push 110 jmp print
zero:   push 122
print:  printc printi push 32 printc ret
)",
                                        listing, operands.size(), code)));
  REQUIRE(run.machine.run() == Stop::Finished);
  return run.streams.output.substr(run.streams.output.find('\n') + 1);
}

void checkAgainstWide(const std::string& op, Wide fixed, bool fixedIsLeft) {
  const bool divides = op == "div" || op == "mod";
  if (divides && !fixedIsLeft && fixed == 0) return;
  std::vector<Wide> operands = edgesOfWords();
  if (divides && fixedIsLeft) std::erase(operands, 0);
  std::string expected;
  for (const Wide each : operands)
    expected += fixedIsLeft ? exactResult(op, fixed, each) : exactResult(op, each, fixed);
  // A constant on the left goes through a slot, which covers the operations on two slots.
  const std::string code = fmt::format("push {} {} {}", fixed, fixedIsLeft ? "swap" : "", op);
  CHECK_MESSAGE(resultsOf(code, operands) == expected, code);
}

/// Writes programs that mostly keep their stack level, so that they run long enough for traces.
/// Cell 0 counts the rounds down, which lets a fault wait until then.
class ProgramWriter {
 public:
  explicit ProgramWriter(unsigned seed) : random_(seed) {}

  std::string write() && {
    text_ = fmt::format("push 0 push {} store ", 30 + below(60));
    for (int count = 0; count < 10; ++count) text_ += fmt::format("push {} ", below(50));
    text_ += "round: ";
    writeRoutine(0);
    text_ +=
        "push 0 push 0 retrieve push 1 sub store push 0 retrieve push 3 add jz out jmp round\n";
    for (int routine = 1; routine < kRoutines; ++routine) {
      text_ += fmt::format("routine{}: ", routine);
      writeRoutine(routine);
      text_ += "ret\n";
    }
    return text_ + "out: dumpheap " + oneOf({"end", "ret", ""});
  }

 private:
  static constexpr int kRoutines = 4;

  int below(int bound) { return static_cast<int>(random_() % static_cast<unsigned>(bound)); }

  std::string oneOf(std::initializer_list<const char*> choices) {
    return choices.begin()[below(static_cast<int>(choices.size()))];
  }

  std::string number() {
    if (below(12) > 0) return std::to_string(below(12) - 3);
    return oneOf({"9223372036854775807", "-9223372032559808512", "-9223372036854775808",
                  "4294967296", "-4611686018427387904", "100000000000000000000"});
  }

  void add(const std::string& code, int growth) {
    text_ += code + " ";
    growth_ += growth;
  }

  void writeStep() {
    const std::string address = oneOf({"1", "2", "3", "5000", "-1", "4294967294"});
    const int depth = below(4);
    switch (growth_ < -3 ? below(3) : below(18)) {
      case 0: return add("push " + number(), 1);
      case 1: return add(fmt::format("copy {}", depth), 1);
      case 2: return add(fmt::format("push {} retrieve", below(3) == 0 ? "0" : address), 1);
      case 3: return add("dup", 1);
      case 4:
      case 5:
      case 6: return add("swap", 0);
      case 7: return add(fmt::format("slide {}", depth), -depth);
      case 8:
      case 9: return add(oneOf({"add", "sub", "sub", "and", "or", "drop"}), -1);
      case 10: return add(oneOf({"mul push 1009 mod", "dup mul push 1 add mod", "not add"}), -1);
      case 11:
        return add(fmt::format("push {} {}", number(), oneOf({"add", "sub", "mul", "and"})), 0);
      case 12:
        return add(
            fmt::format("push {} {}", oneOf({"1", "2", "8", "7", "-3"}), oneOf({"div", "mod"})), 0);
      case 13: return add(fmt::format("push {} swap store", address), -1);
      case 14:
        return add(oneOf({"retrieve", "push 4 mod retrieve",
                          "swap push 4 mod push 1 add copy 1 store push 5",
                          "dup push 9 or push 6 store", "push 2 push 3 store"}),
                   0);
      case 15:
        return add(oneOf({"printi", "push 300 mod printc", "push 3 mod push 1 add readc"}), -1);
      case 16: return add("copy 1 copy 3 slide 1 swap", 1);
      default: return add("copy 2 copy 2 copy 2 slide 3", 0);
    }
  }

  /// Something that goes wrong sooner or later.
  void writeRisk() {
    add(oneOf({"push 0 retrieve div", "push 0 retrieve printc", "push 0 retrieve jz nowhere",
               "dup dup", "push 7 push 7 retrieve push 256 mul push 1 add store",
               "push 0 retrieve jn round", "slide 40 dup dup dup dup dup dup dup dup",
               "push 0 retrieve push 9 sub jn out", "push 1 readi", "call round",
               "push 0 retrieve push -5000 add dup store"}),
        0);
  }

  void writeRoutine(int routine) {
    const int blocks = 1 + below(4);
    for (int block = 0; block < blocks; ++block) {
      for (int steps = below(9); steps > 0; --steps) writeStep();
      if (below(12) == 0) writeRisk();
      while (growth_ < 0) add(below(2) == 0 ? "push " + number() : "copy 1", 1);
      while (growth_ > 0) add(oneOf({"drop", "slide 1", "add"}), -1);
      if (routine + 1 < kRoutines && below(2) == 0)
        add(fmt::format("call routine{}", routine + 1 + below(kRoutines - routine - 1)), 0);
      const std::string test = oneOf({"dup", "copy 1 copy 1 sub", "dup push 2 sub", "push 0",
                                      "push 0 retrieve push 3 mod", "push 1 sub dup"});
      const std::string jump = oneOf({"jz", "jn"});
      add(fmt::format("{0} {1} at{2}_{3} at{2}_{4}:", test, jump, routine,
                      block + below(blocks - block), block),
          0);
      if (below(30) == 0)
        add(fmt::format(
                "push 0 retrieve push -1 mul jn kept{0}_{1} drop drop drop drop kept{0}_{1}:",
                routine, block),
            0);
    }
  }

  std::mt19937 random_;
  std::string text_;
  int growth_ = 0;
};

std::string describeState(const MachineRun& run, Stop stop) {
  const Machine& machine = run.machine;
  std::string state = fmt::format("stop {} at {} after {}: {}\ncalls", static_cast<int>(stop),
                                  machine.nextInstruction(), machine.steps(),
                                  machine.fault() ? machine.fault()->message : "");
  for (const uint32_t call : machine.calls()) state += fmt::format(" {}", call);
  state += "\nstack";
  for (size_t item = 0; item < machine.stackDepth(); ++item)
    state += fmt::format(" {}", machine.stackItem(item));
  return state + "\n" + run.streams.output;
}

TEST_CASE("Whitespace machine: arithmetic is exact around the edges of a word") {
  for (const char* op : {"add", "sub", "mul", "div", "mod", "and", "or"}) {
    for (const Wide fixed : edgesOfWords()) {
      checkAgainstWide(op, fixed, false);
      checkAgainstWide(op, fixed, true);
    }
  }
}

TEST_CASE("Whitespace machine: a long run passes through the same states as single steps do") {
  constexpr unsigned kSeeds = 300;
  constexpr uint64_t kMostSteps = 12'000;
  const whitespace::MachineOptions options{
      .endOfInput = whitespace::EndOfInput::StoreMinusOne,
      .limits = {.stackItems = 230, .callDepth = 60, .sparseCells = 50, .integerBits = 200}};
  std::string input;
  for (int line = 0; line < 60; ++line) input += fmt::format("{}{}\n", line, line == 50 ? "é" : "");

  std::set<FaultKind> lateFaults;
  for (unsigned seed = 0; seed < kSeeds; ++seed) {
    const std::string listing = ProgramWriter(seed).write();
    INFO("seed ", seed, ": ", listing);
    MachineRun whole(bytecodeOf(listing), input, options);
    MachineRun stepped(bytecodeOf(listing), input, options);
    std::mt19937 random(seed);
    Stop stop = Stop::Paused;
    while (stop == Stop::Paused && whole.machine.steps() < kMostSteps) {
      const uint64_t steps = 1 + random() % 2000;
      for (uint64_t step = 0; step < steps && stop == Stop::Paused; ++step)
        stop = stepped.machine.run(1);
      const Stop wholeStop = whole.machine.run(steps);
      REQUIRE(describeState(whole, wholeStop) == describeState(stepped, stop));
    }
    if (stop == Stop::Faulted && whole.machine.steps() > 1000)
      lateFaults.insert(whole.machine.fault()->kind);
  }
  for (const FaultKind kind :
       {FaultKind::StackUnderflow, FaultKind::DivisionByZero, FaultKind::UndefinedLabel,
        FaultKind::ReturnWithoutCall, FaultKind::BadCharacter, FaultKind::StackLimit,
        FaultKind::CallLimit, FaultKind::HeapLimit, FaultKind::IntegerLimit})
    CHECK_MESSAGE(lateFaults.contains(kind), "no program met fault ", static_cast<int>(kind));
}

}  // namespace
}  // namespace polyasm::test
