#include <fmt/core.h>
#include <cstdlib>
#include <fstream>
#include <stdexcept>
#include "tests/bench/measurements.h"

namespace polyasm::bench {

namespace {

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

std::string Bench::save(std::string_view name, const std::string& text) const {
  std::string path = (folder / fmt::format("{}.{}", name, recipe.extension)).string();
  std::ofstream(path, std::ios::binary) << text;
  return path;
}

Action Bench::checking(const std::vector<std::string>& paths, test::Launch launch) const {
  launch.arguments.insert(launch.arguments.end(), {"check", "--format", "json"});
  launch.arguments.insert(launch.arguments.end(), paths.begin(), paths.end());
  return running(std::move(launch), recipe.dialect);
}

void measureReading(const Bench& bench) {
  const auto checking = [&](std::string_view name, const std::string& text) {
    return bench.checking({bench.save(name, text)});
  };
  const std::string text = generate(bench.recipe, 500'000).text;
  const test::Launch count{.arguments = {"-w", bench.save("words", text)},
                           .environment = {"LC_ALL=C"},
                           .program = "/usr/bin/wc"};
  const auto times = timeInTurns(21, {running(count, "words"), checking("half", text)});
  const auto growth = timeInTurns(9, {checking("whole", generate(bench.recipe, 1'000'000).text),
                                      checking("tenth", generate(bench.recipe, 100'000).text)});
  bench.add("Lexing alone against `wc -w`, 500,000 lines", timeLexing(bench.recipe, text), times[0],
            1.5);
  bench.add("`check` against `wc -w`, 500,000 lines", times[1], times[0], 5);
  bench.add("`check`, 1,000,000 lines against 100,000", growth[0], growth[1], 13);

  const char* released = std::getenv("POLYASM_RELEASED");
  if (released == nullptr) return;
  // That release took a faster path for exactly one file, which a real project never gets.
  const std::vector<std::string> paths = {bench.save("half", text),
                                          bench.save("second", generate(bench.recipe, 10).text)};
  const auto releases =
      timeInTurns(21, {bench.checking(paths), bench.checking(paths, {.program = released})});
  bench.add("`check` of 500,000 lines and a second file, against release 0.1.0", releases[0],
            releases[1], 1.2);
}

}  // namespace polyasm::bench
