// The server in a large workspace: how long a rename takes, and what it costs while nobody types.
#include <fmt/core.h>

#include <chrono>
#include <fstream>
#include <stdexcept>
#include <thread>

#include "tests/bench/measurements.h"
#include "tests/bench/peer.h"

namespace polyasm::bench {
namespace {

namespace fs = std::filesystem;

/// Returns the text of `main.wsa`, which includes 500 files and one that is missing.
std::string writeWorkspace(const fs::path& root) {
  fs::remove_all(root);
  // This keeps the workspace apart from the repository around it.
  fs::create_directories(root / ".git");
  for (int i = 0; i < 20'000; ++i) {
    const fs::path folder = root / fmt::format("notes{}", i / 100);
    fs::create_directories(folder);
    std::ofstream(folder / fmt::format("{}.txt", i)) << "Nothing here is a program.\n";
  }
  std::string main = "call l0\ninclude \"missing.wsa\"\n";
  for (int i = 0; i < 500; ++i) {
    std::ofstream(root / fmt::format("{}.wsa", i)) << fmt::format("l{}: ret\n", i);
    main += fmt::format("include \"{}.wsa\"\n", i);
  }
  std::ofstream(root / "main.wsa") << main;
  return main;
}

}  // namespace

void measureWorkspace(const Bench& bench) {
  if (bench.recipe.dialect != "whitespace") return;
  const fs::path root = fs::absolute(bench.folder / "workspace");
  const std::string main = writeWorkspace(root);
  Peer peer;
  peer.openAt("file://" + (root / "main.wsa").string(), "wsa", main);
  const Action renaming = [&] {
    const std::string reply =
        peer.ask("rename", R"("position":{"line":0,"character":5},"newName":"first")");
    if (reply.find("0.wsa") == std::string::npos) throw std::runtime_error("no rename: " + reply);
  };
  const Action finding = [&] {
    test::ChildProcess find(
        {.arguments = {root.string(), "-type", "f", "-size", "+1G"}, .program = "/usr/bin/find"});
    while (find.readMore()) {
    }
  };
  const auto times = timeInTurns(7, {renaming, finding});
  bench.add("Rename in a program of 500 files among 20,000 others, against `find -size`", times[0],
            times[1], std::nullopt);

  constexpr std::chrono::duration<double> kIdle(10);
  const double before = peer.processorTime();
  std::this_thread::sleep_for(kIdle);
  bench.add(
      "Processor time there while idle, with one include missing, against the time that passes",
      peer.processorTime() - before, kIdle.count(), 0.01);
}

}  // namespace polyasm::bench
