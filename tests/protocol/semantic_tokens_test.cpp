#include <doctest/doctest.h>

#include <set>

#include "tests/harness/client.h"

namespace polyasm::test {
namespace {

/// Each token as "line:column+length type.modifier", read through the announced legend.
Strings decode(const Client& client, const Integers& data) {
  const Json& legend = client.serverCapabilities["semanticTokensProvider"]["legend"];
  Strings tokens;
  int line = 0;
  int column = 0;
  for (size_t at = 0; at < data.size(); at += 5) {
    line += data[at];
    column = (data[at] == 0 ? column : 0) + data.at(at + 1);
    std::string token = std::to_string(line) + ":" + std::to_string(column) + "+" +
                        std::to_string(data.at(at + 2)) + " " +
                        legend["tokenTypes"].at(data.at(at + 3)).get<std::string>();
    for (int bit = 0; data.at(at + 4) >> bit != 0; ++bit) {
      if ((data[at + 4] >> bit & 1) == 0) continue;
      token += "." + legend["tokenModifiers"].at(bit).get<std::string>();
    }
    tokens.push_back(token);
  }
  return tokens;
}

bool holds(const Strings& tokens, const std::string& token) {
  return std::ranges::find(tokens, token) != tokens.end();
}

Json full(Client& client) {
  return client.call("textDocument/semanticTokens/full", documentParams());
}

Json delta(Client& client, const Json& previousResultId) {
  Json params = documentParams();
  params["previousResultId"] = previousResultId;
  return client.call("textDocument/semanticTokens/full/delta", params);
}

TEST_CASE("the legend holds standard names only") {
  const std::set<std::string> types = {
      "namespace",     "type",      "class",    "enum",     "interface",  "struct",
      "typeParameter", "parameter", "variable", "property", "event",      "function",
      "method",        "macro",     "keyword",  "modifier", "enumMember", "string",
      "number",        "operator",  "comment",  "regexp",   "decorator"};
  const std::set<std::string> modifiers = {
      "declaration", "definition", "readonly",     "static",        "deprecated",
      "abstract",    "async",      "modification", "documentation", "defaultLibrary"};
  const Client client;
  const Json& legend = client.serverCapabilities.at("semanticTokensProvider").at("legend");
  for (const std::string type : legend.at("tokenTypes")) CHECK(types.contains(type));
  for (const std::string each : legend.at("tokenModifiers")) CHECK(modifiers.contains(each));
}

TEST_CASE("tokens are coloured by meaning, with modifiers as a bit set") {
  Client client;
  client.open(R"(main::
 unsigned x
jump:
 x = x + 1
 jump jump
)");
  const Strings tokens = decode(client, client.tokens());
  for (const char* expected :
       {"0:0+4 namespace.declaration", "1:10+1 variable.declaration", "2:0+4 function.declaration",
        "3:1+1 variable.modification", "3:5+1 variable", "3:7+1 operator", "3:9+1 number",
        "4:1+4 keyword", "4:6+4 function"}) {
    CHECK_MESSAGE(holds(tokens, expected), std::string(expected));
  }
}

TEST_CASE("a comment over several lines is a token on each that has text") {
  Client client;
  client.open(" (one\r\n\ntwo)");
  CHECK(decode(client, client.tokens()) == Strings{"0:1+4 comment", "2:0+4 comment"});
}

TEST_CASE("a delta is small, and applied to the named result gives the full answer") {
  Client client;
  std::string text = kValidText;
  for (int i = 0; i < 500; ++i) text += "    jump loop\n";
  client.open(text);
  const Json first = full(client);
  client.change({edit(range(100, 0, 100, 0), "; one\n"), edit(range(400, 0, 402, 0), "")});
  const Json changes = delta(client, first.at("resultId"));
  CHECK(changes.at("edits").dump().size() < 400);
  CHECK(delta(client, changes.at("resultId")).at("edits").empty());
  Integers data = first["data"];
  applyTokenResult(changes, data);
  CHECK(data == client.tokens());
}

TEST_CASE("a result id that is not the latest gets a full answer") {
  Client client;
  client.open(kValidText);
  Json id = full(client).at("resultId");
  SUBCASE("unknown") { id = "nonsense"; }
  SUBCASE("superseded") { full(client); }
  SUBCASE("from before closing") {
    client.close();
    client.open(kValidText);
    full(client);
  }
  SUBCASE("forgotten on closing") {
    client.close();
    client.open(kValidText);
  }
  SUBCASE("from another dialect") {
    client.change({edit(range(0, 0, 0, 0), "# polyasm: dialect=nuvm\n")});
  }
  const Json result = delta(client, id);
  CHECK(result.at("data") == client.tokens());
}

TEST_CASE("a range is encoded from the start of the file, with the tokens on its edges") {
  Client client;
  client.open(R"((a)
(b) (cc) (d)
(ee) (f)
)");
  const Json id = full(client).at("resultId");
  Json params = documentParams();
  params["range"] = range(1, 6, 2, 1);
  CHECK(decode(client, client.call("textDocument/semanticTokens/range", params).at("data")) ==
        Strings{"1:4+4 comment", "1:9+3 comment", "2:0+4 comment"});
  CHECK(delta(client, id).at("edits").empty());
}

TEST_CASE("a request is answered although edits wait behind it") {
  Client client;
  client.open(kValidText);
  const Integers before = client.tokens();
  client.process.write(
      framedRequest(0, "textDocument/semanticTokens/full", documentParams()) +
      framedNotification("textDocument/didChange", changeParams({edit(range(0, 0, 0, 0), "(")})));
  CHECK(client.nextReply().at("result").at("data") == before);
}

}  // namespace
}  // namespace polyasm::test
