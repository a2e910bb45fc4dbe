// Usage: bench FOLDER [PART or DIALECT]...
// Prints the figures as JSON, which is also left in FOLDER/figures.json, and as a table.
// M68K_SERVER and NODE name the rival's script and what runs it, and POLYASM_PACKAGED the
// statically linked program. POLYASM_RELEASED names a build of the last release, and
// POLYASM_LAUNCHER the script of the npm package.
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <span>
#include <stdexcept>

#include "server/platform/heap.h"
#include "tests/bench/measurements.h"

namespace polyasm::bench {
namespace {

struct Part {
  std::string_view name;
  void (*measure)(const Bench&);
};

constexpr std::array kParts = {
    Part{"rival", measureAgainstRival},  Part{"typing", measureTyping},
    Part{"structure", measureStructure}, Part{"reading", measureReading},
    Part{"memory", measureMemory},       Part{"engine", measureEngine},
    Part{"worst", measureWorstCases},    Part{"running", measureRunning},
    Part{"workspace", measureWorkspace}, Part{"flow", measureFlow},
    Part{"debugging", measureDebugging}, Part{"wasm", measureWebAssembly}};

/// Those that are named, or all if none is.
template <class Item, size_t N>
std::vector<Item> select(const std::array<Item, N>& items, std::string_view Item::*name,
                         std::span<char*> words) {
  std::vector<Item> named;
  for (const Item& item : items) {
    if (std::ranges::any_of(words, [&](std::string_view word) { return word == item.*name; }))
      named.push_back(item);
  }
  return named.empty() ? std::vector(items.begin(), items.end()) : named;
}

void run(const std::filesystem::path& folder, std::span<char*> words) {
  for (const std::string_view word : words) {
    if (std::ranges::count(kParts, word, &Part::name) +
            std::ranges::count(kRecipes, word, &Recipe::dialect) ==
        0)
      throw std::invalid_argument(fmt::format("{} is neither a part nor a dialect", word));
  }
  std::optional<test::Launch> rival;
  if (const char* script = std::getenv("M68K_SERVER"), *node = std::getenv("NODE");
      script != nullptr && node != nullptr)
    rival = {.arguments = {script, "--stdio"}, .program = node};
  Figures figures;
  for (const Part& part : select(kParts, &Part::name, words)) {
    for (const Recipe& recipe : select(kRecipes, &Recipe::dialect, words)) {
      fmt::print(stderr, "{} {}\n", part.name, recipe.dialect);
      part.measure({recipe, figures, folder, rival});
    }
  }
  std::ofstream(folder / "figures.json") << jsonOf(figures) << '\n';
  fmt::print("{}\n\n{}\n", jsonOf(figures), tableOf(figures));
}

}  // namespace
}  // namespace polyasm::bench

int main(int count, char** words) {
  // Otherwise this client's own page faults would be a large part of the time of a long reply.
  polyasm::configureHeap(polyasm::Lifetime::Long);
  try {
    if (count < 2) throw std::invalid_argument("name a folder for the generated files");
    polyasm::bench::run(words[1], std::span(words, count).subspan(2));
  } catch (const std::exception& error) {
    fmt::print(stderr, "bench: {}\n", error.what());
    return 1;
  }
}
