// Each limit on files, just under and far over, within 2 GB.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include "tests/harness/run.h"
#include "tests/limits/limits.h"

namespace polyasm::test {
namespace {

Outcome runCapped(const ScratchFolder& folder, const Strings& arguments) {
  return run({.arguments = arguments, .folder = folder.path(), .memory = kMemoryCap});
}

bool mentions(const Outcome& outcome, std::string_view words) {
  return outcome.output.find(words) != std::string::npos || outcome.complainsOf(words);
}

Outcome checkText(const std::string& name, const std::string& text, const char* command = "check") {
  const ScratchFolder folder;
  folder.write(name, text);
  return runCapped(folder, {command, name});
}

/// A chain of files, each of which includes the next; the last defines what the first calls.
Outcome checkChain(int depth) {
  const ScratchFolder folder;
  folder.write("f0.asm", "(import 'f1)\n(last)\n");
  for (int i = 1; i < depth; ++i)
    folder.write(fmt::format("f{}.asm", i), fmt::format("(import 'f{})\n", i + 1));
  folder.write(fmt::format("f{}.asm", depth), "(function last () 1)\n");
  return runCapped(folder, {"check", "f0.asm"});
}

Outcome checkIncludes(int count) {
  const ScratchFolder folder;
  std::string text;
  for (int i = 0; i < count; ++i) {
    if (i < 1100) folder.write(fmt::format("lib/f{}.wsa", i), fmt::format("l{}: ret\n", i));
    text += fmt::format("include \"lib/f{}.wsa\"\n", i);
  }
  folder.write("main.wsa", text + "call l998\n");
  return runCapped(folder, {"check", "main.wsa"});
}

}  // namespace

TEST_CASE("the size of a file") {
  const std::string line = "# " + std::string(1021, 'x') + "\n";
  CHECK(checkText("f.mg", times(line, 65535)).status == 0);
  const Outcome over = checkText("f.mg", times(line, 200'000));
  CHECK(over.status == 2);
  CHECK(mentions(over, "limit of 64 MiB"));
}

TEST_CASE("the number of lines") {
  CHECK(checkText("f.a36", std::string(4'999'999, '\n')).status == 0);
  CHECK(mentions(checkText("f.a36", times("\n\n\n\n", 15'000'000)), "limit of 5000000 lines"));
}

TEST_CASE("the number of tokens") {
  CHECK(checkText("f.mg", times("f(x) 1 2 3 4 5 6\n", 999'999)).status == 0);
  const Outcome over = checkText("f.mg", times("[[[[[[[[[[[[[[[[[[[\n", 3'000'000));
  CHECK(over.status == 1);
  CHECK(mentions(over, "limit of 10000000 tokens"));
  CHECK(mentions(checkText("f.mg", times("[[[[", 15'000'000)), "not-analysed"));
}

TEST_CASE("the digits of a value") {
  CHECK(mentions(checkText("f.wsa", "push 0x" + std::string(19'999, 'f'), "tokens"), "\"value\""));
  CHECK_FALSE(
      mentions(checkText("f.wsa", "push 0x" + std::string(2'000'000, 'f'), "tokens"), "\"value\""));
}

TEST_CASE("the number of diagnostics") {
  CHECK_FALSE(mentions(checkText("f.mg", times("0b2\n", 1000)), "too-many-diagnostics"));
  CHECK(checkText("f.mg", times("0b2\n", 200'000)).lines().size() == 3 * 1001);
}

TEST_CASE("the depth and number of includes") {
  CHECK(checkChain(1998).output.empty());
  CHECK(checkChain(10'000).status == 0);
  CHECK_FALSE(mentions(checkIncludes(1000), "warning:"));
  CHECK(mentions(checkIncludes(100'000), "only 1000 includes"));
}

TEST_CASE("macros are never expanded, so none can blow up") {
  std::string text = "macro m0: dup $$\n";
  for (int i = 1; i < 5000; ++i) text += fmt::format("macro m{0}: m{1} m{1} m{0} $$\n", i, i - 1);
  CHECK(checkText("f.wsa", text + "m4999\n").status == 0);
}

}  // namespace polyasm::test
