#include <fmt/core.h>
#include <fstream>
#include <stdexcept>
#include "tests/bench/measurements.h"

namespace polyasm::bench {

namespace {

std::string save(const Bench& bench, std::string_view name, const std::string& text) {
  std::string path = (bench.folder / fmt::format("{}.{}", name, bench.recipe.extension)).string();
  std::ofstream(path, std::ios::binary) << text;
  return path;
}

/// Lasts until the program has closed its output, which it does by ending.
Action running(test::Launch launch, std::string_view expected) {
  return [launch = std::move(launch), expected] {
    test::ChildProcess child(launch);
    while (child.readMore()) {
    }
    if (child.output.find(expected) == std::string::npos ||
        child.output.find(R"("error")") != std::string::npos)
      throw std::runtime_error("unexpected output: " + child.output.substr(0, 400) + child.errors);
  };
}

}  // namespace

void measureReading(const Bench& bench) {
  const auto checking = [&](std::string_view name, const std::string& text) {
    return running({{"check", "--format", "json", save(bench, name, text)}}, bench.recipe.dialect);
  };
  const std::string text = generate(bench.recipe, 500'000).text;
  const test::Launch count{.arguments = {"-w", save(bench, "words", text)},
                           .environment = {"LC_ALL=C"},
                           .program = "/usr/bin/wc"};
  const auto times = timeInTurns(21, {running(count, "words"), checking("half", text)});
  const auto growth = timeInTurns(9, {checking("whole", generate(bench.recipe, 1'000'000).text),
                                      checking("tenth", generate(bench.recipe, 100'000).text)});
  bench.add("Lexing alone against `wc -w`, 500,000 lines", timeLexing(bench.recipe, text), times[0],
            1.5);
  bench.add("`check` against `wc -w`, 500,000 lines", times[1], times[0], 5);
  bench.add("`check`, 1,000,000 lines against 100,000", growth[0], growth[1], 13);
}

}  // namespace polyasm::bench
