// The paths in includes: they are completed, corrected, and follow files that move.
#include <doctest/doctest.h>

#include <filesystem>

#include "tests/harness/project.h"

namespace polyasm::test {
namespace {

Texts afterMove(Project& project, const std::string& from, const std::string& to) {
  const Json move = {{"oldUri", project.uri(from)}, {"newUri", project.uri(to)}};
  return project.textsAfter(
      project.client.call("workspace/willRenameFiles", {{"files", Json::array({move})}}));
}

/// What the text becomes with each item that is offered at its `|`.
Strings completed(Project& project, const std::string& name, std::string text) {
  const size_t cursor = text.find('|');
  text.erase(cursor, 1);
  project.client.notify(
      "textDocument/didOpen",
      openParams(text, project.uri(name), 1, name.ends_with("asm") ? "asm-sexp" : "wsa"));
  const Json list =
      project.client.call("textDocument/completion", project.at(name, 0, static_cast<int>(cursor)));
  Strings results;
  for (const Json& item : list.at("items"))
    results.push_back(withEdits(text, Json::array({item.at("textEdit")})));
  return results;
}

TEST_CASE("includes follow a file that is renamed or moved, each in its own style") {
  Project project(Texts{{"a.wsa", "include \"lib/io.wsa\"\ninclude \"a2.wsa\"\n"},
                        {"a2.wsa", "dup\n"},
                        {"b.wsa", "include lib/io\n"},
                        {"src/c.wsa", "include \"../lib/io.wsa\"\n"},
                        {"lib/io.wsa", "include \"util.wsa\"\n"},
                        {"lib/util.wsa", "dup\n"}});
  project.start();
  CHECK(project.client.serverCapabilities["workspace"]["fileOperations"].contains("willRename"));
  SUBCASE("with nothing open") {}
  SUBCASE("with an includer open") { project.open("b.wsa"); }
  CHECK(afterMove(project, "lib/io.wsa", "lib/text.wsa") ==
        Texts{{"a.wsa", "include \"lib/text.wsa\"\ninclude \"a2.wsa\"\n"},
              {"b.wsa", "include lib/text\n"},
              {"src/c.wsa", "include \"../lib/text.wsa\"\n"}});
  const Texts folder = afterMove(project, "lib", "base/std");
  CHECK(folder.at("src/c.wsa") == "include \"../base/std/io.wsa\"\n");
  CHECK(folder.size() == 3);
  CHECK(afterMove(project, "lib/util.wsa", "lib/deep/util.wsa") ==
        Texts{{"lib/io.wsa", "include \"deep/util.wsa\"\n"}});
  CHECK(afterMove(project, "src/c.wsa", "src/c2.wsa").empty());
}

TEST_CASE("a file that moves keeps its own includes") {
  Project project(Texts{{"src/main.wsa", "@include \"part.wsa\"\n"}, {"src/part.wsa", "dup\n"}});
  project.start();
  CHECK(afterMove(project, "src/main.wsa", "app/main.wsa") ==
        Texts{{"src/main.wsa", "@include \"../src/part.wsa\"\n"}});
}

TEST_CASE("an include is changed even if our wide search would still find the file") {
  Project project(Texts{{"main.wsa", "@include \"a.wsa\"\n"}, {"a.wsa", "dup\n"}});
  project.start();
  CHECK(afterMove(project, "a.wsa", "lib/a.wsa") ==
        Texts{{"main.wsa", "@include \"lib/a.wsa\"\n"}});
  CHECK(afterMove(project, "main.wsa", "src/main.wsa") ==
        Texts{{"main.wsa", "@include \"../a.wsa\"\n"}});
}

TEST_CASE("an include follows through a link, and steps around a file that would hide its own") {
  Project project(Texts{{"src/main.wsa", "include \"link/a.wsa\"\ninclude \"top.wsa\"\n"},
                        {"real/a.wsa", "dup\n"},
                        {"top.wsa", "dup\n"},
                        {"other.wsa", "dup\n"}});
  std::filesystem::create_directory_symlink("real", project.folder.path() / "link");
  project.start();
  CHECK(afterMove(project, "real/a.wsa", "real/b.wsa").at("src/main.wsa") ==
        "include \"link/b.wsa\"\ninclude \"top.wsa\"\n");
  CHECK(afterMove(project, "other.wsa", "src/top.wsa").at("src/main.wsa") ==
        "include \"link/a.wsa\"\ninclude \"../top.wsa\"\n");
}

TEST_CASE("a file that cannot be edited safely does not keep the others from following") {
  Project project(
      Texts{{"old.wsa", "include a ; caf\xE9\n"}, {"new.wsa", "include a\n"}, {"a.wsa", "dup\n"}});
  project.start();
  CHECK(afterMove(project, "a.wsa", "b.wsa") == Texts{{"new.wsa", "include b\n"}});
  const Json message = project.client.takeNotifications().at(0)["params"]["message"];
  CHECK(message.get<std::string>().ends_with("old.wsa"));
}

TEST_CASE("imports follow a file, and the user hears of one that cannot") {
  Project project(Texts{{"app/main.asm", "(import 'lib.sort \"lib/sort.asm\")\n"},
                        {"lib/sort.asm", "(write 1)\n"},
                        {"main.wsf", "\"math\" import\ncall math.gcd\n"},
                        {"math.wsf", "gcd: ret\n"}});
  project.start();
  CHECK(afterMove(project, "lib/sort.asm", "util/order.asm") ==
        Texts{{"app/main.asm", "(import 'util.order \"util/order.asm\")\n"}});
  CHECK(afterMove(project, "math.wsf", "num.wsf") ==
        Texts{{"main.wsf", "\"num\" import\ncall num.gcd\n"}});

  CHECK(afterMove(project, "math.wsf", "my math.wsf").empty());

  project.client.takeNotifications();
  CHECK(afterMove(project, "lib/sort.asm", "lib/my sort.asm") ==
        Texts{{"app/main.asm", "(import 'lib.sort \"lib/my sort.asm\")\n"}});
  const Json message = project.client.takeNotifications().at(0)["params"]["message"];
  CHECK(message.get<std::string>().ends_with("main.asm:1"));
}

TEST_CASE("the path of an include is completed") {
  Project project(Texts{{"lib/io.wsa", ""},
                        {"lib/notes.md", ""},
                        {"lib/sort.asm", ""},
                        {"lib/math/module.wsf", ""},
                        {"top.wsa", ""}});
  project.start();
  CHECK(completed(project, "a.wsa", "include \"|\"") ==
        Strings{"include \"lib/\"", "include \"top.wsa\""});
  CHECK(completed(project, "a.wsa", "include \"lib/i|") == Strings{"include \"lib/io.wsa"});
  CHECK(completed(project, "src/a.wsa", "include t|") == Strings{"include top"});
  CHECK(completed(project, "lib/a.wsf", "\"m|\" import") ==
        Strings{"\"math\" import", "\"math/\" import"});
  CHECK(completed(project, "a.asm", "(import '|)") == Strings{"(import 'lib.)"});
  CHECK(completed(project, "a.asm", "(import 'x 'lib.s|)") == Strings{"(import 'x 'lib.sort)"});
  CHECK(completed(project, "a.asm", "(import \"lib/s|\")") == Strings{"(import \"lib/sort.asm\")"});
  CHECK(completed(project, "a.asm", "(write \"lib/|\")").empty());
}

TEST_CASE("a path that differs only in letter case gets a fix") {
  const Texts wrong = {{"a.wsa", "include \"Lib/IO.wsa\"\n"},
                       {"b.wsa", "include Io\n"},
                       {"c.asm", "(import 'LIB.Sort)\n"}};
  const Texts right = {{"a.wsa", "include \"lib/io.wsa\"\n"},
                       {"b.wsa", "include io\n"},
                       {"c.asm", "(import 'lib.sort)\n"}};
  Project project(wrong);
  project.folder.write("lib/io.wsa", "");
  project.folder.write("lib/sort.asm", "");
  project.start();
  for (const auto& [name, text] : right) {
    project.open(name);
    const Json diagnostic = project.diagnostics(name).at(0);
    CHECK(diagnostic["message"].get<std::string>().find("did you mean") != std::string::npos);
    Json params = documentParams(project.uri(name));
    params["range"] = diagnostic["range"];
    const Json fix = project.client.call("textDocument/codeAction", params).at(0);
    CHECK(project.textsAfter(fix["edit"]).at(name) == text);
  }
}

}  // namespace
}  // namespace polyasm::test
