#include <doctest/doctest.h>

#include "tests/harness/run.h"

namespace polyasm::test {
namespace {

TEST_CASE("--help and --version succeed") {
  const Outcome help = run({{"--help"}});
  CHECK(help.status == 0);
  for (const char* word : {"check", "tokens", "tree", "--stdio", "--log-file"}) {
    CHECK(help.output.find(word) != std::string::npos);
  }
  CHECK(run({{"check", "--help"}}).output.find("dauug36") != std::string::npos);
  const Outcome version = run({{"--version"}});
  CHECK(version.status == 0);
  CHECK(version.output.starts_with("polyasm "));
}

TEST_CASE("bad usage is named, with status 2") {
  const ScratchFolder folder;
  folder.write("a.a36", kValidText);
  folder.write("notes.txt", "Nothing of ours.\n");
  const std::vector<std::pair<Strings, std::string>> cases = {
      {{"--frobnicate"}, "--frobnicate"},
      {{"frobnicate"}, R"("frobnicate" is not a subcommand; use check, format)"},
      {{"chekc", "--format", "json", "a.a36"}, R"(did you mean "check"?)"},
      {{"fmt", "a.a36"}, R"(did you mean "format"?)"},
      {{"--stdio", "fromat", "a.a36"}, R"(did you mean "format"?)"},
      {{"check", "--frobnicate", "a.a36"}, "--frobnicate"},
      {{"check", "--"}, "PATH"},
      {{"check", "a.a36", "--dialect"}, "--dialect"},
      {{"--clientProcessId", "me"}, "--clientProcessId"},
      {{"--log-file", "a.a36/log"}, "a.a36/log"},
      {{"check"}, "PATH"},
      {{"check", "--format", "yaml", "a.a36"}, "yaml"},
      {{"check", "--dialect", "z80", "a.a36"}, "z80"},
      {{"check", "--dialect", "dauug36", "--flavour", "mint", "a.a36"}, "mint"},
      {{"check", "missing.a36"}, "missing.a36"},
      {{"tokens", "missing.a36"}, "missing.a36"},
      {{"tokens", "notes.txt"}, "notes.txt"},
      {{"tree", "a.a36", "surplus.a36"}, "surplus.a36"},
      {{"tree", "."}, "not a regular file"},
  };
  for (const auto& each : cases) {
    CAPTURE(each.second);
    const Outcome outcome = runIn(folder, each.first);
    CHECK(outcome.status == 2);
    CHECK(outcome.output.empty());
    CHECK_MESSAGE(outcome.complainsOf(each.second), outcome.errors);
  }
}

}  // namespace
}  // namespace polyasm::test
