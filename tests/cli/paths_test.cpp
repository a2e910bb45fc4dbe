// A path on the command line is taken as it is, whatever it looks like.
#include <doctest/doctest.h>

#include <filesystem>

#include "tests/harness/run.h"
#include "tests/harness/sample_texts.h"
#include "tests/support/files.h"

namespace polyasm::test {
namespace {

void checkFormatsOnly(const std::string& name) {
  CAPTURE(name);
  const ScratchFolder folder;
  const auto named = folder.write(name + "/a.a36", kUntidy);
  const auto other = folder.write("old/a.a36", kUntidy);
  folder.write("first.a36", kTidy);
  CHECK(runIn(folder, {"format", "--write", "first.a36", name}).status == 0);
  CHECK(readSource(named) == kTidy);
  CHECK(readSource(other) == kUntidy);
}

TEST_CASE("format --write rewrites the folder that was named, and no other") {
  for (const char* name : {"[old]", "[old,new]", "[[old]]", "[]", "old,new", "++", "check",
                           "format", "old new", "'old'", "{old}", "-1", "@old"})
    checkFormatsOnly(name);
}

TEST_CASE("a star in a path is a part of its name") { checkFormatsOnly("ol*"); }

TEST_CASE("every word after -- is a path") {
  const ScratchFolder folder;
  folder.write("a.a36", kValidText);
  for (const std::string name : {"-b.a36", "--help", "--", "--dialect=nuvm", "tree", "[a.a36]"}) {
    CAPTURE(name);
    folder.write(name, kBadDigitText);
    const Outcome checked = runIn(folder, {"check", "a.a36", "--dialect", "dauug36", "--", name});
    CHECK(checked.status == 1);
    CHECK(checked.output.starts_with(name + ":4:10: error"));
    CHECK(runIn(folder, {"tree", "--dialect", "dauug36", "--", name}).complainsOf(name + ":4:"));
  }
}

TEST_CASE("the value of --log-file is a path") {
  const ScratchFolder folder;
  for (const std::string name : {"[a,b]", "check", "-log", "--", "++"}) {
    CAPTURE(name);
    runIn(folder, {"--log-file", name});
    CHECK(std::filesystem::remove(folder.path() / name));
    runIn(folder, {"--log-file=" + name});
    CHECK(std::filesystem::remove(folder.path() / name));
  }
}

}  // namespace
}  // namespace polyasm::test
