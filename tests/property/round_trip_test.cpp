// Disassembling a program and assembling the text gives the program back.
#include <doctest/doctest.h>

#include <algorithm>
#include <random>
#include <string>
#include <vector>

#include "analysis/dialects/whitespace/assembler/lowering.h"
#include "analysis/dialects/whitespace/disassembler/disassembler.h"
#include "analysis/dialects/whitespace/machine/encoder.h"
#include "lexer/dialects/whitespace/mnemonics.h"
#include "tests/support/assembling.h"
#include "tests/support/listing.h"
#include "tests/support/reading.h"

namespace polyasm::test {
namespace {

using whitespace::Flavour;
using whitespace::Op;

constexpr unsigned kRoundTrips = 40;

/// Makes random programs, as Whitespace, that a flavour can express.
class RandomPrograms {
 public:
  RandomPrograms(const Flavour& flavour, unsigned seed) : flavour_(flavour), random_(seed) {
    for (size_t number = 0; number < whitespace::kOps; ++number) {
      const auto& operation = operationOf(static_cast<Op>(number));
      const bool spelled =
          !usualSpelling(flavour, operation.op).empty() || flavour.has(whitespace::kOnlyBarePushes);
      const bool core = operation.category == whitespace::Category::Core;
      // The codes of a breakpoint and of two dumps overlap, so they need not decode as they were
      // meant.
      if (operation.op != Op::Label && !operation.code.empty() &&
          !operation.code.starts_with("LLS") && (flavour.isGeneric() || (core && spelled)))
        operations_.push_back(&operation);
    }
  }

  std::string next() {
    const std::vector<std::string> labels = someLabels();
    std::vector<std::string> instructions;
    instructions.reserve(labels.size());
    for (const std::string& label : labels) instructions.push_back("LSS" + label + "L");
    for (size_t left = random_() % 60; left > 0; --left) {
      const whitespace::Operation& operation = *operations_[random_() % operations_.size()];
      std::string& letters = instructions.emplace_back(operation.code);
      if (operation.takes == whitespace::Takes::Number) letters += someNumber() + "L";
      if (operation.takes == whitespace::Takes::Label)
        letters += labels[random_() % labels.size()] + "L";
    }
    std::ranges::shuffle(instructions, random_);
    std::string all;
    for (const std::string& each : instructions) all += each;
    return fromLetters(all);
  }

 private:
  std::string someBits(size_t count) {
    std::string bits;
    for (; count > 0; --count) bits += random_() % 2 == 0 ? 'S' : 'T';
    return bits;
  }

  std::string someNumber() {
    const size_t widest = flavour_.bits == 0 ? 130 : flavour_.bits - 1;
    const std::string sign = flavour_.has(whitespace::kMinus) ? someBits(1) : "S";
    return sign + someBits(random_() % (random_() % 2 == 0 ? 4 : widest + 1));
  }

  /// Either short runs of bits, or words that are awkward as names.
  std::vector<std::string> someLabels() {
    std::vector<std::string> labels;
    if (random_() % 2 == 0) {
      for (size_t length = 0; length < 5; ++length) labels.push_back(someBits(length));
      return labels;
    }
    for (const std::string_view word :
         {"end", "END", "Loop", "loop", "a.b", "a b", "macro", "label_a", "1up", "slide", "_x"}) {
      std::string& bits = labels.emplace_back();
      for (const char byte : word) {
        for (int place = 7; place >= 0; --place) bits += (byte >> place & 1) == 0 ? 'S' : 'T';
      }
    }
    return labels;
  }

  const Flavour& flavour_;
  std::mt19937 random_;
  std::vector<const whitespace::Operation*> operations_;
};

std::string withoutClosingEnds(whitespace::Bytecode bytecode) {
  while (!bytecode.instructions.empty() && bytecode.instructions.back().op == Op::End)
    bytecode.instructions.pop_back();
  return listingOf(bytecode);
}

}  // namespace

TEST_CASE("Whitespace: disassembling and assembling give the program back, in each flavour") {
  for (const Flavour& flavour : whitespace::flavours()) {
    RandomPrograms programs(flavour, 1);
    for (unsigned trip = 0; trip < kRoundTrips; ++trip) {
      const whitespace::DecodedProgram original = whitespace::decode(programs.next());
      const whitespace::Disassembly source = disassemble(original, flavour);
      INFO(std::string(flavour.id), "\n", source.text);
      REQUIRE_FALSE(source.refusal.has_value());
      const auto document = Reading{"whitespace", flavour.id}.open(source.text);
      const whitespace::LoweredProgram lowered = whitespace::lower(*document);
      REQUIRE_MESSAGE(lowered.findings.empty(), lowered.findings[0].message);
      REQUIRE(withoutClosingEnds(whitespace::decode(encode(lowered.bytecode)).bytecode) ==
              withoutClosingEnds(original.bytecode));
    }
  }
}

}  // namespace polyasm::test
