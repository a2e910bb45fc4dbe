#include "protocol/json_rpc.h"

#include <doctest/doctest.h>

#include "protocol/lsp/basic.h"
#include "server/lsp/dispatcher.h"
#include "tests/harness/client.h"

namespace polyasm::test {
namespace {

Json replyTo(Client& client, std::string_view body) {
  client.process.write(framed(body));
  return client.nextReply();
}

void checkRefused(Client& client, const std::string& body, int code, const Json& id = nullptr) {
  CAPTURE(body.substr(0, 80));
  const Json reply = replyTo(client, body);
  CHECK(reply.at("error")["code"] == code);
  CHECK(reply["id"] == id);
}

/// Opens a text that is given as it stands between the quotes of a JSON string.
void openRaw(Client& client, std::string_view text) {
  std::string body =
      Json{{"jsonrpc", "2.0"}, {"method", "textDocument/didOpen"}, {"params", openParams("@")}}
          .dump();
  client.process.write(framed(body.replace(body.find('@'), 1, text)));
}

TEST_CASE("an id is echoed with its type") {
  Client client;
  for (const Json& id : {Json(0), Json(-7), Json("7"), Json(""), Json(9007199254740993)}) {
    client.process.write(framedRequest(id, "textDocument/semanticTokens/full", documentParams()));
    CHECK(client.nextReply()["id"].dump() == id.dump());
  }
}

TEST_CASE("a queued request that is cancelled gets one reply, and the others are untouched") {
  Client client;
  const char* method = "textDocument/semanticTokens/full";
  // A write this small reaches the server whole.
  client.process.write(framedRequest(70, method, documentParams()) +
                       framedRequest("70", method, documentParams()) +
                       framedNotification("$/cancelRequest", {{"id", 70}}));
  const Json cancelled = client.nextReply();
  CHECK(cancelled["id"] == 70);
  CHECK(cancelled.at("error")["code"] == -32800);
  CHECK(client.nextReply().contains("result"));

  client.notify("$/cancelRequest", {{"id", "70"}});
  client.notify("$/cancelRequest", {{"id", nullptr}});
  client.notify("$/cancelRequest");
  CHECK(client.takeNotifications().empty());
}

TEST_CASE("nothing found is an explicit null") {
  Client client;
  client.open(kValidText);
  CHECK(client.definition(2, 0).is_null());
}

TEST_CASE("each kind of bad message has its error code") {
  Client client;
  for (const char* body : {"", "{", R"({"jsonrpc":"2.0","id":1,})", "\xFF", "1e999"}) {
    checkRefused(client, body, -32700);
  }
  for (const char* body : {"1", "[]", "{}", R"([{"jsonrpc":"2.0","id":1,"method":"shutdown"}])",
                           R"({"jsonrpc":"2.0","id":null,"method":"x"})",
                           R"({"jsonrpc":"2.0","id":[],"method":"x"})"}) {
    checkRefused(client, body, -32600);
  }
  checkRefused(client, R"({"jsonrpc":"2.0","id":4})", -32600, 4);
  checkRefused(client, R"({"jsonrpc":"2.0","id":4,"method":5})", -32600, 4);
  checkRefused(client, R"({"id":4,"method":"shutdown"})", -32600, 4);

  CHECK(client.errorOf("textDocument/none") == -32601);
  CHECK(client.errorOf("$/none") == -32601);
  CHECK(client.errorOf("exit") == -32601);

  Json params = documentParams();
  CHECK(client.errorOf("textDocument/definition") == -32602);
  CHECK(client.errorOf("textDocument/definition", params) == -32602);
  for (const Json& bad : {position(-1, 0), Json{{"line", "0"}, {"character", 0}}}) {
    params["position"] = bad;
    CHECK(client.errorOf("textDocument/definition", params) == -32602);
  }
}

TEST_CASE("notifications and responses are never answered") {
  Client client;
  client.notify("none");
  client.notify("$/none", Json::array());
  client.notify("shutdown");
  client.notify("textDocument/didChange", {{"textDocument", 1}});
  client.process.write(framed(R"({"jsonrpc":"2.0","id":1,"result":null})"));
  CHECK(client.takeNotifications().empty());
}

TEST_CASE("unknown fields and enumeration values are ignored") {
  Client client(R"({"future": 1, "general": {"positionEncodings": ["utf-7", 9, "utf-32"]},
      "textDocument": {"definition": 3, "publishDiagnostics": {"tagSupport": {"valueSet": [99]}}}
      })"_json);
  CHECK(client.serverCapabilities["positionEncoding"] == "utf-32");
  Json params = openParams(kBadDigitText);
  params["future"] = params["textDocument"]["future"] = true;
  client.notify("textDocument/didOpen", params);
  CHECK(codesOf(client.published()["diagnostics"]) == Strings{"bad-digit"});
}

TEST_CASE("a failing handler yields an internal error, and the next message is handled") {
  HandlerTable table;
  table.onRequest(
      "fail", +[](Session&, const lsp::NoParams&) -> std::nullptr_t { throw std::bad_alloc(); });
  table.onNotification(
      "fail", +[](Session&, const lsp::NoParams&) { throw std::bad_alloc(); });
  table.onRequest(
      "work", +[](Session&, const lsp::NoParams&) { return nullptr; });
  Session session{Phase::Running};
  Dispatcher dispatcher(table, session);
  const auto outputFor = [&](const std::string& input) {
    dispatcher.receive(input);
    dispatcher.handleNext();
    return std::exchange(session.output, {});
  };
  CHECK(outputFor(framedRequest(1, "fail")).find(R"("code":-32603)") != std::string::npos);
  CHECK(outputFor(framedNotification("fail")).empty());
  CHECK(outputFor(framedRequest(2, "work")) == framed(R"({"jsonrpc":"2.0","id":2,"result":null})"));
}

TEST_CASE("nesting and the number of values are limited") {
  Client client;
  const auto nested = [](size_t depth) {
    return R"({"jsonrpc":"2.0","id":1,"method":"none","params":)" + std::string(depth - 1, '[') +
           std::string(depth - 1, ']') + "}";
  };
  checkRefused(client, nested(kMaxJsonDepth), -32601, 1);
  checkRefused(client, nested(kMaxJsonDepth + 1), -32600, 1);
  checkRefused(client, nested(300'000), -32600, 1);
  checkRefused(client, std::string(kMaxJsonValues + 1, '['), -32600);
  CHECK(client.errorOf("none", {{"text", "\"" + std::string(1000, '[')}}) == -32601);
}

TEST_CASE("broken Unicode in a text is repaired without moving a column") {
  struct Case {
    const char* encoding;
    const char* raw;
    int length;
  };
  for (const Case& each : {
           Case{"utf-16", "\xE9\xFF", 2},
           Case{"utf-8", "\xE9\xFF", 2},
           Case{"utf-32", "\xF0\x9F!", 3},
           Case{"utf-16", R"(\ud83d!\ude00)", 3},
           Case{"utf-8", R"(\ud83d)", 3},
           Case{"utf-16", R"(\ud83d\ud83d\ude00\\ud83d)", 9},
       }) {
    CAPTURE(std::string(each.raw));
    Client client(offering(each.encoding));
    openRaw(client, std::string(R"(main::\nloop:\n()") + each.raw + R"() jump loop\n)");
    CHECK(client.definition(2, each.length + 7).is_null());
    CHECK(client.definition(2, each.length + 8).at(0)["range"] == range(1, 0, 1, 4));
  }
}

TEST_CASE("output is valid JSON when it quotes control characters and broken text") {
  Client client;
  openRaw(client, "main::\\n \\u001b \\u0000 \xFF \\ud800\\n");
  CHECK(!client.published()["diagnostics"].empty());
  CHECK(replyTo(client, "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"\\u0000\\n\xC3\"}")["id"] == 1);
}

}  // namespace
}  // namespace polyasm::test
