// Flow analysis: how it grows, what it adds to `check`, and how long it keeps a request waiting.
#include <algorithm>
#include <chrono>
#include <fstream>
#include <stdexcept>
#include <thread>

#include "analysis/dialects/registry.h"
#include "analysis/document.h"
#include "analysis/flow/flow_results.h"
#include "analysis/flow/steps.h"
#include "server/lsp/session.h"
#include "tests/bench/measurements.h"
#include "tests/bench/peer.h"

namespace polyasm::bench {
namespace {

using Clock = std::chrono::steady_clock;

/// One whole pass in this process, as the editor would take it.
Action passOver(const Recipe& recipe, const std::string& text) {
  const auto document = std::make_shared<Document>(*findDialect(recipe.dialect), text);
  document->analyse();
  return [document] {
    FlowResults results;
    document->dialect().analyseFlow(*document, results).finish();
    if (!results.findings.empty())
      throw std::runtime_error("the program is not as intended: " + results.findings[0].message);
  };
}

void measureCheck(const Bench& bench) {
  std::filesystem::create_directories(bench.folder / "no-flow");
  std::ofstream settings(bench.folder / "no-flow" / ".polyasm.toml");
  for (const Code code : kFlowCodes) settings << "severity." << nameOf(code) << " = \"off\"\n";
  settings.close();
  const std::string text = generate(bench.recipe, 500'000, Shape::Reached).text;
  const auto times = timeInTurns(11, {bench.checking({bench.save("flow", text)}),
                                      bench.checking({bench.save("no-flow/flow", text)})});
  bench.add("`check` of 500,000 lines, against the same with the flow codes off", times[0],
            times[1], 1.5);
}

/// Asks without a break until the findings arrive, and returns the waits after the pause.
std::vector<double> waitsDuringPass(Peer& peer) {
  const auto passBegins = Clock::now() + kTypingPause;
  peer.awaitRepaint();
  // It starts early, so that no wait includes the waking of an idle processor.
  std::this_thread::sleep_until(passBegins - std::chrono::milliseconds(20));
  std::vector<double> waits;
  for (const auto giveUp = Clock::now() + std::chrono::minutes(1);
       peer.takeDiagnostics().empty();) {
    const auto start = Clock::now();
    if (start > giveUp) throw std::runtime_error("no flow findings came");
    peer.call("unknown", "{}");
    const auto end = Clock::now();
    if (end > passBegins) waits.push_back(std::chrono::duration<double>(end - start).count());
  }
  return waits;
}

void measureWaits(const Bench& bench, const std::string& text, double pass) {
  const Recipe& recipe = bench.recipe;
  Peer peer;
  peer.open(recipe.dialect == "whitespace" ? "wsa" : recipe.dialect, recipe.extension, text);
  peer.awaitRepaint();
  // Each further copy of the last line makes the unreachable code longer, and so is announced.
  const std::string lastLine = text.substr(text.rfind('\n', text.size() - 2) + 1);
  Position end{static_cast<uint32_t>(std::ranges::count(text, '\n')), 0};
  std::vector<double> longest;
  for (int round = 0; round < 9; ++round, ++end.line) {
    peer.replace({end, end}, lastLine);
    longest.push_back(std::ranges::max(waitsDuringPass(peer)));
  }
  std::ranges::sort(longest);
  // A long step would show in every round. The machine's own pauses show in most, but not in all.
  bench.add("The longest wait of a request in a pass at 100,000 lines, against the pass",
            longest.front(), pass, 1.0 / 20);
  bench.add("The same in the median round, instead of the quietest", longest[longest.size() / 2],
            pass, std::nullopt);
}

}  // namespace

void measureFlow(const Bench& bench) {
  const Recipe& recipe = bench.recipe;
  if (recipe.reachedTail.empty()) return;
  const std::string text = generate(recipe, 100'000, Shape::Reached).text;
  const auto passes = timeInTurns(
      9,
      {passOver(recipe, generate(recipe, 1'000'000, Shape::Reached).text), passOver(recipe, text)});
  bench.add("One pass of flow analysis, 1,000,000 lines against 100,000", passes[0], passes[1], 13);
  measureCheck(bench);
  measureWaits(bench, text, passes[1]);
}

}  // namespace polyasm::bench
