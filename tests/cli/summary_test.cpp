// The line on standard error that ends check and format.
#include <doctest/doctest.h>

#include "tests/harness/port.h"
#include "tests/harness/run.h"

namespace polyasm::test {
namespace {

struct MixedFolder : ScratchFolder {
  MixedFolder() {
    write("bad.a36", kBadDigitText);
    write("good.a36", kValidText);
    write("untidy.a36", kPreamble + "x = ~1\n");
    write("notes.txt", "Nothing of ours.\n");
  }
};

TEST_CASE("check ends with what it found, in how many files") {
  const MixedFolder project;
  CHECK(runIn(project, {"check", "."}).errors == "1 error and 1 warning in 3 files (1 skipped)\n");
  CHECK(runIn(project, {"check", "--warnings-as-errors", "bad.a36", "untidy.a36"}).errors ==
        "2 errors and 0 warnings in 2 files\n");
  CHECK(runIn(project, {"check", "gone.a36", "notes.txt"})
            .errors.ends_with("\n0 errors and 0 warnings in 0 files (1 skipped, 1 failed)\n"));
  project.write(".polyasm.toml", "colour = 1");
  CHECK(runIn(project, {"check", "good.a36"}).errors == "1 error and 0 warnings in 2 files\n");
}

TEST_CASE("the summary comes last where both streams go to one place") {
  const MixedFolder project;
  const Outcome outcome =
      run({.arguments = {"-c", R"("$0" check bad.a36 2>&1)", programUnderTest()},
           .folder = project.path(),
           .program = "/bin/sh"});
  CHECK(outcome.lines().size() > 1);
  CHECK(outcome.lines().back() == "1 error and 0 warnings in 1 file");
}

TEST_CASE("format says how many files it changed, or would change") {
  const MixedFolder project;
  const auto summaryOf = [&](const std::string& option) {
    return runIn(project, {"format", option, "good.a36", "untidy.a36"}).errors;
  };
  CHECK(summaryOf("--check") == "1 of 2 files would change\n");
  CHECK(summaryOf("--write") == "1 of 2 files changed\n");
  CHECK(summaryOf("--write") == "0 of 2 files changed\n");
  project.write("doubtful.a", kBadDigitText);
  CHECK(runIn(project, {"format", "--write", "."})
            .errors.ends_with("\n0 of 3 files changed (1 skipped, 1 left alone)\n"));
}

TEST_CASE("there is no summary with --quiet, or after output for programs") {
  const MixedFolder project;
  for (const Strings& arguments : {Strings{"check", "--quiet", "."},
                                   {"check", "--format", "json", "."},
                                   {"check", "--format", "sarif", "."},
                                   {"format", "good.a36"},
                                   {"format", "-q", "--check", "untidy.a36"}}) {
    const Outcome outcome = runIn(project, arguments);
    CHECK(!outcome.output.empty());
    CHECK(outcome.errors.empty());
  }
}

}  // namespace
}  // namespace polyasm::test
