// `assemble`, and `run` of assembly.
#include <doctest/doctest.h>

#include <filesystem>
#include <map>

#include "tests/harness/run.h"
#include "tests/support/files.h"
#include "tests/support/listing.h"

namespace polyasm::test {
namespace {

namespace fs = std::filesystem;

const std::string kSeven = "push 7\nprinti\nend\n";
const std::string kSevenAssembled = fromLetters("SS STTTL TLST LLL");

size_t entriesIn(const ScratchFolder& folder) {
  return std::distance(fs::directory_iterator(folder.path()), fs::directory_iterator());
}

TEST_CASE("every whole program in examples/whitespace prints what its comment promises") {
  const std::map<std::string, std::string> special = {
      {"burghard.wsa", "321 go"},
      {"generic.wsa", "0\n1\n1\n2\n3\n5\n8\n13\n21\n34\n"},
      {"voliva.wsa", "321"},
      {"whitelips.wsa", "Hello321"}};
  size_t programs = 0;
  for (const auto& entry : fs::directory_iterator(examplePath("whitespace"))) {
    if (!entry.is_regular_file()) continue;
    ++programs;
    INFO(entry.path().string());
    const auto found = special.find(entry.path().filename().string());
    const Outcome outcome = run({.arguments = {"run", entry.path().string()}});
    CHECK(outcome.status == 0);
    CHECK(outcome.errors.empty());
    CHECK(outcome.output == (found == special.end() ? "3\n2\n1\n" : found->second));
  }
  CHECK(programs == 14);
}

TEST_CASE("assemble writes to standard output, or to a file that it makes or replaces") {
  const ScratchFolder folder;
  folder.write("a.wsa", kSeven);
  CHECK(runIn(folder, {"assemble", "a.wsa"}).output == kSevenAssembled);
  CHECK(run({.arguments = {"assemble", "-"}}, kSeven).output == kSevenAssembled);

  folder.write("old.ws", "old");
  for (const char* name : {"new.ws", "old.ws"}) {
    const Outcome outcome = runIn(folder, {"assemble", "-o", name, "a.wsa"});
    CHECK(outcome.status == 0);
    CHECK(outcome.output.empty());
    CHECK(runIn(folder, {"run", name}).output == "7");
  }
  CHECK(entriesIn(folder) == 3);
}

TEST_CASE("assemble keeps the mode of an old file, and gives a new one the usual mode") {
  const ScratchFolder folder;
  const fs::path source = folder.write("a.wsa", kSeven);
  const fs::path old = folder.write("old.ws", "old");
  fs::permissions(old, fs::perms::owner_all);
  for (const char* name : {"new.ws", "old.ws"})
    CHECK(runIn(folder, {"assemble", "-o", name, "a.wsa"}).status == 0);
  CHECK(fs::status(old).permissions() == fs::perms::owner_all);
  CHECK(fs::status(folder.path() / "new.ws").permissions() == fs::status(source).permissions());
}

TEST_CASE("with an error, assemble writes nothing and run runs nothing") {
  const ScratchFolder folder;
  folder.write("a.wsa", "push 7\nprinti\nswpa\n");
  const fs::path old = folder.write("old.ws", "old");
  for (const Strings& arguments : {Strings{"assemble", "a.wsa"}, Strings{"run", "a.wsa"},
                                   Strings{"assemble", "-o", "old.ws", "a.wsa"},
                                   Strings{"assemble", "-o", "new.ws", "a.wsa"}}) {
    const Outcome outcome = runIn(folder, arguments);
    CHECK(outcome.status == 1);
    CHECK(outcome.output.empty());
    CHECK(outcome.complainsOf("a.wsa:3:1: error: \"swpa\" is not a known mnemonic"));
  }
  CHECK(readSource(old) == "old");
  CHECK(entriesIn(folder) == 2);
}

TEST_CASE("assemble never writes over a source, by whichever name") {
  const ScratchFolder folder;
  const fs::path main = folder.write("a.wsa", "include \"b.wsa\"\n" + kSeven);
  const fs::path library = folder.write("b.wsa", "f: ret\n");
  fs::create_symlink("a.wsa", folder.path() / "soft.ws");
  fs::create_hard_link(main, folder.path() / "hard.ws");
  for (const char* name : {"a.wsa", "./a.wsa", "b.wsa", "soft.ws", "hard.ws"}) {
    const Outcome outcome = runIn(folder, {"assemble", "-o", name, "a.wsa"});
    CHECK(outcome.status == 2);
    CHECK(outcome.complainsOf("it is a source file"));
  }
  CHECK(readSource(main).ends_with(kSeven));
  CHECK(readSource(library) == "f: ret\n");
}

TEST_CASE("if the output cannot be written, the old file stays") {
  const ScratchFolder folder;
  folder.write("a.wsa", "rep dup 10000\n");
  const fs::path old = folder.write("old.ws", "old");
  for (const char* name : {"old.ws", "new.ws", "no/folder.ws", "."}) {
    const Outcome outcome = run({.arguments = {"assemble", "-o", name, "a.wsa"},
                                 .folder = folder.path(),
                                 .fileSize = 4096});
    CHECK(outcome.status == 2);
    CHECK(outcome.complainsOf("cannot write"));
  }
  CHECK(readSource(old) == "old");
  CHECK(entriesIn(folder) == 2);
}

TEST_CASE("a file that is not Whitespace assembly is bad usage") {
  const ScratchFolder folder;
  folder.write("a.a36", kValidText);
  folder.write("a.ws", kSevenAssembled);
  folder.write("a.bin", kSevenAssembled);
  folder.write("short.txt", "push 7 printi");
  for (const char* name : {"a.a36", "a.ws", "a.bin", "missing.wsa"})
    CHECK(runIn(folder, {"assemble", name}).status == 2);
  CHECK(runIn(folder, {"run", "short.txt"}).output == "7");
}

TEST_CASE("a library that is not on disk is named, and importRoots finds it") {
  const ScratchFolder folder;
  folder.write("a.wsa", "; polyasm: flavour=voliva\ninclude io\npush 7\ncall show\n");
  folder.write("elsewhere/io.wsa", "jump over\nlabel show\noutn\nret\nlabel over\n");
  const Outcome missing = runIn(folder, {"run", "a.wsa"});
  CHECK(missing.status == 1);
  CHECK(missing.complainsOf("the library \"io\""));
  CHECK(missing.complainsOf("importRoots"));
  folder.write(".polyasm.toml", "version = 1\nimportRoots = [\"elsewhere\"]\n");
  CHECK(runIn(folder, {"run", "a.wsa"}).output == "7");
}

TEST_CASE("options are set on the command line") {
  const ScratchFolder folder;
  folder.write("a.wsa", R"(ifoption a
push 1
outn
endoption
ifoption b
push 2
outn
endoption
)");
  CHECK(runIn(folder, {"run", "a.wsa"}).output.empty());
  CHECK(runIn(folder, {"run", "--option", "b", "a.wsa"}).output == "2");
  CHECK(runIn(folder, {"run", "-D", "a", "-Db", "a.wsa"}).output == "12");
}

TEST_CASE("a fault shows its line, its expansion and the calls that led there") {
  const ScratchFolder folder;
  folder.write("lib.wsa", "macro halve: div 0 $$\n");
  folder.write("a.wsa", R"(include "lib.wsa"
push 7 dup printi
call f
end
f: halve
ret
)");
  const Outcome outcome = runIn(folder, {"run", "a.wsa"});
  CHECK(outcome.status == 3);
  CHECK(outcome.output == "7");
  CHECK(outcome.errors.starts_with("lib.wsa:1:14: error: "));
  CHECK(outcome.errors.substr(outcome.errors.find('\n') + 1) == R"(    1 | macro halve: div 0 $$
      |              ^~~~~
a.wsa:5:4: note: in the expansion of "halve"
    5 | f: halve
      |    ^~~~~
a.wsa:3:1: note: called from here
    3 | call f
      | ^~~~~~
)");
}

TEST_CASE("the flavour decides what a read does at the end of input, unless --eof does") {
  const ScratchFolder folder;
  folder.write("a.wsa", "push 0\npush 5\nstore\npush 0\nreadc\npush 0\nretrieve\nprinti\n");
  const auto outputWith = [&](const char* flavour, const Strings& more = {}) {
    Strings arguments{"run", "--flavour", flavour, "a.wsa"};
    arguments.insert(arguments.end(), more.begin(), more.end());
    return runIn(folder, arguments).output;
  };
  CHECK(outputWith("generic").empty());
  CHECK(outputWith("whitelips") == "5");
  CHECK(outputWith("rdebath") == "-1");
  CHECK(outputWith("whitelips", {"--eof", "0"}) == "0");
}

}  // namespace
}  // namespace polyasm::test
