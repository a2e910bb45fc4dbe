// Decodes the input as Whitespace, writes it out again in both ways, and runs it for a while.
#include <algorithm>
#include <string>

#include "analysis/dialects/whitespace/disassembler/disassembler.h"
#include "analysis/dialects/whitespace/machine/decoder.h"
#include "analysis/dialects/whitespace/machine/encoder.h"
#include "tests/fuzz/fuzz.h"
#include "tests/support/machine_run.h"

namespace polyasm::fuzz {

namespace {

using namespace whitespace;

/// Most bytes would be comments, so those from `@` up each stand for three letters.
std::string enrich(std::string_view input) {
  std::string text;
  for (const char byte : input) {
    unsigned code = static_cast<unsigned char>(byte);
    if (code < '@') {
      text += byte;
      continue;
    }
    for (int count = 0; count < 3; ++count, code /= 3) text += " \t\n"[code % 3];
  }
  return text;
}

void checkDecoding(const std::string& text, const DecodedProgram& program) {
  const Bytecode& bytecode = program.bytecode;
  require(program.offsets.size() == bytecode.instructions.size() + 1 &&
              std::ranges::is_sorted(program.offsets) && program.offsets.back() <= text.size(),
          "each instruction has its place in the text");
  // The codes of these three overlap, so which one is read depends on the rest of the text.
  const auto isAmbiguous = [](const Instruction& each) {
    return each.op == Op::Breakpoint || each.op == Op::DumpStack || each.op == Op::DumpHeap;
  };
  if (std::ranges::any_of(bytecode.instructions, isAmbiguous)) return;
  const Bytecode again = decode(encode(bytecode)).bytecode;
  require(again.instructions == bytecode.instructions && again.bigNumbers == bytecode.bigNumbers,
          "encoding and decoding give the program back");
}

void checkRunning(Bytecode bytecode, std::string_view input) {
  constexpr uint64_t kSteps = 1500;
  // A dump in a loop would take up all the time.
  std::erase_if(bytecode.instructions, [](const Instruction& each) {
    return each.op == Op::DumpStack || each.op == Op::DumpHeap || each.op == Op::DumpTrace;
  });
  const MachineOptions options{
      .endOfInput = EndOfInput::StoreMinusOne,
      .limits = {.stackItems = 400, .callDepth = 100, .sparseCells = 50, .integerBits = 1000}};
  test::MachineRun whole(bytecode, input, options);
  test::MachineRun stepped(bytecode, input, options);
  Stop stop = Stop::Paused;
  for (uint64_t step = 0; step < kSteps && stop == Stop::Paused; ++step)
    stop = stepped.machine.run(1);
  const Machine& left = whole.machine;
  const Machine& right = stepped.machine;
  require(whole.machine.run(kSteps) == stop && whole.streams.output == stepped.streams.output &&
              left.steps() == right.steps() && left.nextInstruction() == right.nextInstruction() &&
              left.calls() == right.calls() && left.stackDepth() == right.stackDepth(),
          "a run ends as single steps do");
  for (size_t item = 0; item < left.stackDepth(); ++item)
    require(left.stackItem(item) == right.stackItem(item),
            "a run leaves the stack of single steps");
}

}  // namespace

void tryInput(std::string_view input) {
  const std::string text = enrich(input);
  const DecodedProgram program = decode(text);
  checkDecoding(text, program);
  const Disassembly disassembly = disassemble(program, flavours()[input.size() % kFlavours]);
  require(disassembly.text.empty() == disassembly.refusal.has_value(),
          "disassembling gives a text or a refusal");
  checkRunning(program.bytecode, input);
}

}  // namespace polyasm::fuzz
