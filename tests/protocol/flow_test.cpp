// Flow findings and stack hints in the editor, and on the command line.
#include <doctest/doctest.h>

#include <chrono>
#include <thread>

#include "tests/harness/project.h"
#include "tests/harness/run.h"

namespace polyasm::test {
namespace {

const std::string kFlowUri = "file:///project/main.wsa";

constexpr const char* kSumProgram = R"(push 1
push 2
call sum
end
push 3
sum:
add
ret
)";

/// The params of the next message with this method that the server sends by itself.
Json awaitUnasked(Client& client, std::string_view method) {
  for (int tries = 0; tries < 1000; ++tries) {
    for (const Json& each : client.takeNotifications()) {
      if (each["method"] == method) return each.value("params", Json());
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
  FAIL("no ", std::string(method));
  return nullptr;
}

Strings hintLabelsOf(Client& client, const std::string& uri) {
  Json params = documentParams(uri);
  params["range"] = range(0, 0, 99, 0);
  Strings labels;
  for (const Json& hint : client.call("textDocument/inlayHint", params))
    labels.push_back(hint["position"]["line"].dump() + ":" + hint["label"].get<std::string>());
  return labels;
}

TEST_CASE("flow findings come with a small file, move with an edit, and change after a pause") {
  Client client(
      R"({"textDocument": {"publishDiagnostics": {"tagSupport": {"valueSet": [1]}}}})"_json);
  client.open(kSumProgram, kFlowUri);
  const Json first = client.published()["diagnostics"];
  REQUIRE(codesOf(first) == Strings{"unreachable-code"});
  CHECK(first[0]["tags"] == Json::array({1}));

  client.change({edit(range(0, 0, 0, 6), "\n")}, kFlowUri);
  const Json moved = client.takeNotifications().at(0)["params"]["diagnostics"];
  REQUIRE(codesOf(moved) == Strings{"unreachable-code"});
  CHECK(moved[0]["range"] == range(5, 0, 5, 6));
  CHECK(hintLabelsOf(client, kFlowUri) == Strings{"6:2 → 1"});

  const Json later = awaitUnasked(client, "textDocument/publishDiagnostics");
  CHECK(later["version"] == 2);
  CHECK(codesOf(later["diagnostics"]) == Strings{"unreachable-code", "stack-underflow"});
}

TEST_CASE("a client that pulls is told when flow findings change, also through a library") {
  Project project(
      {{"main.wsa", "include \"lib.wsa\"\npush 1\ncall f\nend\n"}, {"lib.wsa", "f: drop ret\n"}});
  project.start();
  project.open("main.wsa");
  project.open("lib.wsa");
  CHECK(project.codes("main.wsa").empty());
  project.change("lib.wsa", "f: add ret\n");
  while (project.codes("main.wsa").empty())
    awaitUnasked(project.client, "workspace/diagnostic/refresh");
  CHECK(project.codes("main.wsa") == Strings{"stack-underflow"});
  CHECK(project.codes("lib.wsa").empty());
}

TEST_CASE("a large file gets its flow findings in the background") {
  std::string text;
  for (int line = 0; line < 5000; ++line) text += "push 1\n";
  Client client;
  client.open(text + "end\ndup\n", kFlowUri);
  while (client.call("textDocument/diagnostic", documentParams(kFlowUri))["items"].empty())
    awaitUnasked(client, "textDocument/publishDiagnostics");
  CHECK(codesOf(client.call("textDocument/diagnostic", documentParams(kFlowUri))["items"]) ==
        Strings{"unreachable-code"});
}

TEST_CASE("hovers, hints and the fix of flow analysis") {
  Project project({{"main.wsa", kSumProgram},
                   {".polyasm.toml", "[inlayHints]\nstackEffects = false\nstackDepths = true\n"}});
  project.start();
  project.open("main.wsa");
  CHECK(hintLabelsOf(project.client, project.uri("main.wsa")) ==
        Strings{"0:[1]", "1:[2]", "2:[1]", "3:[1]", "6:[1]", "7:[1]"});
  const auto hoverHas = [&](int line, int column, std::string_view words) {
    const Json hover =
        project.client.call("textDocument/hover", project.at("main.wsa", line, column));
    return hover["contents"]["value"].get<std::string>().find(words) != std::string::npos;
  };
  CHECK(hoverHas(5, 0, "Stack effect: 2 → 1"));
  CHECK(hoverHas(2, 6, "Stack effect: 2 → 1"));
  CHECK(hoverHas(1, 0, "Stack depth after this: 2 items"));

  Json params = documentParams(project.uri("main.wsa"));
  params["range"] = range(4, 0, 4, 0);
  params["context"]["diagnostics"] = Json::array();
  const Json fix = project.client.call("textDocument/codeAction", params).at(0);
  CHECK(project.textsAfter(fix["edit"]).at("main.wsa").find("end\nsum:") != std::string::npos);

  // A hover does not wait for the pause.
  project.change("main.wsa", "push 0 " + std::string(kSumProgram));
  CHECK(hoverHas(1, 0, "Stack depth after this: 3 items"));
}

TEST_CASE("check reports flow findings, under severities and ignore comments") {
  const ScratchFolder folder;
  folder.write("a.wsa", "add\nend\n; polyasm: ignore=unreachable-code\ndup\ndup\n");
  const Outcome plain = runIn(folder, {"check", "--format", "sarif", "a.wsa"});
  CHECK(plain.status == 0);
  const Json results = Json::parse(plain.output)["runs"][0]["results"];
  REQUIRE(results.size() == 1);
  CHECK(results[0]["ruleId"] == "stack-underflow");

  folder.write(".polyasm.toml", "[severity]\nstack-underflow = \"error\"\n");
  CHECK(runIn(folder, {"check", "a.wsa"}).status == 1);
  CHECK(runIn(folder, {"format", "--write", "."}).status == 0);
}

}  // namespace
}  // namespace polyasm::test
