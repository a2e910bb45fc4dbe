// The npm package against the native program.
#include <cstdlib>

#include "tests/bench/measurements.h"
#include "tests/bench/peer.h"

namespace polyasm::bench {
namespace {

constexpr double kMostSlowdown = 4;

void compareKeystrokes(const Bench& bench, const test::Launch& wasm) {
  const Program program = generate(bench.recipe, 100'000);
  const auto typingIn = [&](Peer& peer) -> Action {
    peer.open(bench.recipe.dialect == "whitespace" ? "wsa" : bench.recipe.dialect,
              bench.recipe.extension, program.text);
    peer.awaitRepaint();
    return [&] {
      for (int i = 0; i < 2; ++i) {
        peer.toggle(program.definition, "x");
        peer.awaitRepaint();
      }
    };
  };
  Peer ported(wasm);
  Peer native;
  const auto times = timeInTurns(1001, {typingIn(ported), typingIn(native)});
  bench.add("Keystroke at 100,000 lines, WebAssembly against native", times[0] / 2, times[1] / 2,
            kMostSlowdown);
}

void compareChecks(const Bench& bench, const test::Launch& wasm) {
  const std::string large = bench.save("half", generate(bench.recipe, 500'000).text);
  const std::string small = bench.save("second", generate(bench.recipe, 10).text);
  const auto times = timeInTurns(7, {bench.checking({large}, wasm), bench.checking({small}, wasm),
                                     bench.checking({large}), bench.checking({small})});
  bench.add("`check` of 500,000 lines less start-up, WebAssembly against native",
            times[0] - times[1], times[2] - times[3], kMostSlowdown);
  bench.add("Start-up, as `check` of 10 lines, WebAssembly against native", times[1], times[3],
            std::nullopt);
}

}  // namespace

void measureWebAssembly(const Bench& bench) {
  const char* launcher = std::getenv("POLYASM_LAUNCHER");
  const char* node = std::getenv("NODE");
  if (launcher == nullptr || node == nullptr) return;
  const test::Launch wasm{.arguments = {launcher}, .program = node};
  compareKeystrokes(bench, wasm);
  compareChecks(bench, wasm);
}

}  // namespace polyasm::bench
