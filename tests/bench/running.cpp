#include <fmt/core.h>

#include <fstream>
#include <stdexcept>

#include "analysis/dialects/whitespace/machine/encoder.h"
#include "tests/bench/heavy_programs.h"
#include "tests/bench/measurements.h"
#include "tests/bench/plain_interpreter.h"
#include "tests/support/listing.h"

namespace polyasm::bench {

void measureRunning(const Bench& bench) {
  if (bench.recipe.dialect != "whitespace") return;
  const std::string path = (bench.folder / "heavy.ws").string();
  for (const HeavyProgram& program : kHeavyPrograms) {
    const whitespace::Bytecode bytecode = test::bytecodeOf(program.listing);
    std::ofstream(path, std::ios::binary) << whitespace::encode(bytecode);
    const auto requireResult = [&](const std::string& output) {
      if (output != program.output)
        throw std::runtime_error(fmt::format("{} printed {}", program.name, output));
    };
    const Action ours = [&] {
      test::ChildProcess child({.arguments = {"run", path}});
      while (child.readMore()) {
      }
      requireResult(child.output);
    };
    const auto times = timeInTurns(7, {ours, [&] { requireResult(interpretPlainly(bytecode)); }});
    bench.add(fmt::format("`run` against a plain interpreter. {}", program.name), times[0],
              times[1], 1);
  }
}

}  // namespace polyasm::bench
