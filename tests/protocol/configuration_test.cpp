#include <doctest/doctest.h>

#include <chrono>
#include <filesystem>
#include <map>
#include <thread>

#include "tests/harness/client.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {
namespace {

const std::string kUnusedLabel = R"(main::
idle:
    nop
)";
const Json kPulling = R"({"textDocument": {"diagnostic": {}}, "workspace": {
    "diagnostics": {"refreshSupport": true}, "semanticTokens": {"refreshSupport": true}}})"_json;

/// An editor whose one workspace folder is a scratch folder.
struct Editor {
  explicit Editor(const Json& settings = nullptr, const Json& capabilities = Json::object()) {
    client.call("initialize", {{"rootUri", "file://" + folder.path().string()},
                               {"capabilities", capabilities},
                               {"initializationOptions", settings}});
    client.notify("initialized", Json::object());
  }

  std::string uri(const std::string& name) const {
    return "file://" + (folder.path() / name).string();
  }

  void configure(std::string_view toml) const {
    folder.write(".polyasm.toml", toml);
    client.notify("workspace/didChangeWatchedFiles", {{"changes", Json::array()}});
  }

  void set(const Json& settings) const {
    client.notify("workspace/didChangeConfiguration", {{"settings", {{"polyasm", settings}}}});
  }

  Json info(const std::string& name) {
    return client.call("polyasm/documentInfo", documentParams(uri(name)));
  }

  /// The params of the messages of one method since the last call.
  std::vector<Json> take(std::string_view method) {
    std::vector<Json> taken;
    for (Json& each : client.takeNotifications()) {
      if (each["method"] == "textDocument/publishDiagnostics")
        held[each["params"]["uri"]] = each["params"]["diagnostics"];
      if (each["method"] == method) taken.push_back(each["params"]);
    }
    return taken;
  }

  /// The diagnostics that the editor shows by now.
  Json shown(const std::string& name) {
    take("");
    return held.try_emplace(uri(name), Json::array()).first->second;
  }

  ScratchFolder folder;
  Client client{Launch()};
  std::map<std::string, Json> held;
};

bool says(const Json& text, std::string_view words) {
  return text.get<std::string>().find(words) != std::string::npos;
}

TEST_CASE("documentInfo tells of a lone file, of a foreign one, and of none") {
  Editor editor;
  CHECK(editor.info("a.a36").is_null());
  editor.client.open(kValidText, editor.uri("a.a36"));
  CHECK(editor.info("a.a36") == R"({"dialect": "dauug36", "flavour": null, "flavourReason": null,
      "dialectReason": "given by the file's extension", "flavours": [],
      "configurationFile": null})"_json);
  editor.client.open("section .text\nmov eax, 1\n", editor.uri("b.asm"));
  CHECK(editor.info("b.asm")["dialect"].is_null());
  CHECK(editor.info("b.asm")["dialectReason"].is_string());
  editor.client.open("push 1\nend\n", editor.uri("c.wsa"));
  CHECK(editor.info("c.wsa")["flavourReason"] == "inferred from the content");
  CHECK(editor.info("c.wsa")["flavours"].size() > 10);
}

TEST_CASE("each way to choose the dialect outranks those below it, without reopening") {
  Editor editor;
  const auto expect = [&](std::string_view dialect, std::string_view reason) {
    const Json info = editor.info("f.a36");
    CHECK(info["dialect"] == dialect);
    CHECK(says(info["dialectReason"], reason));
  };
  editor.client.notify("textDocument/didOpen", openParams("x\n", editor.uri("f.a36"), 1, "nuvm"));
  expect("nuvm", "language id");
  editor.set(R"({"files": [{"glob": "*.a36", "dialect": "monogram"}]})"_json);
  expect("monogram", "editor's settings");
  editor.configure(R"([[files]]
glob = 'f.*'
dialect = 'asm-sexp'
)");
  expect("asm-sexp", ".polyasm.toml");
  CHECK(editor.info("f.a36")["configurationFile"] ==
        (editor.folder.path() / ".polyasm.toml").string());
  editor.client.change({edit(range(0, 0, 0, 0), "; polyasm: dialect=whitespace\n")},
                       editor.uri("f.a36"));
  expect("whitespace", "comment");
}

TEST_CASE("the editor's globs start at its folders, or are absolute") {
  Editor editor(R"({"files": [{"glob": "old/*.wsa", "flavour": "burghard"},
      {"glob": "/elsewhere/a.wsa", "flavour": "lime"}, {"glob": "b.wsa", "flavour": "voliva"}],
      "severity": [], "importRoots": {}, "format": {"indent": null}})"_json);
  const std::map<std::string, std::string> flavours = {{editor.uri("old/a.wsa"), "burghard"},
                                                       {editor.uri("new/old/a.wsa"), "generic"},
                                                       {"file:///elsewhere/a.wsa", "lime"},
                                                       {"file:///elsewhere/b.wsa", "voliva"}};
  for (const auto& each : flavours) {
    editor.client.open("", each.first);
    CHECK(editor.client.call("polyasm/documentInfo", documentParams(each.first))["flavour"] ==
          each.second);
  }
  CHECK(editor.take("window/showMessage").empty());
}

TEST_CASE("the file's severities win over the editor's, code by code") {
  Editor editor(R"({"severity": {"unused-label": "error", "unused-register": "warning"}})"_json);
  editor.client.open(kUnusedLabel + "    unsigned x\n", editor.uri("a.a36"));
  CHECK(editor.shown("a.a36").at(0)["severity"] == 1);
  editor.configure("[severity]\nunused-label = 'off'\n");
  CHECK(codesOf(editor.shown("a.a36")) == Strings{"unused-register"});
  CHECK(editor.shown("a.a36").at(0)["severity"] == 2);

  editor.client.notify("workspace/didChangeConfiguration", {{"settings", nullptr}});
  CHECK(editor.shown("a.a36").at(0)["severity"] == 2);
  editor.set(Json::object());
  CHECK(editor.shown("a.a36").at(0)["severity"] == 4);
}

TEST_CASE("a configuration file that comes or goes is noticed without a word from the client") {
  Editor editor;
  editor.client.open(kUnusedLabel, editor.uri("sub/a.a36"));
  const auto awaitCount = [&](size_t count) {
    for (int tries = 0; tries < 200 && editor.shown("sub/a.a36").size() != count; ++tries)
      std::this_thread::sleep_for(std::chrono::milliseconds(100));
    CHECK(editor.shown("sub/a.a36").size() == count);
  };
  awaitCount(1);
  const auto path = editor.folder.write(".polyasm.toml", "severity.unused-label = 'off'\n");
  awaitCount(0);
  std::filesystem::remove(path);
  awaitCount(1);
}

TEST_CASE("a mistake in the file is shown at its place until it is mended or out of use") {
  for (const Json& capabilities : {Json::object(), kPulling}) {
    Editor editor(nullptr, capabilities);
    const std::string faulty = R"(severity = {'😀' = 'off'}
[format]
indnet = 2
)";
    editor.folder.write(".polyasm.toml", faulty);
    editor.client.open(kValidText, editor.uri("a.a36"));
    const Json problems = editor.shown(".polyasm.toml");
    REQUIRE(codesOf(problems) == Strings(2, "bad-configuration"));
    CHECK(problems[0]["range"] == range(0, 12, 0, 16));
    CHECK(problems[1]["range"] == range(2, 0, 2, 6));
    CHECK(says(problems[1]["message"], "did you mean \"indent\""));

    editor.configure(faulty);
    CHECK(editor.take("textDocument/publishDiagnostics").empty());
    editor.configure("[format]\nindent = 2\n");
    CHECK(editor.shown(".polyasm.toml").empty());
    editor.configure(faulty);
    CHECK(editor.shown(".polyasm.toml") == problems);
    editor.client.close(editor.uri("a.a36"));
    CHECK(editor.shown(".polyasm.toml").empty());
  }
}

TEST_CASE("an open configuration file shows its problems once, and keeps them when it is closed") {
  for (const bool pulls : {false, true}) {
    Editor editor(nullptr, pulls ? kPulling : Json::object());
    const std::string toml = editor.uri(".polyasm.toml");
    const auto count = [&] {
      const size_t pushed = editor.shown(".polyasm.toml").size();
      if (!pulls) return pushed;
      return pushed +
             editor.client.call("textDocument/diagnostic", documentParams(toml))["items"].size();
    };
    editor.configure("a = 1\n");
    editor.client.open(kValidText, editor.uri("a.a36"));
    CHECK(count() == 1);
    editor.client.open("a = 1\n", toml);
    CHECK(count() == 1);
    editor.folder.write(".polyasm.toml", "a = 1\nb = 2\n");
    editor.client.notify("textDocument/didSave", documentParams(toml));
    CHECK(count() == 2);
    editor.client.close(toml);
    CHECK(count() == 2);
  }
}

TEST_CASE("wrong settings of the editor are named once, and the right ones apply") {
  const Json settings = R"({"severity": {"unused-label": "off"}, "format": {"indent": 17}})"_json;
  Editor editor(settings);
  const std::vector<Json> messages = editor.take("window/showMessage");
  REQUIRE(messages.size() == 1);
  CHECK(says(messages[0]["message"], "from 1 to 16"));
  editor.set(settings);
  editor.client.open(kUnusedLabel, editor.uri("a.a36"));
  CHECK(editor.take("window/showMessage").empty());
  CHECK(editor.held.at(editor.uri("a.a36")).empty());
  editor.set("text");
  CHECK(editor.take("window/showMessage").size() == 1);
}

TEST_CASE("a real change has the client ask again, and its tokens become those of a fresh copy") {
  Editor editor(nullptr, kPulling);
  const std::string uri = editor.uri("a.a36");
  editor.client.open(kValidText, uri);
  Json params = documentParams(uri);
  const Json before = editor.client.call("textDocument/semanticTokens/full", params);
  editor.take("");
  const std::string toml = R"([[files]]
glob = '*.a36'
dialect = 'whitespace'
)";
  editor.configure(toml);
  CHECK(editor.take("workspace/semanticTokens/refresh").size() == 1);

  Integers data = before["data"];
  params["previousResultId"] = before["resultId"];
  applyTokenResult(editor.client.call("textDocument/semanticTokens/full/delta", params), data);
  editor.client.open(kValidText, editor.uri("b.wsa"));
  CHECK(data == editor.client.tokens(editor.uri("b.wsa")));
  CHECK(data != before["data"].get<Integers>());

  editor.configure(toml + "# A comment changes nothing.\n");
  CHECK(editor.take("workspace/diagnostic/refresh").empty());
  editor.configure("");
  CHECK(editor.take("workspace/diagnostic/refresh").size() == 1);
}

TEST_CASE("import roots and the dialect of an included file follow the configuration") {
  Editor editor;
  editor.folder.write("vendor/io.wsa", "far: ret\n");
  editor.client.open(R"(include "io.wsa"
call far
end
)",
                     editor.uri("src/main.wsa"));
  const Strings lacking = {"missing-include", "undefined-label"};
  CHECK(codesOf(editor.shown("src/main.wsa")) == lacking);
  editor.set({{"importRoots", {"vendor"}}});
  CHECK(editor.shown("src/main.wsa").empty());
  editor.configure(R"([[files]]
glob = 'vendor/'
dialect = 'nuvm'
)");
  CHECK(codesOf(editor.shown("src/main.wsa")) == lacking);
  editor.configure("");
  CHECK(editor.shown("src/main.wsa").empty());
}

TEST_CASE("a watcher is registered only with a client that offers that") {
  CHECK(Editor().take("client/registerCapability").empty());
  Editor editor(nullptr,
                R"({"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": true}}})"_json);
  const Json registration = editor.take("client/registerCapability").at(0)["registrations"].at(0);
  CHECK(registration["method"] == "workspace/didChangeWatchedFiles");
  CHECK(registration["registerOptions"]["watchers"].at(0)["globPattern"] == "**/.polyasm.toml");
  CHECK(registration["registerOptions"]["watchers"].at(1)["globPattern"] == "**/.gitignore");
}

}  // namespace
}  // namespace polyasm::test
