// Assembles two files that may include each other. A NUL in the input starts the second, and the
// input's size picks the flavour.
#include <algorithm>
#include <string>

#include "analysis/dialects/registry.h"
#include "analysis/dialects/whitespace/assembler/lowering.h"
#include "analysis/dialects/whitespace/machine/decoder.h"
#include "analysis/dialects/whitespace/machine/encoder.h"
#include "analysis/ide/hover.h"
#include "analysis/program/program.h"
#include "lexer/text/decode.h"
#include "tests/fuzz/fuzz.h"

namespace polyasm::fuzz {
namespace {

/// Every include in one file leads to the other.
class TwoFiles final : public FileResolver {
 public:
  TwoFiles(Document& main, Document& library) : main_(main), library_(library) {}

  Found resolve(const Document& includer, const Include& /*include*/,
                const IncludeSearch& /*search*/) override {
    return {&includer == &main_ ? &library_ : &main_};
  }

 private:
  Document& main_;
  Document& library_;
};

void requireChainInText(const whitespace::LoweredProgram& lowered, whitespace::SourcePlace place) {
  for (;; place = lowered[place.expansion].call) {
    require(place.document != nullptr, "a place has a file");
    requireInText(place.document->text(), place.range);
    if (place.expansion == whitespace::ExpansionId::None) return;
  }
}

}  // namespace

void tryInput(std::string_view input) {
  static const Dialect& kDialect = *findDialect("whitespace");
  const size_t choice = input.size() % (2 * kDialect.flavours.size() + 1);
  const std::string_view flavour =
      choice < kDialect.flavours.size() ? kDialect.flavours[choice] : "";
  const size_t cut = std::min(input.find('\0'), input.size());
  Document main(kDialect, decodeSource(std::string(input.substr(0, cut))), flavour, "main.wsa");
  Document library(kDialect,
                   decodeSource(std::string(input.substr(std::min(cut + 1, input.size())))),
                   flavour, "library.wsa");
  TwoFiles files(main, library);
  Program program;
  program.addRoot(main);
  program.update(files);

  // Small limits keep an exploding macro from using up the fuzzer's time.
  const whitespace::LoweredProgram lowered = whitespace::lower(
      main,
      {.limits = {.depth = 16, .expansions = 500, .expandedBytes = 20'000, .instructions = 5000}});
  for (const whitespace::Finding& each : lowered.findings) requireChainInText(lowered, each.place);
  for (const whitespace::SourcePlace& each : lowered.statements) requireChainInText(lowered, each);
  require(lowered.statementIndexes.size() == lowered.bytecode.instructions.size(),
          "each instruction has its statement");
  hover(main, {static_cast<uint32_t>(input.size() % main.text().lineCount()), 0});
  if (lowered.hasErrors) return;

  // `dbg` is the one code that is the start of others, so a program with it may decode otherwise.
  const auto& instructions = lowered.bytecode.instructions;
  if (std::ranges::count(instructions, whitespace::Op::Breakpoint, &whitespace::Instruction::op) >
      0)
    return;
  const whitespace::Bytecode decoded = whitespace::decode(encode(lowered.bytecode)).bytecode;
  require(!decoded.hasUndecodableTail &&
              std::ranges::equal(decoded.instructions, instructions, {},
                                 &whitespace::Instruction::op, &whitespace::Instruction::op),
          "what is assembled decodes to the same operations");
}

}  // namespace polyasm::fuzz
