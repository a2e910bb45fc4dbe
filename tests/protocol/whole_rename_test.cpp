// A rename is whole, or is refused with the reason.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <filesystem>

#include "tests/harness/project.h"

namespace polyasm::test {
namespace {

const Texts kLibrary = {{"lib.asm", "(function f () 1)\n"},
                        {"app/deep/user.asm", "(import 'lib)\n(f)\n"}};
const Texts kRenamedLibrary = {{"lib.asm", "(function g () 1)\n"},
                               {"app/deep/user.asm", "(import 'lib)\n(g)\n"}};

void checkRefusal(const Json& reply, std::string_view reason) {
  REQUIRE_MESSAGE(reply.contains("error"), reply);
  CHECK(reply["error"]["code"] == -32803);
  CHECK_MESSAGE(reply["error"]["message"].get<std::string>().find(reason) != std::string::npos,
                reply);
}

TEST_CASE("ASM's imports share one scope") {
  Project project(Texts{{"main.asm", "(var limit 3)\n(import 'a 'b)\n"},
                        {"a.asm", "(function fa () (fb limit))\n"},
                        {"b.asm", "(function fb (x) x)\n(var count 0)\n"},
                        {"again.asm", "(import 'b)\n(var count 5)\n"},
                        {"alone.asm", "(write (fb count))\n"}});
  project.start();
  project.open("b.asm");
  CHECK(project.renamed("b.asm", 0, 10, "g") ==
        Texts{{"a.asm", "(function fa () (g limit))\n"},
              {"b.asm", "(function g (x) x)\n(var count 0)\n"}});
  CHECK(project.renamed("b.asm", 1, 5, "n") ==
        Texts{{"again.asm", "(import 'b)\n(var n 5)\n"},
              {"b.asm", "(function fb (x) x)\n(var n 0)\n"}});
  checkRefusal(project.tryRename("b.asm", 1, 5, "fa"), "would collide with the name defined on");
  project.close("b.asm");
  project.open("main.asm");
  CHECK(project.renamed("main.asm", 0, 5, "most").at("a.asm") == "(function fa () (fb most))\n");
}

TEST_CASE("an importer's own version of a builtin that a library uses is not renamed") {
  Project project(Texts{{"main.asm", "(function first (x) x)\n(import 'lib)\n"},
                        {"lib.asm", "(write (first 1))\n"}});
  project.start();
  project.open("main.asm");
  checkRefusal(project.tryRename("main.asm", 0, 10, "head"), "may mean the builtin");
}

TEST_CASE("a local name that a file imported in its scope may use is not renamed") {
  Project project(Texts{{"main.asm", "(scope (var top 1) (var own 2) (import 'e))\n"},
                        {"e.asm", "(write top)\n"}});
  project.start();
  project.open("main.asm");
  checkRefusal(project.tryRename("main.asm", 0, 12, "x"), "e.asm is imported in the scope");
  CHECK(project.renamed("main.asm", 0, 24, "x").size() == 1);
}

TEST_CASE(
    "a file that is open under two paths is renamed from the second once the first is closed") {
  Project project(
      Texts{{"main.wsa", "include \"link/a.wsa\"\ncall f\n"}, {"real/a.wsa", "f: ret\n"}});
  std::filesystem::create_directory_symlink("real", project.folder.path() / "link");
  project.start();
  project.open("link/a.wsa");
  project.open("real/a.wsa");
  checkRefusal(project.tryRename("real/a.wsa", 0, 0, "g"), "also open under another path");
  project.close("link/a.wsa");
  CHECK(project.renamed("real/a.wsa", 0, 0, "g").size() == 2);
}

TEST_CASE("a linked file has the same includes through either path") {
  Project project(Texts{{"a/main.wsa", "include \"lib.wsa\"\n"},
                        {"s/lib.wsa", "include \"dep.wsa\"\ncall dep\n"},
                        {"s/dep.wsa", "dep: ret\n"}});
  std::filesystem::create_symlink("../s/lib.wsa", project.folder.path() / "a/lib.wsa");
  project.start();
  project.open("a/main.wsa");
  CHECK(project.codes("a/main.wsa").empty());
  project.open("s/dep.wsa");
  CHECK(project.renamed("s/dep.wsa", 0, 0, "g").size() == 2);
}

TEST_CASE("one of two labels that clash is renamed alone, and no rename makes such a clash") {
  Project project(Texts{{"main.wsa", "include \"a.wsa\"\ninclude \"b.wsa\"\n"},
                        {"a.wsa", "loop: jmp loop\n"},
                        {"b.wsa", "loop: jmp loop\nother: ret\n"}});
  project.start();
  project.open("a.wsa");
  CHECK(project.renamed("a.wsa", 0, 0, "again") == Texts{{"a.wsa", "again: jmp again\n"}});
  project.change("a.wsa", "again: jmp again\n");
  checkRefusal(project.tryRename("a.wsa", 0, 0, "other"), "is defined both in");
}

TEST_CASE("closed importers are found however the editor names the workspace") {
  Project project(kLibrary);
  SUBCASE("by rootPath") {
    project.startWith({{"rootUri", nullptr}, {"rootPath", project.folder.path().string()}});
    CHECK(project.client.call("workspace/symbol", {{"query", "f"}}).size() == 1);
  }
  SUBCASE("not at all") { project.startWith({{"rootUri", nullptr}}); }
  project.open("lib.asm");
  CHECK(project.renamed("lib.asm", 0, 10, "g") == kRenamedLibrary);
}

TEST_CASE("a folder that is added is searched, and one that is removed no longer") {
  Project project(
      Texts{{"p/lib.asm", "(function f () 1)\n"}, {"q/user.asm", "(import 'lib)\n(f)\n"}});
  project.startWith({{"workspaceFolders", Json::array({project.workspaceFolder("p")})}});
  CHECK(project.client.serverCapabilities["workspace"]["workspaceFolders"] ==
        R"({"supported": true, "changeNotifications": true})"_json);
  project.open("p/lib.asm");
  const auto filesRenamedAfter = [&](const char* change) {
    Json event = R"({"added": [], "removed": []})"_json;
    event[change].push_back(project.workspaceFolder("q"));
    project.client.notify("workspace/didChangeWorkspaceFolders", {{"event", event}});
    return project.renamed("p/lib.asm", 0, 10, "g").size();
  };
  CHECK(filesRenamedAfter("added") == 2);
  CHECK(filesRenamedAfter("removed") == 1);
}

TEST_CASE("a change on disk is seen at once, though a watching client has not reported it yet") {
  Project project(kLibrary);
  project.start(R"({"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": true}}})"_json);
  const Json request = project.client.takeNotifications().at(0);
  CHECK(request["params"]["registrations"][0]["registerOptions"]["watchers"].back() ==
        Json{{"globPattern", "**/*"}});
  project.client.process.write(
      framed(Json{{"jsonrpc", "2.0"}, {"id", request["id"]}, {"result", nullptr}}.dump()));
  project.open("lib.asm");
  CHECK(project.renamed("lib.asm", 0, 10, "g") == kRenamedLibrary);

  // It keeps its size.
  project.folder.write("app/deep/user.asm", "(f)\n(import 'lib)\n");
  project.folder.write("new.asm", "(import 'lib) (f)\n");
  const Texts texts = project.renamed("lib.asm", 0, 10, "g");
  CHECK(texts.at("app/deep/user.asm") == "(g)\n(import 'lib)\n");
  CHECK(texts.at("new.asm") == "(import 'lib) (g)\n");
}

TEST_CASE("a rename from one user of a widely shared library reaches all the others") {
  Texts files = {{"lib.wsa", "f: ret\n"}};
  for (int i = 0; i < 120; ++i) files[fmt::format("{}.wsa", i)] = "include \"lib.wsa\"\ncall f\n";
  Project project(files);
  project.start();
  project.open("7.wsa");
  CHECK(project.renamed("7.wsa", 1, 5, "g").size() == files.size());
}

TEST_CASE("a closed file in a legacy code page is not edited until it is opened") {
  const std::string user = "include \"lib.wsa\"\npush \"caf{}\" call hello\n";
  for (const char* encoding : {"utf-8", "utf-16"}) {
    Project project(
        Texts{{"lib.wsa", "hello: ret\n"}, {"user.wsa", fmt::format(fmt::runtime(user), "\xE9")}});
    project.start(offering(encoding));
    project.open("lib.wsa");
    checkRefusal(project.tryRename("lib.wsa", 0, 0, "greet"), "user.wsa would have to change");
    project.client.open(fmt::format(fmt::runtime(user), "é"), project.uri("user.wsa"));
    const Json edit =
        project.tryRename("lib.wsa", 0, 0, "greet")["result"]["changes"][project.uri("user.wsa")];
    CHECK(edit[0]["range"]["start"] == position(1, encoding == std::string("utf-8") ? 18 : 17));
  }
}

TEST_CASE("a client that takes versions gets them") {
  Project project(kLibrary);
  project.start(R"({"workspace": {"workspaceEdit": {"documentChanges": true}}})"_json);
  project.open("lib.asm");
  project.change("lib.asm", "\n(function f () 1)\n");
  const Json result = project.tryRename("lib.asm", 1, 10, "g").at("result");
  CHECK_FALSE(result.contains("changes"));
  const Json& changes = result.at("documentChanges");
  REQUIRE(changes.size() == 2);
  CHECK(changes[0]["textDocument"] ==
        Json{{"uri", project.uri("app/deep/user.asm")}, {"version", nullptr}});
  CHECK(changes[1]["textDocument"] == Json{{"uri", project.uri("lib.asm")}, {"version", 2}});
  CHECK(changes[1]["edits"][0]["range"] == range(1, 10, 1, 11));
}

}  // namespace
}  // namespace polyasm::test
