// `[mnemonics]`, and the quick fixes that add to it.
#include <doctest/doctest.h>

#include "tests/harness/project.h"
#include "tests/harness/run.h"

namespace polyasm::test {
namespace {

constexpr const char* kEmitting = "push 72\nemit\nend\n";

/// The edit of the first fix that teaches `emit`; null if there is none.
Json teachingEdit(Project& project) {
  Json params = documentParams(project.uri("src/a.wsa"));
  params["range"] = range(1, 0, 1, 0);
  params["context"]["diagnostics"] = Json::array();
  for (const Json& action : project.client.call("textDocument/codeAction", params)) {
    if (action.at("title").get<std::string>().starts_with("Read \"emit\" as"))
      return action.at("edit");
  }
  return nullptr;
}

}  // namespace

TEST_CASE("a quick fix teaches a mnemonic, and keeps the rest of .polyasm.toml") {
  const Texts beforeAndAfter = {
      {"", "[mnemonics]\nemit = \"printc\"\n"},
      {"version = 1 # ours", "version = 1 # ours\n\n[mnemonics]\nemit = \"printc\"\n"},
      {"[mnemonics]\r\na = 'dup' # x\r\n\r\n[format]\r\n",
       "[mnemonics]\r\na = 'dup' # x\r\nemit = \"printc\"\r\n\r\n[format]\r\n"},
      {"[mnemonics]", "[mnemonics]\nemit = \"printc\"\n"},
      {"mnemonics = { a = 'dup' }\n", "mnemonics = { a = 'dup', emit = \"printc\" }\n"},
      {"mnemonics = {}\n", "mnemonics = { emit = \"printc\" }\n"},
      {"mnemonics.a = 'dup'\n[format]\n",
       "mnemonics.a = 'dup'\nmnemonics.emit = \"printc\"\n[format]\n"},
      {"[mnemonics]\nEMIT = 'prnit'\n", "[mnemonics]\nEMIT = \"printc\"\n"},
  };
  for (const auto& [before, after] : beforeAndAfter) {
    Project project({{".polyasm.toml", before}, {"src/a.wsa", kEmitting}});
    project.start();
    project.open("src/a.wsa");
    CHECK(project.textsAfter(teachingEdit(project)).at(".polyasm.toml") == after);
    project.folder.write(".polyasm.toml", after);
    project.announceChange(".polyasm.toml");
    CHECK(project.codes("src/a.wsa").empty());
  }
}

TEST_CASE("the fix creates .polyasm.toml only if the client can") {
  for (const bool creates : {true, false}) {
    Project project(Texts{{"src/a.wsa", kEmitting}});
    Json capabilities = pullingClient();
    if (creates) capabilities["workspace"]["workspaceEdit"]["resourceOperations"][0] = "create";
    project.start(capabilities);
    project.open("src/a.wsa");
    const Json edit = teachingEdit(project);
    REQUIRE(edit.is_null() != creates);
    if (!creates) continue;
    const Json& changes = edit.at("documentChanges");
    CHECK(changes.at(0) == Json{{"kind", "create"}, {"uri", project.uri(".polyasm.toml")}});
    CHECK(withEdits("", changes.at(1).at("edits")) == "[mnemonics]\nemit = \"printc\"\n");
  }
}

TEST_CASE("the editor's settings teach mnemonics too, for every feature") {
  Project project({{"a.wsa", "here top\nwhen top\nend\n"}, {"closed.wsa", "here far\n"}});
  project.start();
  project.open("a.wsa");
  CHECK(project.codes("a.wsa").size() == 2);
  project.client.notify(
      "workspace/didChangeConfiguration",
      R"({"settings": {"polyasm": {"mnemonics": {"here": "label", "When": "jz"}}}})"_json);
  CHECK(project.codes("a.wsa").empty());
  CHECK(project.renamed("a.wsa", 1, 6, "up").at("a.wsa") == "here up\nwhen up\nend\n");
  CHECK(project.client.call("textDocument/hover", project.at("a.wsa", 1, 1)).dump().find("zero") !=
        std::string::npos);
  CHECK(project.client.call("textDocument/completion", project.at("a.wsa", 1, 2))
            .dump()
            .find("\"when\"") != std::string::npos);
  CHECK(project.client.call("workspace/symbol", {{"query", "far"}}).size() == 1);
}

TEST_CASE("run reads taught mnemonics, and bad entries are reported") {
  const ScratchFolder folder;
  folder.write("a.wsa", kEmitting);
  folder.write(".polyasm.toml", "[mnemonics]\nemit = 'printc'\n");
  CHECK(runIn(folder, {"run", "a.wsa"}).output == "H");
  folder.write(".polyasm.toml", R"([mnemonics]
emit = "pritnc"
"two words" = "dup"
include = "dup"
n = 1
A = "dup"
a = "dup"
)");
  const Outcome outcome = runIn(folder, {"check", "a.wsa"});
  for (const char* words : {R"(did you mean "printc")", R"("two words" cannot be)",
                            R"("include" cannot be)", R"("n" takes the name)", "is here twice"})
    CHECK((outcome.output + outcome.errors).find(words) != std::string::npos);
}

}  // namespace polyasm::test
