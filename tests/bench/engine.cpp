#include <benchmark/benchmark.h>
#include "analysis/dialects/registry.h"
#include "analysis/document.h"
#include "analysis/frontend.h"
#include "tests/bench/measurements.h"

namespace polyasm::bench {

namespace {

class MedianReporter final : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override { return true; }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.aggregate_name == "median") seconds = run.GetAdjustedRealTime();
    }
  }

  double seconds = 0;
};

double medianOf(const Action& action) {
  benchmark::RegisterBenchmark("action",
                               [&](benchmark::State& state) {
                                 while (state.KeepRunning()) action();
                               })
      ->Unit(benchmark::kSecond)
      ->MinTime(0.05)
      ->Repetitions(7);
  MedianReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
  benchmark::ClearRegisteredBenchmarks();
  return reporter.seconds;
}

double timeKeystroke(const Recipe& recipe, uint32_t lines) {
  const Program program = generate(recipe, lines);
  Document document(*findDialect(recipe.dialect), program.text);
  document.analyse();
  const Position at = program.definition;
  return medianOf([&] {
           document.edit({at, at}, "x");
           document.analyse();
           document.edit({at, {at.line, at.column + 1}}, "");
           document.analyse();
         }) /
         2;
}

}  // namespace

double timeLexing(const Recipe& recipe, const std::string& text) {
  // Analysis settles the lexer's modes.
  Document document(*findDialect(recipe.dialect), text);
  document.analyse();
  const Lexer& lexer = document.frontend().lexer();
  std::vector<Token> tokens;
  return medianOf([&] {
    LexState state = 0;
    const std::string_view all = text;
    for (size_t at = 0, end = 0; (end = all.find('\n', at)) != std::string_view::npos;
         at = end + 1) {
      tokens.clear();
      state = lexer.lex({all.substr(at, end - at), all.substr(end, 1)}, state, tokens);
      benchmark::DoNotOptimize(tokens.data());
    }
  });
}

void measureEngine(const Bench& bench) {
  bench.add("Keystroke in the engine alone, 1,000,000 lines against 1,000",
            timeKeystroke(bench.recipe, 1'000'000), timeKeystroke(bench.recipe, 1000),
            std::nullopt);
}

}  // namespace polyasm::bench
