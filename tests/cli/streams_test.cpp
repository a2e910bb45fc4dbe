// The subcommands on standard streams that are slow, full or broken.
#include <doctest/doctest.h>

#include <chrono>
#include <thread>

#include "tests/harness/port.h"
#include "tests/harness/run.h"

namespace polyasm::test {
namespace {

/// Gives the program time to find its pipe empty, or full.
void letItWait() { std::this_thread::sleep_for(std::chrono::milliseconds(300)); }

TEST_CASE("check - waits for the rest of a non-blocking pipe") {
  ChildProcess process({.arguments = {"check", "--dialect", "dauug36", "-"}, .nonBlocking = true});
  process.write(kPreamble);
  process.awaitInputRead();
  letItWait();
  process.write(kBadDigitText.substr(kPreamble.size()));
  process.closeInput();
  CHECK(process.finish() == 1);
  CHECK(process.output.starts_with("-:4:10: error"));
}

TEST_CASE("no output is lost on a non-blocking pipe that is read late") {
  const std::string text = "; " + std::string(500'000, 'x') + "\n" + kValidText;
  const ScratchFolder folder;
  folder.write("a.a36", text);
  ChildProcess process(
      {.arguments = {"format", "a.a36"}, .folder = folder.path(), .nonBlocking = true});
  process.readMore();
  letItWait();
  CHECK(process.finish() == 0);
  CHECK(process.output.size() == text.size());
}

TEST_CASE("output that cannot be written is a failure") {
  const Outcome outcome =
      run({.arguments = {"-c", R"("$0" explain >/dev/full)", programUnderTest()},
           .program = "/bin/sh"});
  CHECK(outcome.status == 2);
  CHECK(outcome.complainsOf("cannot write to standard output"));
}

}  // namespace
}  // namespace polyasm::test
