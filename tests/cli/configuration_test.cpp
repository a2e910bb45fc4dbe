#include <doctest/doctest.h>

#include <nlohmann/json.hpp>

#include "tests/harness/run.h"

namespace polyasm::test {
namespace {

using Json = nlohmann::json;

bool holds(std::string_view text, std::string_view words) {
  return text.find(words) != std::string_view::npos;
}

Json filesOf(const ScratchFolder& folder, const std::string& path) {
  return Json::parse(runIn(folder, {"check", "--format", "json", path}).output).at("files");
}

TEST_CASE("the nearest configuration above the file applies, whatever the working directory") {
  const ScratchFolder folder;
  folder.write(".polyasm.toml",
               R"(version = 1
[[files]]
glob = 'old/**'
flavour = 'burghard'
[[files]]
glob = '*.{txt,s}'
dialect = 'dauug36'
)");
  folder.write("own/.polyasm.toml", "");
  for (const char* name : {"deep/er/a.s", "old/a.txt", "own/a.txt"}) folder.write(name, "");
  const Json files = filesOf(ScratchFolder(), folder.path());
  REQUIRE(files.size() == 3);
  CHECK(files[0]["dialect"] == "dauug36");
  CHECK(files[1]["flavour"] == "burghard");
  CHECK(files[2]["dialect"].is_null());
}

TEST_CASE("a large file that only the configuration claims is read to its end") {
  const ScratchFolder folder;
  folder.write(".polyasm.toml", R"([[files]]
glob = '*.s'
dialect = 'dauug36'
)");
  folder.write("a.s", std::string(100'000, '\n') + kBadDigitText);
  CHECK(runIn(folder, {"check", "a.s"}).output.starts_with("a.s:100004:10: error"));
}

TEST_CASE("a configured flavour counts as declared") {
  const ScratchFolder folder;
  folder.write("a.wsa", "psuh 1\nend\n");
  CHECK(runIn(folder, {"check", "a.wsa"}).status == 0);
  folder.write(".polyasm.toml", R"([[files]]
glob = '*.wsa'
flavour = 'generic'
)");
  CHECK(runIn(folder, {"check", "a.wsa"}).status == 1);
}

TEST_CASE("which says what was chosen and why") {
  const ScratchFolder folder;
  folder.write("src/a.txt", "push 1\n");
  folder.write("notes", "Nothing of ours.\n");
  const Outcome foreign = runIn(folder, {"which", "notes"});
  CHECK(foreign.status == 0);
  CHECK(foreign.lines().front().starts_with("dialect:       none ("));
  CHECK(foreign.lines().back() == "configuration: none");

  folder.write(".polyasm.toml", R"([[files]]
glob = '*.txt'
flavour = 'lime'
)");
  const Strings lines = runIn(folder, {"which", "src/a.txt"}).lines();
  CHECK(lines.at(0) == "dialect:       whitespace (declared by a glob in .polyasm.toml)");
  CHECK(lines.at(1) == "flavour:       lime (declared by a glob in .polyasm.toml)");
  CHECK(lines.back() == "configuration: .polyasm.toml");
  CHECK(runIn(folder, {"which", "--flavour", "wsf", "src/a.txt"}).lines().at(1) ==
        "flavour:       wsf (given on the command line)");
  CHECK(runIn(folder, {"which", "gone"}).status == 2);
}

TEST_CASE("import roots start at the configuration file") {
  const ScratchFolder folder;
  folder.write("p/vendor/io.wsa", "far: ret\n");
  folder.write("p/src/main.wsa", R"(include "io.wsa"
call far
end
)");
  CHECK(holds(runIn(folder, {"check", "p/src"}).output, "missing-include"));
  folder.write("p/.polyasm.toml", "importRoots = ['vendor']\n");
  CHECK(runIn(folder, {"check", "p/src"}).output.empty());
}

TEST_CASE("severities decide the status") {
  const ScratchFolder folder;
  folder.write("bad.a36", "; polyasm: dialect=z80\n" + kBadDigitText);
  folder.write("idle.a36", R"(main::
idle:
    nop
)");
  folder.write(".polyasm.toml",
               R"([severity]
bad-digit = 'information'
unused-label = 'error'
bad-directive = 'off'
)");
  const Outcome bad = runIn(folder, {"check", "bad.a36"});
  CHECK(bad.status == 0);
  CHECK(bad.output.starts_with("bad.a36:5:10: information:"));
  CHECK(runIn(folder, {"check", "idle.a36"}).status == 1);
}

TEST_CASE("the limit of a severity applies after it is overridden") {
  const ScratchFolder folder;
  std::string text = "main::\n";
  for (int i = 0; i < 1500; ++i) text += "    halt\n";
  folder.write("a.a36", text + "idle:\n    nop\n");
  const auto diagnosticsWith = [&](const std::string& line) {
    folder.write(".polyasm.toml", "[severity]\n" + line);
    return filesOf(folder, "a.a36").at(0)["diagnostics"];
  };
  const Json raised = diagnosticsWith("unused-label = 'error'");
  REQUIRE(raised.size() == 1002);
  CHECK(raised[1000]["code"] == "too-many-diagnostics");
  CHECK(raised[1001]["severity"] == "error");
  CHECK(diagnosticsWith("privileged-instruction = 'warning'").at(1001)["code"] == "unused-label");
  const Json rest = diagnosticsWith("privileged-instruction = 'off'");
  REQUIRE(rest.size() == 1);
  CHECK(rest[0]["code"] == "unused-label");
}

TEST_CASE("each mistake draws one message at its place, and the rest applies") {
  struct Case {
    std::string toml;
    int line;
    int column;
    std::string words;
  };
  const std::string rule = "[[files]]\nglob = 'b'\n";
  const std::vector<Case> cases = {
      {"importroots = []", 1, 1, "did you mean \"importRoots\""},
      {"colour = 1", 1, 1, "use version, files"},
      {"indent = 2", 1, 1, "belongs under [format]"},
      {"indnet = 2", 1, 1, "\"indent\", which belongs under [format]"},
      {"unused-label = 'off'", 1, 1, "belongs under [severity]"},
      {"[severity]\nimportRoots = []", 2, 1, "belongs at the top"},
      {"[severity]\nunused-lable = 'off'", 2, 1, "did you mean \"unused-label\""},
      {"[severity]\nunused-label = 'warnign'", 2, 16, "did you mean \"warning\""},
      {"[severity]\nunused-label = false", 2, 16, "takes one of"},
      {"[severity]\nbad-configuration = 'off'", 2, 1, "always an error"},
      {"[formt]\nindent = 2", 1, 2, "did you mean \"format\""},
      {"[format]\nindent = 0", 2, 10, "from 1 to 16"},
      {"[format]\nindent = '2'", 2, 10, "a whole number"},
      {"[inlayHints]\nshifts = 1", 2, 10, "true or false"},
      {"importRoots = ['é', 1]", 1, 21, "folders in quotes"},
      {"version = 2\nnovelty = 1", 1, 11, "needs a newer polyasm"},
      {"version = 0", 1, 11, "count from 1"},
      {rule, 2, 8, "needs a dialect or a flavour"},
      {rule + "flavor = 'lime'", 3, 1, "did you mean \"flavour\""},
      {rule + "dialect = 'nuvn'", 3, 11, "did you mean \"nuvm\""},
      {rule + "flavour = 'burgard'", 3, 11, "did you mean \"burghard\""},
      {rule + "dialect = 'nuvm'\nflavour = 'lime'", 4, 11, "of nuvm, which has none"},
      {"[[files]]\ndialect = 'nuvm'", 1, 1, "needs a glob"},
      {R"([[files]]
glob = '*.{a'
dialect = 'nuvm')",
       2, 8, "a { is not closed"},
      {rule + "dialect 'nuvm'", 3, 9, "not valid TOML"},
      {rule + "dialect = 'nuvm", 3, 16, "not closed on its line"},
      {"é = 1", 1, 1, "not valid TOML"},
      {"version = 1 あ", 1, 13, "not valid TOML"},
      {"[format\nindent = 2", 1, 8, "not valid TOML"},
      {R"(importRoots = [
  'a',
  'b')",
       4, 1, "not valid TOML"},
      {"version = 1\r\nversion = 1", 2, 11, "not valid TOML"},
      {"a" + std::string(300, '.') + " = 1", 1, 1, "256 dots"},
  };
  const ScratchFolder folder;
  folder.write("a.txt", "");
  for (const Case& each : cases) {
    CAPTURE(each.toml);
    folder.write(".polyasm.toml", each.toml + R"(
[[files]]
glob = 'a.txt'
dialect = 'monogram'
)");
    const Json files = filesOf(folder, "a.txt");
    REQUIRE(files.size() == 2);
    CHECK(files[1]["dialect"] == "monogram");
    const Json& found = files[0]["diagnostics"];
    CAPTURE(found.dump());
    CHECK(found.size() == 1);
    CHECK(found[0]["line"] == each.line);
    CHECK(found[0]["column"] == each.column);
    CHECK(holds(found[0]["message"].get<std::string>(), each.words));
  }
}

TEST_CASE("a faulty configuration is reported once in every format, and fails every command") {
  const ScratchFolder folder;
  folder.write("p/.polyasm.toml", "colour = 1\n");
  for (const char* name : {"p/a.a36", "p/sub/b.a36"}) folder.write(name, kValidText);
  for (const char* format : {"text", "json", "sarif"}) {
    const Outcome outcome =
        runIn(folder, {"check", "--quiet", "--format", format, "p", "p/.polyasm.toml"});
    CHECK(outcome.status == 1);
    CHECK(outcome.errors.empty());
    CHECK(holds(outcome.output, "p/.polyasm.toml"));
    CHECK(outcome.output.find("is not a key") == outcome.output.rfind("is not a key"));
  }
  CHECK(
      runIn(folder, {"check", "p/.polyasm.toml"}).output.starts_with("p/.polyasm.toml:1:1: error"));
  for (const char* command : {"tokens", "tree", "which"}) {
    const Outcome outcome = runIn(folder, {command, "p/a.a36"});
    CHECK(outcome.status == 1);
    CHECK(outcome.complainsOf("p/.polyasm.toml:1"));
  }
}

TEST_CASE("a huge or deeply nested configuration is refused with the reason") {
  const ScratchFolder folder;
  folder.write("a.a36", kValidText);
  folder.write(".polyasm.toml", std::string(300'000, '#'));
  CHECK(holds(runIn(folder, {"check", "a.a36"}).output, "larger than 256 KiB"));
  folder.write(".polyasm.toml", "a = " + std::string(100'000, '['));
  CHECK(holds(runIn(folder, {"check", "a.a36"}).output, "nested"));
}

}  // namespace
}  // namespace polyasm::test
