#include <doctest/doctest.h>

#include "analysis/dialects/whitespace/machine/decoder.h"
#include "tests/support/listing.h"
#include "tests/support/machine_run.h"

namespace polyasm::test {
namespace {

using whitespace::EndOfInput;
using whitespace::FaultKind;
using whitespace::Limits;
using whitespace::Machine;
using whitespace::MachineOptions;
using whitespace::Stop;

const std::string kHuge = "340282366920938463463374607431768211456";

std::string outputOf(std::string_view listing, std::string_view input = {},
                     const MachineOptions& options = {}) {
  MachineRun run(bytecodeOf(listing), input, options);
  CHECK_MESSAGE(run.machine.run() == Stop::Finished, listing);
  return run.streams.output;
}

/// The stack at the end, from the bottom up.
std::string stackAfter(const std::string& listing, std::string_view input = {},
                       const MachineOptions& options = {}) {
  const std::string dump = outputOf(listing + " dumpstack", input, options);
  return dump.substr(1, dump.size() - 3);
}

std::optional<FaultKind> faultOf(std::string_view listing, std::string_view input = {},
                                 const Limits& limits = {}) {
  MachineRun run(bytecodeOf(listing), input, {.limits = limits});
  if (run.machine.run() != Stop::Faulted) return std::nullopt;
  return run.machine.fault()->kind;
}

TEST_CASE("Whitespace machine: the stack, the heap and the flow of control") {
  CHECK(stackAfter("push 1 push 2 dup copy 2 swap") == "1, 2, 1, 2");
  CHECK(stackAfter("push 1 push 2 push 3 push 4 drop slide 1") == "1, 3");
  CHECK(stackAfter("push 7 push 2 add push 4 sub push -3 mul") == "-15");
  CHECK(stackAfter("push 5 push 6 store push 5 retrieve") == "6");
  CHECK(outputOf(R"(
        push 3
loop:   dup call show
        push 1 sub dup jn done
        dup jz loop
        jmp loop
done:   end
show:   printi ret
)") == "3210");
}

TEST_CASE("Whitespace machine: integers have any size") {
  CHECK(stackAfter("push 4294967296 dup mul dup mul") == kHuge);
  CHECK(stackAfter("push " + kHuge + " dup sub jz zero push 1 zero:").empty());
  CHECK(stackAfter("push " + kHuge + " jn minus push 1 minus:") == "1");
  CHECK(stackAfter("push -" + kHuge + " jn minus push 1 minus:").empty());
  // (x + 1)(x - 1) / x is x - 1, for an x that takes Boost's faster way to multiply.
  CHECK(stackAfter(R"(
        push 3 push 13
square: swap dup mul swap push 1 sub dup jz done jmp square
done:   drop dup push 1 add copy 1 push 1 sub mul copy 1 div sub
)") == "1");
}

TEST_CASE("Whitespace machine: division is floored") {
  CHECK(stackAfter("push -7 push 2 div push -7 push 2 mod push 7 push -2 mod") == "-4, 1, -1");
  CHECK(stackAfter("push -7 push " + kHuge + " div push 7 push -" + kHuge + " div") == "-1, -1");
}

TEST_CASE("Whitespace machine: division by zero is a fault") {
  CHECK(faultOf("push 1 push 0 div") == FaultKind::DivisionByZero);
  CHECK(faultOf("push " + kHuge + " push 0 mod") == FaultKind::DivisionByZero);
}

TEST_CASE("Whitespace machine: a cell that was never set is 0") {
  CHECK(stackAfter("push 9 push 1 store push 5 retrieve push 99999 retrieve push -1 retrieve") ==
        "0, 0, 0");
}

TEST_CASE("Whitespace machine: any integer is an address") {
  CHECK(outputOf("push 4294967294 push 1 store push -3 push 2 store push 67108863 push 3 store "
                 "push 67108864 push 4 store push " +
                 kHuge +
                 " push 5 store push 18446744073709551616 dup mul retrieve printi dumpheap") ==
        "5{-3: 2, 67108863: 3, 67108864: 4, 4294967294: 1, " + kHuge + ": 5}\n");
}

TEST_CASE("Whitespace machine: too few items is a fault") {
  for (const char* listing : {"dup", "drop", "slide 0", "retrieve", "a: jz a", "a: jn a", "printc",
                              "printi", "readc", "readi", "not"})
    CHECK_MESSAGE(faultOf(listing, "1") == FaultKind::StackUnderflow, listing);
  for (const std::string op : {"swap", "add", "sub", "mul", "div", "mod", "store", "and", "or"})
    CHECK_MESSAGE(faultOf("push 1 " + op) == FaultKind::StackUnderflow, op);
}

TEST_CASE("Whitespace machine: a copy that is too deep or negative is a fault") {
  CHECK(faultOf("push 1 copy 1") == FaultKind::StackUnderflow);
  CHECK(faultOf("push 1 copy " + kHuge) == FaultKind::StackUnderflow);
  CHECK(faultOf("push 1 copy -1") == FaultKind::NegativeCopy);
  CHECK(faultOf("push 1 copy -" + kHuge) == FaultKind::NegativeCopy);
}

TEST_CASE("Whitespace machine: a slide that is too deep keeps only the top") {
  CHECK(stackAfter("push 1 push 2 push 3 slide 3") == "3");
  CHECK(stackAfter("push 1 push 2 slide " + kHuge) == "2");
}

TEST_CASE("Whitespace machine: a negative slide does nothing") {
  CHECK(stackAfter("push 1 push 2 slide -1 slide -" + kHuge) == "1, 2");
}

TEST_CASE("Whitespace machine: a read at the end of input does what is chosen") {
  for (const std::string read : {"readc", "readi"}) {
    const std::string listing = "push 0 push 7 store push 0 " + read + " push 0 retrieve";
    CHECK(stackAfter(listing, "", {EndOfInput::KeepCell}) == "7");
    CHECK(stackAfter(listing, "", {EndOfInput::StoreZero}) == "0");
    CHECK(stackAfter(listing, "", {EndOfInput::StoreMinusOne}) == "-1");
    MachineRun run(bytecodeOf("push 1 printi " + listing));
    CHECK(run.machine.run() == Stop::InputEnded);
    CHECK(run.machine.nextInstruction() == 6);
    CHECK(run.streams.output == "1");
  }
  const auto expectedIn = [](const char* id) { return whitespace::flavourNamed(id).endOfInput; };
  CHECK(expectedIn("generic") == EndOfInput::Stop);
  CHECK(expectedIn("whitelips") == EndOfInput::KeepCell);
  for (const char* id : {"wsf", "palaiologos", "rdebath"})
    CHECK(expectedIn(id) == EndOfInput::StoreMinusOne);
}

TEST_CASE("Whitespace machine: readc takes UTF-8, and a stray byte is its own value") {
  const auto listing = bytecodeOf("a: push 0 readc push 0 retrieve printi push 32 printc jmp a");
  for (const size_t bytesAtOnce : {1, 2, 100}) {
    MemoryStreams streams("a\r\né€😀\xFF\xE2\x82z\xED\xA0\x80\xC3", bytesAtOnce);
    CHECK(Machine(listing, streams, streams).run() == Stop::InputEnded);
    CHECK(streams.output == "97 13 10 233 8364 128512 255 226 130 122 237 160 128 195 ");
  }
}

TEST_CASE("Whitespace machine: printc writes UTF-8, and faults on what is no character") {
  CHECK(outputOf("push 233 printc push 1114111 printc push 0 printc") ==
        std::string("é\xF4\x8F\xBF\xBF") + '\0');
  for (const std::string code : {"-1", "55296", "57343", "1114112", kHuge.c_str()})
    CHECK(faultOf("push " + code + " printc") == FaultKind::BadCharacter);
}

TEST_CASE("Whitespace machine: readi takes one line") {
  const std::string read = " push 0 readi push 0 retrieve";
  CHECK(stackAfter(read + read + read, " 12\t\r\n- 010\n+3") == "12, -10, 3");
  CHECK(stackAfter(read + read + read, "0xfF\n-0O17\n" + kHuge) == "255, -15, " + kHuge);
  for (const char* line : {"\n", " ", "0b1", "1 2", "(1)", "0x", "0o8", "1a", "-", "--1", "1.5"})
    CHECK_MESSAGE(faultOf(read, line) == FaultKind::BadNumberInput, line);
}

TEST_CASE("Whitespace machine: of two definitions of a label, the first counts") {
  CHECK(outputOf("jmp a a: push 1 printi end a: push 2 printi") == "1");
}

TEST_CASE("Whitespace machine: an undefined label is a fault when it is taken") {
  CHECK(outputOf("push 1 jz a push 1 jn a end call a").empty());
  for (const char* listing : {"jmp a", "call a", "push 0 jz a", "push -1 jn a"})
    CHECK(faultOf(listing) == FaultKind::UndefinedLabel);
}

TEST_CASE("Whitespace machine: a number without a sign is 0") {
  MachineRun run(whitespace::decode(fromLetters("SSL TLST")).bytecode);
  CHECK(run.machine.run() == Stop::Finished);
  CHECK(run.streams.output == "0");
}

TEST_CASE("Whitespace machine: an undecodable tail is a fault when it is reached") {
  CHECK(MachineRun(whitespace::decode(fromLetters("LLL TLL")).bytecode).machine.run() ==
        Stop::Finished);
  MachineRun run(whitespace::decode(fromLetters("SSSTL TLST TLL")).bytecode);
  REQUIRE(run.machine.run() == Stop::Faulted);
  CHECK(run.machine.fault()->kind == FaultKind::UndecodableTail);
  CHECK(run.machine.nextInstruction() == 2);
  CHECK(run.streams.output == "1");
}

TEST_CASE("Whitespace machine: ret with no call is a fault") {
  CHECK(faultOf("call a a: ret") == FaultKind::ReturnWithoutCall);
}

TEST_CASE("Whitespace machine: running off the end is a clean stop") {
  CHECK(outputOf("").empty());
  CHECK(outputOf("push 1 printi jmp a a:") == "1");
}

TEST_CASE("Whitespace machine: the extensions") {
  CHECK(stackAfter("push 12 push 10 and push 12 push -3 or push 5 not dbg") == "8, -3, -6");
  CHECK(stackAfter("push " + kHuge + " not push 255 and") == "255");
  CHECK(outputOf("push 1 push 2 store push 3 dumptrace") == "[3]\n{1: 2}\n");
  const std::string pushes = "push 1 push 2 push 3 push 4 push 5 push 6 push 7 push 8";
  const std::string shuffled = stackAfter(pushes + " shuffle");
  CHECK(shuffled != stackAfter(pushes));
  CHECK(std::ranges::is_permutation(shuffled, stackAfter(pushes)));
}

TEST_CASE("Whitespace machine: a fault in a hot loop has its instruction, calls and stack") {
  MachineRun run(bytecodeOf(R"(
        push 1000
loop:   call outer push 1 sub jmp loop
outer:  call inner ret
inner:  push 7 copy 1 div drop ret
)"));
  REQUIRE(run.machine.run() == Stop::Faulted);
  CHECK(run.machine.nextInstruction() == 12);
  CHECK(run.machine.calls() == std::vector<uint32_t>{2, 7});
  CHECK(run.machine.steps() == 1 + 1000 * 11 + 4);
  REQUIRE(run.machine.stackDepth() == 3);
  CHECK(run.machine.stackItem(1) == "7");
}

TEST_CASE("Whitespace machine: a loop too large for the cache of traces still runs rightly") {
  // Each addition needs an exit that moves all the copies home.
  std::string block;
  for (int count = 0; count < 50; ++count) block += "dup ";
  for (int count = 0; count < 25; ++count) block += "push 1 add ";
  whitespace::Bytecode bytecode = bytecodeOf("push 0 a: dup push 425000 sub jz b jmp a b: printi");
  const auto body = bytecodeOf(block + "slide 50").instructions;
  for (int count = 0; count < 1000; ++count)
    bytecode.instructions.insert(bytecode.instructions.end() - 3, body.begin(), body.end());
  MachineRun run(bytecode);
  CHECK(run.machine.run() == Stop::Finished);
  CHECK(run.streams.output == "425000");
}

TEST_CASE("Whitespace machine: every instruction but a label is a step") {
  const auto listing = bytecodeOf("push 500 a: push 1 sub dup jz b jmp a b:");
  CHECK(MachineRun(listing).machine.run(2500) == Stop::Finished);
  MachineRun run(listing);
  CHECK(run.machine.run(2499) == Stop::Paused);
  CHECK(run.machine.nextInstruction() == 5);
  CHECK(run.machine.run(1) == Stop::Finished);
  CHECK(MachineRun(bytecodeOf("end")).machine.run(0) == Stop::Paused);
}

TEST_CASE("Whitespace machine: each limit is exact, and passing it is a fault") {
  const auto expectLimit = [](const std::string& body, FaultKind kind, const Limits& limits) {
    const std::string loop = " a: dup jz b push 1 sub " + body + " b: end";
    CHECK(faultOf("push 1000" + loop, "", limits) == std::nullopt);
    CHECK(faultOf("push 1001" + loop, "", limits) == kind);
  };
  expectLimit("dup jmp a", FaultKind::StackLimit, {.stackItems = 1002});
  expectLimit("call a", FaultKind::CallLimit, {.callDepth = 1000});
  expectLimit("push -1 copy 1 sub dup store jmp a", FaultKind::HeapLimit, {.sparseCells = 1000});
  expectLimit("push 0 push 0 retrieve push 2 mul push 1 add store jmp a", FaultKind::IntegerLimit,
              {.integerBits = 1000});
  CHECK(faultOf("push " + kHuge, "", {.integerBits = 128}) == FaultKind::IntegerLimit);
  CHECK(faultOf("push 0 readi", kHuge, {.integerBits = 128}) == FaultKind::IntegerLimit);
  CHECK(faultOf("push 0 readi", std::string(200, ' '), {.integerBits = 128}) ==
        FaultKind::IntegerLimit);
}

TEST_CASE("Whitespace machine: only the big integers in use count towards their limit") {
  const Limits limits{.bigIntegerBytes = 10'000};
  CHECK(faultOf("push " + kHuge + " a: dup push 1 add jmp a", "", limits) ==
        FaultKind::BigIntegerMemoryLimit);
  // Those on the stack, in either part of the heap, in an address and in the program all survive.
  const std::string made = " push 18446744073709551616 dup mul ";
  CHECK(outputOf("push 1" + made + "store" + made + made + "store" + made + R"(
        push 20000
loop:   copy 1 copy 1 add drop push 1 sub dup jz done jmp loop
done:   drop dumptrace push -)" +
                     kHuge + " printi",
                 "", {.limits = limits}) ==
        "[" + kHuge + "]\n{1: " + kHuge + ", " + kHuge + ": " + kHuge + "}\n-" + kHuge);
}

TEST_CASE("Whitespace machine: output is flushed before a read, and by lines for a terminal") {
  struct Log final : whitespace::InputStream, whitespace::OutputStream {
    size_t read(std::span<char> buffer) override {
      events += "<read>";
      buffer[0] = 'x';
      return 1;
    }
    bool write(std::string_view bytes) override {
      events += "<" + std::string(bytes) + ">";
      return true;
    }
    std::string events;
  };
  const auto listing = bytecodeOf("push 10 printc push 1 printi push 0 readc push 2 printi");
  Log pipe;
  Machine(listing, pipe, pipe).run();
  CHECK(pipe.events == "<\n1><read><2>");
  Log terminal;
  Machine(listing, terminal, terminal, {.flushesLines = true}).run();
  CHECK(terminal.events == "<\n><1><read><2>");
}

TEST_CASE("Whitespace machine: output that cannot be written ends the run") {
  struct Closed final : whitespace::OutputStream {
    bool write(std::string_view /*bytes*/) override { return false; }
  } closed;
  MemoryStreams input("");
  CHECK(Machine(bytecodeOf("a: push 1 printi jmp a"), input, closed).run() == Stop::OutputFailed);
}

}  // namespace
}  // namespace polyasm::test
