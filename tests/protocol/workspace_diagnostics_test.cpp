#include <doctest/doctest.h>

#include <filesystem>

#include "tests/harness/project.h"

namespace polyasm::test {
namespace {

using CodesByFile = std::map<std::string, Strings>;

/// Keeps what the server reports, and sends the result ids back, as VS Code does.
struct Problems {
  CodesByFile pull() {
    Json previous = Json::array();
    for (const auto& [uri, id] : resultIds) previous.push_back({{"uri", uri}, {"value", id}});
    const Json report =
        project.client.call("workspace/diagnostic", {{"previousResultIds", previous}});
    fullReports = 0;
    for (const Json& item : report.at("items")) {
      resultIds[item.at("uri")] = item.at("resultId");
      CHECK(item.at("version").is_null() != project.isOpen(project.nameOf(item["uri"])));
      if (item.at("kind") == "unchanged") continue;
      ++fullReports;
      codes[project.nameOf(item["uri"])] = codesOf(item.at("items"));
    }
    std::erase_if(codes, [](const auto& each) { return each.second.empty(); });
    return codes;
  }

  Project& project;
  std::map<std::string, std::string> resultIds;
  CodesByFile codes;
  int fullReports = 0;
};

TEST_CASE("mistakes in files that are not open are reported, and follow the disk and the editor") {
  Project project(Texts{{"bad.a36", kBadDigitText},
                        {"good.mg", "x := 1\n"},
                        {"main.wsa", "include \"lib.wsa\"\ncall f\nend\n"},
                        {"lib.wsa", "dup\n"},
                        {"ignored/bad.mg", "0b2\n"},
                        {".gitignore", "ignored/\n"}});
  project.start();
  CHECK(project.client.serverCapabilities["diagnosticProvider"]["workspaceDiagnostics"] == true);
  Problems problems{project};
  const CodesByFile atFirst = {{"bad.a36", {"bad-digit"}}, {"main.wsa", {"undefined-label"}}};
  CHECK(problems.pull() == atFirst);
  CHECK(problems.pull() == atFirst);
  CHECK(problems.fullReports == 0);

  project.open("lib.wsa");
  project.change("lib.wsa", "f: ret\n");
  CHECK(problems.pull() == CodesByFile{{"bad.a36", {"bad-digit"}}});
  project.close("lib.wsa");
  CHECK(problems.pull() == atFirst);
  CHECK(project.codes("main.wsa") == Strings{"undefined-label"});

  project.folder.write("lib.wsa", "f: ret\n");
  project.folder.write("good.mg", "0b2\n");
  std::filesystem::remove(project.folder.path() / "bad.a36");
  CHECK(problems.pull() == CodesByFile{{"good.mg", {"bad-digit"}}});
  project.folder.write(".polyasm.toml", "[severity]\nbad-digit = \"off\"\n");
  CHECK(problems.pull().empty());
}

TEST_CASE("a widely shared library and the files beside it are clean whichever user is open") {
  Texts files = {{"main.wsa", "call rare\ncall a\ninclude big\ninclude a\ninclude b\n"},
                 {"a.wsa", "a: call b\nend\n"},
                 {"b.wsa", "b: ret\n"},
                 {"big.wsa", "common: ret\nrare: ret\n"}};
  for (int i = 0; i < 110; ++i)
    files[std::to_string(i) + ".wsa"] = "call common\nend\ninclude big\n";
  Project project(files);
  project.start();
  Problems problems{project};
  SUBCASE("from the start") {}
  SUBCASE("later") { CHECK(problems.pull().empty()); }
  project.open("main.wsa");
  CHECK(problems.pull().empty());
}

TEST_CASE("Neovim is offered the workspace's diagnostics only if it refreshes open documents too") {
  for (const bool refreshes : {false, true}) {
    Json capabilities = pullingClient();
    capabilities["experimental"]["refreshesOpenDocuments"] = refreshes;
    Client client(Launch{});
    client.initializeWith({{"capabilities", capabilities}, {"clientInfo", {{"name", "Neovim"}}}});
    CHECK(client.serverCapabilities["diagnosticProvider"]["workspaceDiagnostics"] == refreshes);
  }
}

TEST_CASE("a request for the workspace's diagnostics is overtaken, and can be cancelled") {
  Project project(Texts{{"bad.mg", "0b2\n"}});
  project.start();
  const std::string request = framedRequest("slow", "workspace/diagnostic", Json::object());
  project.client.process.write(request + framedRequest("quick", "test/barrier"));
  CHECK(project.client.nextReply()["id"] == "quick");
  CHECK(project.client.nextReply()["result"]["items"].size() == 1);

  project.client.process.write(request + framedNotification("$/cancelRequest", {{"id", "slow"}}));
  CHECK(project.client.nextReply()["error"]["code"] == -32800);

  project.client.process.write(request);
  project.client.process.closeInput();
  CHECK(project.client.nextReply()["result"]["items"].size() == 1);
  project.client.awaitEnd();
}

}  // namespace
}  // namespace polyasm::test
