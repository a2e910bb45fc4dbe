// The parts of the benchmark, each of which adds its figures for one dialect.
#pragma once

#include <filesystem>
#include <optional>
#include "tests/bench/figures.h"
#include "tests/bench/programs.h"
#include "tests/harness/child_process.h"

namespace polyasm::bench {

struct Bench {
  const Recipe& recipe;
  Figures& figures;
  /// For the generated files.
  std::filesystem::path folder;
  /// How to start m68k-lsp-server, if it is at hand.
  std::optional<test::Launch> rival;

  /// Writes a generated file with the dialect's extension, and returns its path.
  std::string save(std::string_view name, const std::string& text) const;
  /// Runs `polyasm check` on the files, in a new process each time.
  Action checking(const std::vector<std::string>& paths, test::Launch launch = {}) const;

  void add(std::string what, double value, double baseline, std::optional<double> most,
           bool bytes = false) const {
    figures.push_back({std::move(what), recipe.dialect, value, baseline, most, bytes});
  }
};

/// In this process, with Google Benchmark: median seconds.
double timeLexing(const Recipe& recipe, const std::string& text);
void measureEngine(const Bench& bench);

/// The rest run the real program.
void measureReading(const Bench& bench);
void measureTyping(const Bench& bench);
void measureStructure(const Bench& bench);
void measureMemory(const Bench& bench);
void measureAgainstRival(const Bench& bench);
void measureWorstCases(const Bench& bench);
void measureRunning(const Bench& bench);
void measureDebugging(const Bench& bench);
void measureWorkspace(const Bench& bench);
void measureFlow(const Bench& bench);
void measureWebAssembly(const Bench& bench);

}  // namespace polyasm::bench
