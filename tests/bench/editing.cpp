#include <fmt/core.h>
#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <optional>
#include <stdexcept>
#include <thread>
#include "tests/bench/measurements.h"
#include "tests/bench/peer.h"

namespace polyasm::bench {

namespace {

/// A server with a program open.
struct Editor {
  Editor(const Recipe& recipe, Program opened) : program(std::move(opened)) {
    peer.open(recipe.dialect == "whitespace" ? "wsa" : recipe.dialect, recipe.extension,
              program.text);
    diagnostics = peer.awaitRepaint();
  }

  /// Types and takes away again, with a repaint after each.
  Action typing(Position at, std::string_view text) {
    return [this, at, text] {
      for (int i = 0; i < 2; ++i) {
        peer.toggle(at, text);
        peer.awaitRepaint();
      }
    };
  }

  Action keystroke() { return typing(program.definition, "x"); }

  Action asking(std::string_view method, const std::string& more, std::string_view expected) {
    return [this, method, more, expected] {
      if (peer.ask(method, more).find(expected) == std::string::npos)
        throw std::runtime_error(fmt::format("{} found nothing", method));
    };
  }

  Action askingAtUse(std::string_view method, std::string_view expected) {
    return asking(method,
                  fmt::format(R"("position":{{"line":{},"character":{}}})", program.use.line,
                              program.use.column),
                  expected);
  }

  /// What editors ask for after each keystroke, besides diagnostics and colours.
  Action outlineAndFolds() {
    return [outline = asking("documentSymbol", "", "step"),
            folds = asking("foldingRange", "", "startLine")] {
      outline();
      folds();
    };
  }

  Action screen() {
    const uint32_t line = program.definition.line;
    return asking("semanticTokens/range", R"("range":)" + jsonOf(Range{{line, 0}, {line + 60, 0}}),
                  "data");
  }

  Program program;
  Peer peer;
  std::string diagnostics;
};

/// `steps` is how many keystrokes or requests each action has.
void compare(const Bench& bench, const std::string& what, const Action& large, const Action& small,
             int rounds, int steps, std::optional<double> most) {
  const auto times = timeInTurns(rounds, {large, small});
  bench.add(what, times[0] / steps, times[1] / steps, most);
}

}  // namespace

void measureTyping(const Bench& bench) {
  for (const Shape shape : {Shape::Plain, Shape::OneScope, Shape::ThousandErrors}) {
    Editor small(bench.recipe, generate(bench.recipe, 1000, shape));
    Editor large(bench.recipe, generate(bench.recipe, 100'000, shape));
    if ((large.diagnostics.find(R"("severity":1)") != std::string::npos) !=
        (shape == Shape::ThousandErrors))
      throw std::runtime_error("the program is not as intended: " +
                               large.diagnostics.substr(0, 400));
    const std::string what =
        shape == Shape::Plain
            ? "Keystroke to diagnostics and token delta, 100,000 lines against 1,000"
        : shape == Shape::OneScope
            ? "Keystroke in a file that is one scope, 100,000 lines against 1,000"
            : "Keystroke in a file with 1,000 errors, 100,000 lines against 1,000";
    compare(bench, what, large.keystroke(), small.keystroke(), shape == Shape::Plain ? 301 : 31, 2,
            3);
    if (shape != Shape::Plain) continue;
    compare(bench, "The same for Enter at the top", large.typing({}, "\n"), small.typing({}, "\n"),
            301, 2, 3);
    compare(bench, "Hover, 100,000 lines against 1,000", large.askingAtUse("hover", "step"),
            small.askingAtUse("hover", "step"), 301, 1, 3);
    compare(bench, "Tokens for one screen, 100,000 lines against 1,000", large.screen(),
            small.screen(), 301, 1, 3);
    const auto times =
        timeInTurns(301, {large.keystroke(), [&] { large.peer.call("unknown", "{}"); }});
    bench.add("Keystroke at 100,000 lines against an unknown request", times[0] / 2, times[1],
              std::nullopt);
  }
}

void measureStructure(const Bench& bench) {
  for (const Shape shape : {Shape::Plain, Shape::OneScope}) {
    if (shape == Shape::OneScope && bench.recipe.scopeHead.empty()) continue;
    Editor editor(bench.recipe, generate(bench.recipe, 100'000, shape));
    const Action ask = editor.outlineAndFolds();
    ask();
    const Action typeAndAsk = [&] {
      editor.peer.toggle(editor.program.definition, "x");
      ask();
    };
    // These do not take turns: starting `check` forks this client, which then pays a page fault for
    // each page of the next long reply.
    const double answer = timeInTurns(21, {typeAndAsk}).front();
    const double check =
        timeInTurns(21, {bench.checking({bench.save("outlined", editor.program.text)})}).front();
    bench.add(shape == Shape::Plain
                  ? "Keystroke, outline and folds at 100,000 lines, against `check` of that file"
                  : "The same in a file that is one scope",
              answer, check, 1);
  }
}

void measureMemory(const Bench& bench) {
  for (const Shape shape : {Shape::Plain, Shape::Dense}) {
    if (shape == Shape::Dense && bench.recipe.denseBlock.empty()) continue;
    Editor large(bench.recipe, generate(bench.recipe, 500'000, shape));
    large.outlineAndFolds()();
    large.keystroke()();
    // The server gives the memory of large replies back at most once a second.
    std::this_thread::sleep_for(std::chrono::milliseconds(2500));
    bench.add(shape == Shape::Plain ? "Memory with 500,000 lines open, against the file's size"
                                    : "The same for a program of short nested lines",
              large.peer.residentMemory(), static_cast<double>(large.program.text.size()), 12,
              true);
  }
  Editor edited(bench.recipe, generate(bench.recipe, 10'000));
  const auto afterEdits = [&](int edits) {
    for (int i = 0; i < edits / 2; ++i)
      edited.typing(edited.program.definition, fmt::format("x{}", i))();
    return edited.peer.residentMemory();
  };
  const double early = afterEdits(1000);
  bench.add("Memory after 100,000 edits, against after 1,000", afterEdits(99'000), early, 1.2,
            true);
}

void measureAgainstRival(const Bench& bench) {
  if (!bench.rival) return;
  const char* packaged = std::getenv("POLYASM_PACKAGED");
  if (packaged == nullptr) throw std::runtime_error("POLYASM_PACKAGED is not set");
  std::optional<Peer> started;
  const auto starting = [&](test::Launch launch) -> Action {
    return [&started, launch = std::move(launch)] { started.emplace(launch); };
  };
  // A rival that was left running would take the cores from the next start.
  const auto starts =
      timeInTurns(15, {starting({.program = packaged}), starting({}), starting(*bench.rival)},
                  [&] { started.reset(); });
  bench.add("Start to the `initialize` reply as packaged, against m68k-lsp-server", starts[0],
            starts[2], 1.0 / 20);
  bench.add("The same with shared libraries", starts[1], starts[2], 1.0 / 20);

  Editor ours(bench.recipe, generate(bench.recipe, 10'000));
  const Program program = generate(kMotorola, 10'000);
  Peer theirs(*bench.rival);
  theirs.open(kMotorola.dialect, kMotorola.extension, program.text);
  const auto jumping = [](Peer& peer, const Program& in) -> Action {
    return [&] {
      for (int i = 0; i < 2; ++i) {
        peer.toggle(in.definition, "x");
        if (peer.askAt("definition", in.use).find("range") == std::string::npos)
          throw std::runtime_error("definition found nothing");
      }
    };
  };
  theirs.askAt("definition", program.use);
  compare(bench, "Keystroke then definition at 10,000 lines, against m68k-lsp-server",
          jumping(ours.peer, ours.program), jumping(theirs, program), 11, 2, 1.0 / 200);
}

void measureWorstCases(const Bench& bench) {
  const Recipe& recipe = bench.recipe;
  constexpr double kLinear = 13;
  {
    Editor small(recipe, generate(recipe, 100'000, Shape::Flippable));
    Editor large(recipe, generate(recipe, 1'000'000, Shape::Flippable));
    if (!recipe.opener.empty())
      compare(
          bench,
          "Opening a comment or string at the top and closing it, 1,000,000 lines against 100,000",
          large.typing({}, recipe.opener), small.typing({}, recipe.opener), 3, 1, kLinear);
    if (!recipe.flip.empty())
      compare(bench, "Flipping a mode of the whole file and back, 1,000,000 lines against 100,000",
              large.typing({}, recipe.flip), small.typing({}, recipe.flip), 3, 1, kLinear);
    compare(bench, "Completion among 100,000 names against 10,000",
            large.askingAtUse("completion", "step"), small.askingAtUse("completion", "step"), 5, 1,
            kLinear);
  }
  const auto oneLine = [&](size_t bytes) {
    Program program = generate(recipe, 20);
    while (program.text.size() < bytes) program.text += recipe.piece;
    program.definition = {static_cast<uint32_t>(std::ranges::count(program.text, '\n')), 0};
    return program;
  };
  Editor small(recipe, oneLine(100'000));
  Editor large(recipe, oneLine(1'000'000));
  compare(bench, "Keystroke in a line of 1 MB against 100 kB",
          large.typing(large.program.definition, " "), small.typing(small.program.definition, " "),
          5, 2, kLinear);
}

}  // namespace polyasm::bench
