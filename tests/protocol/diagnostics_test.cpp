#include <doctest/doctest.h>

#include <fstream>
#include <iterator>

#include "tests/harness/project.h"

namespace polyasm::test {
namespace {

TEST_CASE("a mistake is published with the version, and its mending with an empty list") {
  Client client;
  client.open(kBadDigitText);
  Json params = client.published();
  CHECK(params["version"] == 1);
  REQUIRE(params["diagnostics"].size() == 1);
  Json& diagnostic = params["diagnostics"][0];
  CHECK(diagnostic.erase("message") == 1);
  CHECK(diagnostic == Json{{"range", range(3, 9, 3, 10)},
                           {"severity", 1},
                           {"code", "bad-digit"},
                           {"source", "polyasm"}});

  client.change({edit(range(3, 9, 3, 10), "7")});
  CHECK(client.published() == Json{{"uri", kUri}, {"version", 2}, {"diagnostics", Json::array()}});
}

TEST_CASE("a burst of changes is published once") {
  Client client;
  client.open(kValidText);
  client.takeNotifications();
  std::string burst;
  for (int version = 2; version <= 9; ++version) {
    burst += framedNotification("textDocument/didChange",
                                changeParams({edit(range(0, 0, 0, 0), "\n")}, kUri, version));
  }
  client.process.write(burst);
  const std::vector<Json> notifications = client.takeNotifications();
  REQUIRE(notifications.size() == 1);
  CHECK(notifications[0]["params"]["version"] == 9);
}

TEST_CASE("closing clears the diagnostics, and nothing brings them back") {
  Client client;
  client.open(kBadDigitText);
  CHECK(!client.published()["diagnostics"].empty());
  const std::string change =
      framedNotification("textDocument/didChange", changeParams({edit(range(0, 0, 0, 0), "\n")}));
  client.process.write(change + framedNotification("textDocument/didClose", documentParams()) +
                       change);
  CHECK(client.published() == Json{{"uri", kUri}, {"diagnostics", Json::array()}});
}

TEST_CASE("a client that pulls is sent nothing unasked") {
  Client client(pullingClient());
  CHECK(client.serverCapabilities.contains("diagnosticProvider"));
  client.open(kBadDigitText);
  const Json report = client.call("textDocument/diagnostic", documentParams());
  CHECK(report["kind"] == "full");
  CHECK(codesOf(report["items"]) == Strings{"bad-digit"});
  CHECK(client.takeNotifications().empty());
  client.close();
  CHECK(client.takeNotifications().empty());
}

TEST_CASE("a client that does not pull is not invited to") {
  CHECK(!Client().serverCapabilities.contains("diagnosticProvider"));
}

TEST_CASE("tags and related information go only to a client that offers them") {
  const auto diagnosticsFor = [](const Json& capabilities) {
    Client client(capabilities);
    client.open(R"(main::
idle:
loop:
loop:
    jump loop
)");
    Json diagnostics = client.published()["diagnostics"];
    REQUIRE(codesOf(diagnostics) == Strings{"unused-label", "duplicate-label"});
    return diagnostics;
  };
  const Json plain = diagnosticsFor(Json::object());
  CHECK(!plain[0].contains("tags"));
  CHECK(!plain[1].contains("relatedInformation"));

  const Json rich = diagnosticsFor(R"({"textDocument": {"publishDiagnostics":
      {"relatedInformation": true, "tagSupport": {"valueSet": [1, 2]}}}})"_json);
  CHECK(rich[0]["severity"] == 4);
  CHECK(rich[0].at("tags") == Json::array({1}));
  CHECK(rich[1].at("relatedInformation").at(0)["location"] ==
        Json{{"uri", kUri}, {"range", range(2, 0, 2, 4)}});
}

TEST_CASE("a removed instruction is tagged as deprecated, for a client that knows the tag") {
  Client client(
      R"({"textDocument": {"publishDiagnostics": {"tagSupport": {"valueSet": [1, 2]}}}})"_json);
  client.open("unsigned x\nx = x pvio clock`t\n");
  const Json diagnostics = client.published()["diagnostics"];
  REQUIRE(codesOf(diagnostics) == Strings{"deprecated-instruction"});
  CHECK(diagnostics[0].at("tags") == Json::array({2}));
}

TEST_CASE("each example is read in its own dialect, and draws no error") {
  Client client;
  for (const auto& entry : std::filesystem::directory_iterator(POLYASM_SOURCE_DIR "/examples")) {
    if (!entry.is_regular_file()) continue;
    const std::string uri = "file:///" + entry.path().filename().string();
    CAPTURE(uri);
    std::ifstream file(entry.path());
    client.open(std::string(std::istreambuf_iterator<char>(file), {}), uri);
    CHECK(!client.tokens(uri).empty());
    const Json params = client.published();
    for (const Json& diagnostic : params["diagnostics"]) CHECK(diagnostic["severity"] != 1);
  }
}

TEST_CASE("a file that is none of ours gets no diagnostics and no tokens") {
  Client client;
  for (const auto& file : {std::pair{"file:///a.asm", "section .text\n_start: mov eax, 1\n"},
                           {"file:///libm.a", "!<arch>\n/ 0 0 0 0 4 `\n"}}) {
    client.open(file.second, file.first);
    CHECK(client.published()["diagnostics"].empty());
    CHECK(client.tokens(file.first).empty());
  }
}

}  // namespace
TEST_CASE("a client that pulled before it opened is asked to pull again") {
  Client client(pullingClient());
  client.call("textDocument/diagnostic", documentParams());
  client.open(kBadDigitText);
  CHECK(client.takeNotifications().at(0)["method"] == "workspace/diagnostic/refresh");
}

}  // namespace polyasm::test
