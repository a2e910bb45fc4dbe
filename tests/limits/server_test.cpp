// Hostile texts and messages in the server, within 2 GB.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <array>

#include "tests/harness/client.h"
#include "tests/limits/limits.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {
namespace {

struct CappedClient : Client {
  explicit CappedClient(const Json& rootUri = nullptr) : Client(Launch{.memory = kMemoryCap}) {
    initialize(R"({"textDocument": {"codeAction": {"codeActionLiteralSupport": {}}}})"_json,
               nullptr, rootUri);
  }

  void checkAlive() {
    open(kValidText);
    CHECK_FALSE(definition(2, 9).is_null());
  }
};

struct Phrases {
  const char* languageId;
  std::string statement;
  std::string valid;
  std::string chained;
  std::string prefix;
};

const std::vector<Phrases> kDialects = {
    {"dauug36", "x = ", "a ", "a + ", "!"},
    {"nuvm", ".int32 ", "move L:0 L:1 jump @a ", "add ", "@"},
    {"wsa", "push ", "dup ", "1+ ", "-"},
    {"asm-sexp", "", "a ", "@k ", "'"},
    {"monogram", "", "a ", "a + ", "- "},
};

void askEverything(Client& client, const std::string& uri, int line, int column) {
  Json params = documentParams(uri);
  params.update({{"position", position(line, column)},
                 {"positions", {position(line, column)}},
                 {"range", range(line, 0, line, column)},
                 {"newName", "b"}});
  for (const std::string method :
       {"hover", "completion", "signatureHelp", "definition", "codeAction", "selectionRange",
        "inlayHint", "foldingRange", "documentSymbol", "formatting"})
    CHECK_MESSAGE(client.reply("textDocument/" + method, params).contains("result"), method);
}

Json renameFirstName(Client& client, const std::string& uri) {
  Json params = documentParams(uri);
  params.update({{"position", position(0, 0)}, {"newName", "b"}});
  return client.reply("textDocument/rename", params);
}

}  // namespace

TEST_CASE("hostile texts in every dialect are answered") {
  CappedClient client;
  const std::string uri = "untitled:hostile";
  for (const Phrases& each : kDialects) {
    const auto words = static_cast<size_t>(std::ranges::count(each.valid, ' '));
    const std::array texts = {times("(", 300'000),
                              times("[{", 150'000),
                              times("{- ", 300'000),
                              each.statement + times("9", 2'000'000),
                              times(each.valid, 1'000'000 / words),
                              each.statement + times(each.chained, 200'000) + "a",
                              each.statement + times(each.prefix, 200'000) + "a",
                              times("] ’ jmup 9z\n", 200'000)};
    for (const std::string& text : texts) {
      INFO(std::string(each.languageId), ": ", text.substr(0, 30));
      client.notify("textDocument/didOpen", openParams(text, uri, 1, each.languageId));
      const Strings codes = codesOf(client.published()["diagnostics"]);
      CHECK(codes.size() <= 4 * 1001);
      CHECK(std::ranges::count(codes, "not-analysed") == 0);
      askEverything(client, uri, 0, 150'001);
    }
  }
  client.checkAlive();
}

TEST_CASE("a name with very many definitions, in one line or in many, is completed and renamed") {
  CappedClient client;
  for (const auto& [extension, text] :
       {std::pair{"nuvm", times("a: ", 100'000)},
        {"mg", times("a := a\n", 100'000)},
        {"mg", "a := fn(" + times("x, ", 100'000) + "y): x endfn"}}) {
    const std::string uri = fmt::format("untitled:f.{}", extension);
    client.open(text, uri);
    CHECK(renameFirstName(client, uri)["result"]["changes"].size() == 1);
    askEverything(client, uri, 0, 300'011);
  }
}

TEST_CASE("a document that outgrows a limit says so, and comes back when it shrinks") {
  CappedClient client;
  const std::string uri = "file:///project/f.mg";
  client.open("0b2\n" + times("[[[[[[[[[[", 1'000'001), uri);
  CHECK(codesOf(client.published()["diagnostics"]) == Strings{"not-analysed"});
  CHECK(client.tokens(uri).empty());
  client.change({edit(range(1, 0, 2, 0), "")}, uri);
  CHECK(codesOf(client.published()["diagnostics"]) == Strings{"bad-digit"});

  client.open(std::string(size_t{65} << 20U, 'x'), uri);
  CHECK(client.takeNotifications().at(0)["method"] == "window/showMessage");
  client.checkAlive();
}

TEST_CASE("the size of a message") {
  constexpr size_t kLimit = size_t{256} << 20U;
  CappedClient client;
  const std::string request = R"({"jsonrpc": "2.0", "id": 0, "method": "unknown"})";
  client.process.write(framed(request + std::string(kLimit - request.size(), ' ')));
  CHECK(client.nextReply()["error"]["code"] == -32601);
  client.process.write(fmt::format("Content-Length: {}\r\n\r\n", 1000 * kLimit) +
                       times("x", kLimit / 8));
  CHECK(client.nextReply()["error"]["code"] == -32700);
  client.checkAlive();
}

TEST_CASE("the number of files whose symbols are indexed") {
  const ScratchFolder folder;
  for (int i = 0; i < 20'000; ++i)
    folder.write(fmt::format("{:03}/{}.a36", i / 100, i), fmt::format("s{}x::\n", i));
  CappedClient client("file://" + folder.path().string());
  const auto has = [&](const std::string& name) {
    const Json found = client.call("workspace/symbol", {{"query", name}});
    return !found.empty() && found[0]["name"] == name;
  };
  for (int tries = 0; tries < 60 && !has("s9999x"); ++tries) {
  }
  CHECK(has("s9999x"));
  CHECK_FALSE(has("s10000x"));

  // Rename is not bound by that limit.
  const std::string library = "file://" + folder.write("lib.wsa", "f: ret\n").string();
  folder.write("zzz/main.wsa", "include \"lib.wsa\"\ncall f\n");
  client.open("f: ret\n", library);
  CHECK(renameFirstName(client, library)["result"]["changes"].size() == 2);
}

TEST_CASE("a rename is refused where too many files belong together to read them all") {
  const ScratchFolder folder;
  for (int i = 0; i < 2100; ++i)
    folder.write(fmt::format("users/{}.wsa", i), "include \"lib.wsa\"\ncall f\n");
  const std::string library = "file://" + folder.write("lib.wsa", "f: ret\n").string();
  CappedClient client("file://" + folder.path().string());
  client.open("f: ret\n", library);
  CHECK(renameFirstName(client, library)["error"]["message"] ==
        "some uses could be missed, because more than 2000 files belong together");
}

}  // namespace polyasm::test
