#include <doctest/doctest.h>

#include <map>

#include <filesystem>

#include "server/platform/read_file.h"
#include "tests/harness/run.h"

namespace polyasm::test {
namespace {

namespace fs = std::filesystem;

const std::string kUntidyCrlf = "main::\r\nreturn ; é\r\n";
const std::string kTidyCrlf = "main::\r\n    return  ; é\r\n";

std::string bytesOf(const fs::path& path) { return readRegularFile(path, 1U << 20U); }

}  // namespace

TEST_CASE("format prints by default, and --check only names what would change") {
  CHECK(runOn(kUntidyCrlf, {"format"}).output == kTidyCrlf);
  const ScratchFolder folder;
  const fs::path path = folder.write("a.a36", kUntidyCrlf);
  folder.write("b.a36", kTidyCrlf);
  folder.write("notes.txt", "  text\n");
  const Outcome checked = runIn(folder, {"format", "--check", "."});
  CHECK(checked.status == 1);
  CHECK(checked.output == "./a.a36:2: not formatted\n");
  CHECK(bytesOf(path) == kUntidyCrlf);
  CHECK(runIn(folder, {"format", "--check", "b.a36"}).status == 0);
  CHECK(runIn(folder, {"format", "--check", "--write", "."}).status == 2);
}

TEST_CASE("format --write keeps the encoding and a link") {
  using namespace std::string_literals;
  const ScratchFolder folder;
  const fs::path marked = folder.write("a.a36", "\xEF\xBB\xBF" + kUntidyCrlf);
  const fs::path legacy = folder.write("b.a36", "return ; \xE9\n");
  const fs::path wide = folder.write("real/c.wsa",
                                     "\xFF\xFE"
                                     "d\0u\0p\0#\0\x3D\xD8\0\xDE"s);
  fs::create_symlink(wide, folder.path() / "link.wsa");
  CHECK(runIn(folder, {"format", "--write", "a.a36", "b.a36", "link.wsa"}).status == 0);
  CHECK(bytesOf(marked) == "\xEF\xBB\xBF" + kTidyCrlf);
  CHECK(bytesOf(legacy) == "    return  ; \xE9\n");
  CHECK(bytesOf(wide) == "\xFF\xFE \0 \0 \0 \0d\0u\0p\0#\0\x3D\xD8\0\xDE"s);
}

TEST_CASE("format --write keeps the mode") {
  const ScratchFolder folder;
  const fs::path path = folder.write("a.a36", kUntidyCrlf);
  fs::permissions(path, fs::perms::owner_all);
  CHECK(runIn(folder, {"format", "--write", "a.a36"}).status == 0);
  CHECK(bytesOf(path) == kTidyCrlf);
  CHECK(fs::status(path).permissions() == fs::perms::owner_all);
}

TEST_CASE("format --write leaves a file alone that it could not write back exactly") {
  using namespace std::string_literals;
  const ScratchFolder folder;
  const std::string loneSurrogate =
      "\xFF\xFE"
      "d\0u\0p\0#\0\x3D\xD8"s;
  const fs::path path = folder.write("a.wsa", loneSurrogate);
  const Outcome outcome = runIn(folder, {"format", "--write", "a.wsa"});
  CHECK(outcome.status == 2);
  CHECK(outcome.complainsOf("invalid in its encoding"));
  CHECK(bytesOf(path) == loneSurrogate);
}

TEST_CASE("format takes its indent from the configuration, and names an error that it left alone") {
  const ScratchFolder folder;
  folder.write(".polyasm.toml", "[format]\nindent = 2\n");
  folder.write("a.a36", "return\n     x = 9`o\n");
  const Outcome outcome = runIn(folder, {"format", "a.a36"});
  CHECK(outcome.output == "  return\n     x = 9`o\n");
  CHECK(outcome.status == 1);
  CHECK(outcome.complainsOf("a.a36:2"));
}

TEST_CASE("a walk leaves a file alone that is ours by content only and has findings") {
  const std::string clean = R"(push 72
printc
push 105
printc
end
)";
  const std::string doubtful = clean + "jump nowhere\n";
  const ScratchFolder folder;
  const fs::path sure = folder.write("clean.asm", clean);
  const fs::path byName = folder.write("named.wsa", doubtful);
  const fs::path byContent = folder.write("doubtful.asm", doubtful);
  SUBCASE("with the usual severities") {}
  SUBCASE("even if the error is switched off") {
    folder.write(".polyasm.toml", R"([severity]
undefined-label = "off"
)");
  }
  const Outcome checked = runIn(folder, {"format", "--check", "."});
  CHECK(checked.lines() == Strings{"./clean.asm:1: not formatted", "./named.wsa:1: not formatted"});
  const Outcome written = runIn(folder, {"format", "--write", "."});
  for (const Outcome& outcome : {checked, written}) {
    CHECK(
        outcome.complainsOf("left ./doubtful.asm unchanged: only its content suggests "
                            "whitespace, and line 6 has an error"));
  }
  CHECK(bytesOf(sure) != clean);
  CHECK(bytesOf(byName) != doubtful);
  CHECK(bytesOf(byContent) == doubtful);
  runIn(folder, {"format", "--write", "doubtful.asm"});
  CHECK(bytesOf(byContent) != doubtful);
}

TEST_CASE("a warning is enough to leave such a file alone, and does not fail the command") {
  const std::string text = R"(main::
unsigned x
keep x
x = ~1
)";
  const ScratchFolder folder;
  const fs::path path = folder.write("a.a", text);
  for (const char* option : {"--check", "--write"}) {
    const Outcome outcome = runIn(folder, {"format", option, "."});
    CHECK(outcome.status == 0);
    CHECK(outcome.complainsOf("line 4 has a warning"));
  }
  CHECK(bytesOf(path) == text);
}

TEST_CASE("a walk does not rewrite a file that a directive or an option reaches by accident") {
  const std::string source = R"(; polyasm: flavour=lime
push 1
)";
  const std::map<std::string, std::string> others = {
      {"a.wsa~", source},
      {"a_REMOTE_512.wsa", source},
      {"five.ws", "dup   \t \t\n"},
      {"fix.patch", R"(--- a/x.wsa
+++ b/x.wsa
@@ -1,2 +1,2 @@
 ; polyasm: flavour=lime
-push 1
+push 2
)"},
      {"README.md", R"(Start each file with this line:

    ; polyasm: flavour=lime
)"}};
  const ScratchFolder folder;
  for (const auto& [name, text] : others) folder.write(name, text);
  const fs::path declared = folder.write("declared.s", source);

  Strings arguments = {"format", "--write", "."};
  SUBCASE("by the directive alone") {}
  SUBCASE("with an option") { arguments.insert(arguments.end(), {"--flavour", "lime"}); }
  const Outcome outcome = runIn(folder, arguments);
  for (const auto& [name, text] : others) CHECK(bytesOf(folder.path() / name) == text);
  CHECK(bytesOf(declared) != source);
  CHECK(outcome.complainsOf("left ./a.wsa~ unchanged: it is a backup"));
  CHECK(outcome.complainsOf("left ./fix.patch unchanged: its name suggests another language"));
}

TEST_CASE("a walk does not rewrite a .ws file that a link reaches") {
  const std::string text = "dup   \t \t\n";
  const ScratchFolder folder;
  const fs::path program = folder.write("five.ws", text);
  fs::create_symlink("five.ws", folder.path() / "link.wsa");
  for (const Strings& arguments : {Strings{"format", "--write", "."},
                                   Strings{"format", "--write", ".", "--flavour", "lime"}}) {
    CHECK(runIn(folder, arguments).complainsOf("left ./link.wsa unchanged: the blanks of a .ws"));
    CHECK(bytesOf(program) == text);
  }
}

TEST_CASE("a file with a merge conflict is not formatted") {
  const std::string text = R"(main:
<<<<<<< HEAD
push 1
=======
push 2
>>>>>>> other
)";
  const ScratchFolder folder;
  const fs::path path = folder.write("a.wsa", text);
  CHECK(runIn(folder, {"format", "--write", "a.wsa"}).complainsOf("it holds a merge conflict"));
  CHECK(bytesOf(path) == text);
  CHECK(runIn(folder, {"format", "a.wsa"}).output == text);
}

TEST_CASE("format --write loses nothing when the disk takes no more") {
  const ScratchFolder folder;
  const fs::path path = folder.write("a.a36", kUntidyCrlf);
  const Outcome outcome =
      run({.arguments = {"format", "--write", "a.a36"}, .folder = folder.path(), .fileSize = 10});
  CHECK(outcome.status == 2);
  CHECK(outcome.complainsOf("cannot format a.a36: File too large"));
  CHECK(bytesOf(path) == kUntidyCrlf);
  CHECK(std::distance(fs::directory_iterator(folder.path()), fs::directory_iterator()) == 1);
}

}  // namespace polyasm::test
