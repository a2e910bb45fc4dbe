#include <doctest/doctest.h>

#include <csignal>

#include "tests/harness/project.h"

namespace polyasm::test {
namespace {

TEST_CASE("before initialize, requests are refused and notifications dropped") {
  Client client(Launch{});
  CHECK(client.errorOf("shutdown") == -32002);
  CHECK(client.errorOf("none") == -32002);
  client.open(kBadDigitText);
  CHECK(client.errorOf("initialize", Json::array()) == -32602);
  client.initialize();
  CHECK(client.takeNotifications().empty());
  CHECK(client.tokens().empty());
  CHECK(client.errorOf("initialize", Json::object()) == -32600);
}

TEST_CASE("a client that offers nothing gets the plain forms") {
  Client client;
  CHECK(client.serverCapabilities["positionEncoding"] == "utf-16");
  CHECK(client.serverCapabilities["textDocumentSync"] ==
        R"({"openClose":true,"change":2,"save":true})"_json);
  client.open(kValidText);
  CHECK(client.definition(2, 9) == Json::array({{{"uri", kUri}, {"range", range(1, 0, 1, 4)}}}));
}

TEST_CASE("a client that offers location links gets them") {
  Client client(R"({"textDocument": {"definition": {"linkSupport": true}}})"_json);
  client.open(kValidText);
  CHECK(client.definition(2, 9) == Json::array({{{"originSelectionRange", range(2, 9, 2, 13)},
                                                 {"targetUri", kUri},
                                                 {"targetRange", range(1, 0, 1, 4)},
                                                 {"targetSelectionRange", range(1, 0, 1, 4)}}}));
}

TEST_CASE("everything announced is implemented") {
  const std::map<std::string, Strings> unlikeTheirNames = {
      {"positionEncoding", {}},
      {"textDocumentSync", {}},
      {"workspace", {"workspace/willRenameFiles"}},
      {"diagnosticProvider", {"textDocument/diagnostic", "workspace/diagnostic"}},
      {"callHierarchyProvider", {"textDocument/prepareCallHierarchy"}},
      {"documentFormattingProvider", {"textDocument/formatting"}},
      {"documentRangeFormattingProvider", {"textDocument/rangeFormatting"}},
      {"workspaceSymbolProvider", {"workspace/symbol"}},
      {"semanticTokensProvider",
       {"textDocument/semanticTokens/full", "textDocument/semanticTokens/full/delta",
        "textDocument/semanticTokens/range"}},
  };
  Client client(pullingClient());
  client.open(kValidText);
  Json params = documentParams();
  params.update({{"position", position(2, 9)},
                 {"positions", Json::array()},
                 {"range", range(0, 0, 3, 0)},
                 {"previousResultId", ""},
                 {"newName", "x"},
                 {"files", Json::array()},
                 {"query", ""}});
  CHECK(client.serverCapabilities.size() == 24);
  for (const auto& capability : client.serverCapabilities.items()) {
    const std::string& name = capability.key();
    const auto known = unlikeTheirNames.find(name);
    const Strings methods = known != unlikeTheirNames.end()
                                ? known->second
                                : Strings{"textDocument/" + name.substr(0, name.rfind("Provider"))};
    for (const std::string& method : methods)
      CHECK_MESSAGE(client.reply(method, params).contains("result"), method);
  }
}

TEST_CASE("shutdown returns null whatever its params, and only exit works after it") {
  for (const std::string params : {"", R"(,"params":null)", R"(,"params":{})", R"(,"params":[])"}) {
    Client client;
    client.process.write(framed(R"({"jsonrpc":"2.0","id":0,"method":"shutdown")" + params + "}"));
    CHECK(client.nextReply().at("result").is_null());
    client.open(kBadDigitText);
    CHECK(client.takeNotifications().empty());
    CHECK(client.errorOf("textDocument/semanticTokens/full", documentParams()) == -32600);
    client.notify("exit");
    CHECK(client.awaitEnd() == 0);
  }
}

TEST_CASE("exit without shutdown ends with status 1") {
  Client client(Launch{});
  SUBCASE("before initialize") {}
  SUBCASE("after initialize") { client.initialize(); }
  client.notify("exit");
  CHECK(client.awaitEnd() == 1);
}

TEST_CASE("a whole session sent at once is answered in full") {
  Client client(Launch{});
  client.process.write(framedRequest(1, "initialize", Json::object()) +
                       framedNotification("textDocument/didOpen", openParams(kBadDigitText)) +
                       framedRequest(2, "shutdown") + framedNotification("exit"));
  client.process.closeInput();
  CHECK(client.awaitEnd() == 0);
  CHECK(client.process.output.find("bad-digit") != std::string::npos);
  CHECK(client.nextReply()["id"] == 1);
  CHECK(client.nextReply()["id"] == 2);
}

TEST_CASE("the server ends when the client's process is gone") {
  ChildProcess editor;
  Client toldInInitialize(Launch{});
  toldInInitialize.initialize(Json::object(), editor.id());
  Client toldInArguments(Launch{{"--clientProcessId=" + std::to_string(editor.id())}});
  toldInArguments.initialize();
  editor.closeInput();
  editor.finish();
  CHECK(toldInInitialize.awaitEnd() == 1);
  CHECK(toldInArguments.awaitEnd() == 1);
}

TEST_CASE("the server ends when a stream does") {
  Client client;
  SUBCASE("end of input") { client.process.closeInput(); }
  SUBCASE("end of input within a message") {
    client.process.write("Content-Length: 100\r\n\r\n{");
    client.process.closeInput();
  }
  SUBCASE("broken output") {
    client.process.closeOutput();
    client.process.write(framedRequest(0, "none"));
  }
  CHECK(client.awaitEnd() == 1);
}

TEST_CASE("the server ends when asked by a signal") {
  Client client;
  ::kill(client.process.id(), SIGTERM);
  CHECK(client.awaitEnd() == 1);
}

TEST_CASE("the server ends even if its last output is never read") {
  ChildProcess server;
  server.write(framedRequest(std::string(1'000'000, 'x'), "none") + framedNotification("exit"));
  CHECK(server.wait() == 1);
}

}  // namespace
}  // namespace polyasm::test
