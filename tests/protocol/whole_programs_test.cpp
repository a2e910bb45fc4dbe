// Which files belong together, and what is said of them, does not depend on which are open.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <chrono>
#include <filesystem>
#include <fstream>
#include <thread>

#include "tests/harness/project.h"
#include "tests/harness/run.h"

namespace polyasm::test {
namespace {

namespace fs = std::filesystem;

const Texts kSiblings = {{"src/main.wsa", R"(include "lib/a.wsa"
include "lib/b.wsa"
call a
)"},
                         {"lib/a.wsa", "a: call b\nend\n"},
                         {"lib/b.wsa", "b: ret\n"}};

/// The codes that were last published for a file since notifications were taken.
std::optional<Strings> lastPublished(Project& project, const std::string& name) {
  std::optional<Strings> codes;
  for (const Json& each : project.client.takeNotifications()) {
    if (each["method"] == "textDocument/publishDiagnostics" &&
        each["params"]["uri"] == project.uri(name))
      codes = codesOf(each["params"]["diagnostics"]);
  }
  return codes;
}

/// Waits for the server to notice something by itself.
bool comesToPublish(Project& project, const std::string& name, const Strings& codes) {
  for (int tries = 0; tries < 600; ++tries) {
    if (lastPublished(project, name) == codes) return true;
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
  }
  return false;
}

size_t bytesReadBy(const Project& project) {
  std::ifstream counters(fmt::format("/proc/{}/io", project.client.process.id()));
  std::string name;
  size_t bytes = 0;
  counters >> name >> bytes;
  REQUIRE(name == "rchar:");
  return bytes;
}

TEST_CASE("a file is clean wherever in the project its includer lies") {
  Project project(kSiblings);
  CHECK(runIn(project.folder, {"check", "."}).output.empty());
  CHECK(runIn(project.folder, {"check", "lib/a.wsa"}).output.empty());
  project.start();
  project.open("lib/a.wsa");
  CHECK(project.codes("lib/a.wsa").empty());
  CHECK(project.fileOfDefinition("lib/a.wsa", 0, 8) == "lib/b.wsa");
}

TEST_CASE("the project reaches up to the nearest .git, from a folder below it too") {
  Project project(kSiblings);
  const Launch inLibrary{.arguments = {"check", "."}, .folder = project.folder.path() / "lib"};
  CHECK(run(inLibrary).status == 1);
  fs::create_directory(project.folder.path() / ".git");
  CHECK(run(inLibrary).status == 0);
  project.startWith({{"capabilities", pullingClient()}});
  project.open("lib/a.wsa");
  CHECK(project.codes("lib/a.wsa").empty());
}

TEST_CASE("an includer is found through a file that only an include claims") {
  Project project(Texts{{"main.wsa", "include \"deep/parts.inc\"\nback: call a\n"},
                        {"deep/parts.inc", "include \"lib/a.wsa\"\n"},
                        {"lib/a.wsa", "a: jmp back\nend\n"}});
  project.start();
  project.open("lib/a.wsa");
  CHECK(project.codes("lib/a.wsa").empty());
  project.open("deep/parts.inc");
  project.open("main.wsa");
  CHECK(project.codes("main.wsa").empty());
}

TEST_CASE("an open file that only an include claims is ours for as long as that include is there") {
  Project project(Texts{{"main.wsa", "include \"x.inc\"\n"}, {"x.inc", "jmp nowhere\n"}});
  project.start();
  project.open("x.inc");
  CHECK(project.codes("x.inc") == Strings{"undefined-label"});
  project.open("main.wsa");
  project.change("main.wsa", "");
  CHECK(project.codes("x.inc").empty());
}

TEST_CASE("an old revision finds the includes beside its file") {
  Project project(Texts{{"src/lib.wsa", "f: ret\n"}});
  project.start();
  const std::string uri = "git:" + (project.folder.path() / "src/main.wsa").string();
  project.client.open("include \"lib.wsa\"\ncall f\nend\n", uri);
  CHECK(project.client.call("textDocument/diagnostic", documentParams(uri))["items"].empty());
}

TEST_CASE("an includer that appears or goes on disk is noticed without a word from the editor") {
  Project project(Texts{{"lib/a.wsa", "call b\nend\n"}});
  project.start(Json::object());
  project.open("lib/a.wsa");
  CHECK(lastPublished(project, "lib/a.wsa") == Strings{"undefined-label"});
  const auto main = project.folder.write("src/main.wsa", "include \"lib/a.wsa\"\nb: ret\n");
  CHECK(comesToPublish(project, "lib/a.wsa", {}));
  fs::remove(main);
  CHECK(comesToPublish(project, "lib/a.wsa", {"undefined-label"}));
}

TEST_CASE("only the main file of a Whitespace program is runnable") {
  Project project(kSiblings);
  project.folder.write("unused.wsa", "macro two: dup add $$\nf: two\nret\n");
  project.folder.write("a.mg", "x := 1\n");
  project.start();
  for (const std::string name : {"src/main.wsa", "lib/a.wsa", "unused.wsa", "a.mg"}) {
    project.open(name);
    const Json info =
        project.client.call("polyasm/documentInfo", documentParams(project.uri(name)));
    CHECK_MESSAGE(info.value("runnable", false) == (name == "src/main.wsa"), name);
  }
}

TEST_CASE("a file's own root comes first") {
  Texts files;
  for (const std::string root : {"p/", "q/"}) {
    files[root + "lib.asm"] = "(function f () 1)\n";
    files[root + "app/user.asm"] = "(import 'lib)\n(f)\n";
  }
  Project project(files);
  project.startWith(
      {{"workspaceFolders", {project.workspaceFolder("p"), project.workspaceFolder("q")}}});
  project.open("q/app/user.asm");
  CHECK(project.fileOfDefinition("q/app/user.asm", 1, 1) == "q/lib.asm");
  CHECK(project.renamed("q/app/user.asm", 1, 1, "g") ==
        Texts{{"q/app/user.asm", "(import 'lib)\n(g)\n"}, {"q/lib.asm", "(function g () 1)\n"}});
}

TEST_CASE("an old revision stands for nothing but itself") {
  const std::string main = "include \"lib.wsa\"\ncall f\nend\n";
  Project project(Texts{{"main.wsa", main}, {"lib.wsa", "f: ret\nold: ret\n"}});
  project.start();
  const auto revision = [&](const std::string& name) {
    return "git:" + (project.folder.path() / name).string() + "?HEAD";
  };
  project.client.open("\n\nf: ret\n", revision("lib.wsa"));
  project.client.open(main + "call old\n", revision("main.wsa"));
  project.open("main.wsa");
  CHECK(project.fileOfDefinition("main.wsa", 1, 5) == "lib.wsa");
  CHECK(project.renamed("main.wsa", 1, 5, "g").size() == 2);
  project.open("lib.wsa");
  CHECK(project.codes("lib.wsa") == Strings{"unused-label"});
  const Json symbols = project.client.call("workspace/symbol", {{"query", "f"}});
  REQUIRE(symbols.size() == 1);
  CHECK(symbols[0]["location"]["uri"] == project.uri("lib.wsa"));

  CHECK(project.client.definition(3, 5, revision("main.wsa"))[0]["uri"] == project.uri("lib.wsa"));
  Json params = documentParams(revision("main.wsa"));
  params.update({{"position", position(1, 5)}, {"newName", "g"}});
  CHECK(project.client.errorOf("textDocument/rename", params) == -32803);
}

TEST_CASE("a client that pulls but cannot be told to again is pushed to, and still answered") {
  // The second is how Helix spells the capability.
  for (const char* workspace : {"{}", R"({"diagnostic": {"refreshSupport": true}})"}) {
    Project project(Texts{{"main.wsa", "include \"lib.wsa\"\ncall f\nend\n"}, {"lib.wsa", ""}});
    project.start({{"textDocument", {{"diagnostic", Json::object()}}},
                   {"workspace", Json::parse(workspace)}});
    CHECK_FALSE(project.client.serverCapabilities.contains("diagnosticProvider"));
    project.open("main.wsa");
    project.open("lib.wsa");
    CHECK(lastPublished(project, "main.wsa") == Strings{"undefined-label"});
    CHECK(project.codes("main.wsa") == Strings{"undefined-label"});
    project.change("lib.wsa", "f: ret\n");
    CHECK(lastPublished(project, "main.wsa") == Strings{});
  }
}

TEST_CASE("two dots in a linked folder lead where the system's would") {
  Project project(Texts{{"real/src/main.wsa", "include \"../lib/p.wsa\"\ncall p\nend\n"},
                        {"real/lib/p.wsa", "p: ret\n"}});
  fs::create_directories(project.folder.path() / "far/away");
  fs::create_directory_symlink("../../real/src", project.folder.path() / "far/away/link");
  CHECK(runIn(project.folder, {"check", "far/away/link/main.wsa"}).output.empty());
  project.start();
  project.open("far/away/link/main.wsa");
  CHECK(project.codes("far/away/link/main.wsa").empty());
  CHECK(project.renamed("far/away/link/main.wsa", 1, 5, "q").size() == 2);
}

TEST_CASE("rename is refused while an included file is there but cannot be read") {
  Project project({{"main.wsa", R"(include "lib.wsa"
include "missing.wsa"
include "other.mg"
include "huge.inc"
call f
)"},
                   {"lib.wsa", "f: ret\n"},
                   {"other.mg", "x\n"}});
  fs::resize_file(project.folder.write("huge.inc", "call f\n"), 70'000'000);
  project.start();
  project.open("lib.wsa");
  const std::string refusal = project.tryRename("lib.wsa", 0, 0, "g")["error"]["message"];
  CHECK(refusal.find("an include of main.wsa cannot be read") != std::string::npos);
  project.folder.write("huge.inc", "call f\n");
  CHECK(project.renamed("lib.wsa", 0, 0, "g").size() == 3);
}

TEST_CASE("an idle server reads nothing again, though includes are missing or unreadable") {
  Texts files = {{"main.wsa", "include \"missing.wsa\"\ninclude \"other.mg\"\n"},
                 {"other.mg", std::string(50'000, '\n')}};
  for (int i = 0; i < 200; ++i) {
    files[fmt::format("f{}.wsa", i)] = "dup\n";
    files["main.wsa"] += fmt::format("include \"f{}.wsa\"\n", i);
  }
  Project project(files);
  // The time of a file that has only just been written is not trusted.
  std::this_thread::sleep_for(std::chrono::milliseconds(50));
  project.start(Json::object());
  project.open("main.wsa");
  CHECK(lastPublished(project, "main.wsa") == Strings(2, "missing-include"));
  project.client.call("workspace/symbol", {{"query", ""}});
  project.client.takeNotifications();
  const size_t before = bytesReadBy(project);
  std::this_thread::sleep_for(std::chrono::milliseconds(2200));
  CHECK(bytesReadBy(project) - before < 1000);
  CHECK(project.client.takeNotifications().empty());
  project.folder.write("missing.wsa", "");
  CHECK(comesToPublish(project, "main.wsa", {"missing-include"}));
}

TEST_CASE("rename works among many unrelated files, and does not read them again") {
  Texts files = {{"lib.wsa", "f: ret\n"}, {"z/main.wsa", "include \"lib.wsa\"\ncall f\n"}};
  for (int i = 0; i < 500; ++i) files[fmt::format("{}/{}.txt", i / 100, i)].assign(20'000, 'x');
  Project project(files);
  std::this_thread::sleep_for(std::chrono::milliseconds(50));
  project.start();
  project.open("lib.wsa");
  CHECK(project.renamed("lib.wsa", 0, 0, "g").size() == 2);
  const size_t before = bytesReadBy(project);
  CHECK(project.renamed("lib.wsa", 0, 0, "g").size() == 2);
  // Under Wine, merely looking at a file counts as about 1 kB.
  CHECK(bytesReadBy(project) - before < 1'000'000);
}

TEST_CASE("an error in an included file is reported on the include, and followed as it moves") {
  Project project(Texts{{"main.wsa", "include \"a.wsa\"\ninclude \"b.wsa\"\nend\n"},
                        {"a.wsa", "include \"b.wsa\"\n"},
                        {"b.wsa", "dup\npush\njmp\n"}});
  const Outcome checked = runIn(project.folder, {"check", "main.wsa"});
  CHECK(checked.status == 1);
  CHECK(checked.lines().at(0).starts_with("main.wsa:1:9: error: \"b.wsa\", which this leads to,"));
  CHECK(checked.lines().at(3).starts_with("b.wsa:2:1: note:"));
  CHECK(checked.lines().size() == 6);

  project.start({{"textDocument", {{"publishDiagnostics", {{"relatedInformation", true}}}}}});
  project.open("b.wsa");
  project.open("main.wsa");
  CHECK(lastPublished(project, "main.wsa") == Strings{"error-in-include"});
  project.change("b.wsa", "\ndup\npush\njmp\n");
  const Json moved = project.client.published();
  REQUIRE(moved["uri"] == project.uri("main.wsa"));
  CHECK(moved["diagnostics"][0]["relatedInformation"][0]["location"] ==
        Json{{"uri", project.uri("b.wsa")}, {"range", range(2, 0, 2, 4)}});
  project.change("b.wsa", "dup\n");
  CHECK(lastPublished(project, "main.wsa") == Strings{});
}

TEST_CASE("a client that pulls is told to again when only an included file's errors change") {
  Project project(Texts{{"main.asm", "(import 'lib)\n"}, {"lib.asm", "(write 1)\n"}});
  project.start();
  project.open("main.asm");
  project.open("lib.asm");
  project.client.takeNotifications();
  CHECK(project.codes("main.asm").empty());
  project.change("lib.asm", "(write 2)\n");
  CHECK(project.client.takeNotifications().empty());
  project.change("lib.asm", "(write 2]\n");
  CHECK(project.client.takeNotifications().at(0)["method"] == "workspace/diagnostic/refresh");
  CHECK(project.codes("main.asm") == Strings{"error-in-include"});
}

TEST_CASE("an included file's errors are those of its own settings, and may be conditional") {
  Project project(Texts{{"main.wsa", "include \"vendor/lib.wsa\"\nend\n"},
                        {"maybe.wsa", "ifoption x\ninclude \"vendor/lib.wsa\"\nendoption\n"},
                        {"vendor/lib.wsa", "push\n"}});
  const Outcome conditional = runIn(project.folder, {"check", "maybe.wsa"});
  CHECK(conditional.status == 0);
  CHECK(conditional.output.find("error-in-include") != std::string::npos);
  project.folder.write("vendor/.polyasm.toml", "[severity]\nmissing-operand = \"warning\"\n");
  CHECK(runIn(project.folder, {"check", "main.wsa"}).output.empty());
}

TEST_CASE("a label that two included files define is a duplicate in the file that has both") {
  Project project(Texts{{"top.wsa", "include \"main.wsa\"\n"},
                        {"main.wsa", "include \"a.wsa\"\ninclude \"b.wsa\"\ncall f\nend\n"},
                        {"other.wsa", "include \"b.wsa\"\ncall f\nend\n"},
                        {"a.wsa", "f: ret\n"},
                        {"b.wsa", "\nf: ret\n"}});
  project.start();
  for (const char* name : {"top.wsa", "main.wsa", "other.wsa", "b.wsa"}) project.open(name);
  const Json found = project.diagnostics("main.wsa");
  REQUIRE(codesOf(found) == Strings{"duplicate-label"});
  CHECK(found[0]["severity"] == 1);
  CHECK(found[0]["range"] == range(1, 8, 1, 15));
  CHECK(found[0]["relatedInformation"][1]["location"] ==
        Json{{"uri", project.uri("b.wsa")}, {"range", range(1, 0, 1, 1)}});
  CHECK(project.codes("top.wsa") == Strings{"error-in-include"});
  CHECK(project.codes("other.wsa").empty());

  project.change("b.wsa", "ifoption x\nf: ret\nendoption\n");
  CHECK(project.codes("main.wsa").empty());
  project.change("b.wsa", "g: ret\n");
  CHECK(project.codes("main.wsa").empty());
  project.change("b.wsa", "f: ret\n");
  CHECK(project.codes("main.wsa") == Strings{"duplicate-label"});
}

}  // namespace
}  // namespace polyasm::test
