#include <doctest/doctest.h>

#include <algorithm>

#include "tests/harness/run.h"

namespace polyasm::test {
namespace {

/// The source and the mark that are shown for the bad digit in a line that follows the preamble.
Strings excerptFor(const std::string& line) {
  const Strings lines = runOn(kPreamble + line + "\n", {"check"}).lines();
  const auto mark = std::ranges::find_if(
      lines, [](const std::string& each) { return each.ends_with("bad-digit"); });
  REQUIRE(mark != lines.end());
  return {mark[-1], mark[0]};
}

TEST_CASE("a valid file draws only the summary") {
  const Outcome outcome = runOn(kValidText, {"check"});
  CHECK(outcome.status == 0);
  CHECK(outcome.output.empty());
  CHECK(outcome.errors == "0 errors and 0 warnings in 1 file\n");
}

TEST_CASE("an error is shown with its place, its line and a caret") {
  const ScratchFolder folder;
  folder.write("my file.a36", kBadDigitText);
  const Outcome outcome = runIn(folder, {"check", "my file.a36"});
  CHECK(outcome.status == 1);
  const Strings lines = outcome.lines();
  REQUIRE(lines.size() == 3);
  CHECK(lines[0].starts_with("my file.a36:4:10: error: "));
  CHECK(lines[1] == "    4 |     x = 19`o");
  CHECK(lines[2] == "      |          ^ bad-digit");
}

TEST_CASE("findings short of errors leave the status 0") {
  const Outcome outcome = runOn(R"(main::
idle:
    return
)",
                                {"check"});
  CHECK(outcome.status == 0);
  CHECK(outcome.output.starts_with("-:2:1: hint: "));
  CHECK(outcome.lines().at(2) == "      | ^~~~ unused-label");
}

TEST_CASE("a related place follows as a note") {
  const Strings lines = runOn(R"(main::
loop:
loop:
    jump loop
)",
                              {"check"})
                            .lines();
  CHECK(lines.at(0).starts_with("-:3:1: error: "));
  CHECK(lines.at(3).starts_with("-:2:1: note: "));
}

TEST_CASE("the caret allows for tabs, wide characters and combining marks") {
  CHECK(excerptFor("\tx =\t19`o") == Strings{"    4 |         x =     19`o",  //
                                             "      |                  ^ bad-digit"});
  CHECK(excerptFor("(漢e\u0301) x = 19`o") == Strings{"    4 | (漢e\u0301) x = 19`o",  //
                                                      "      |            ^ bad-digit"});
}

TEST_CASE("a long line is cropped around the mistake") {
  std::string comment = "(";
  for (int i = 0; i < 5000; ++i) comment += "é";
  const Strings excerpt = excerptFor(comment + ") x = 19`o " + comment + ")");
  CHECK(excerpt[0].size() < 200);
  CHECK(excerpt[0].starts_with("    4 | ...é"));
  CHECK(excerpt[0].ends_with("é..."));
  const std::string before = excerpt[0].substr(0, excerpt[0].find('9'));
  CHECK(excerpt[1].find('^') == before.size() - std::ranges::count(before, '\xC3'));
}

TEST_CASE("no escape sequence or broken byte from a file or its name reaches the terminal") {
  const ScratchFolder folder;
  const std::string name = "\x1B[2J.a36";
  folder.write(name, kPreamble + "x = 19`o ; \x1B[2J \u009B \u202E \xFF\n\x1B\n");
  for (const Strings& arguments :
       {Strings{"check", name, "\x1B"}, Strings{"check", "--format", "json", name},
        Strings{"tokens", name}, Strings{"tree", name}}) {
    const Outcome outcome = runIn(folder, arguments);
    CHECK(!outcome.output.empty());
    CHECK(std::ranges::all_of(outcome.output + outcome.errors, [](char each) {
      return each == '\n' || (each >= ' ' && each <= '~');
    }));
  }
}

TEST_CASE("a terminal gets colour, unless NO_COLOR is set") {
  const auto isColoured = [](const Strings& environment) {
    const Outcome outcome = run({.arguments = {"check", "--dialect", "dauug36", "-"},
                                 .environment = environment,
                                 .terminal = true},
                                kBadDigitText);
    CHECK(outcome.status == 1);
    return outcome.output.find("\x1B[") != std::string::npos;
  };
  CHECK(isColoured({}));
  CHECK(isColoured({"NO_COLOR="}));
  CHECK(!isColoured({"NO_COLOR=1"}));
  CHECK(!isColoured({"TERM=dumb"}));
}

}  // namespace
}  // namespace polyasm::test
