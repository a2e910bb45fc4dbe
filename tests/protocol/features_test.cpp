// The editing features as a client sees them. What they find is tested for each dialect in unit/.
#include <doctest/doctest.h>

#include "tests/harness/client.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {
namespace {

Json at(int line, int character, const std::string& uri = kUri) {
  Json params = documentParams(uri);
  params["position"] = position(line, character);
  return params;
}

Json with(Json params, const char* key, const Json& value) {
  params[key] = value;
  return params;
}

Json textDocument(std::string_view capabilities) {
  return {{"textDocument", Json::parse(capabilities)}};
}

std::string uriOf(const std::filesystem::path& path) { return "file://" + path.string(); }

/// A client whose workspace is a folder.
struct FolderClient : Client {
  explicit FolderClient(const ScratchFolder& folder, const Json& capabilities = Json::object())
      : Client(Launch{}) {
    initialize(capabilities, nullptr, uriOf(folder.path()));
  }

  /// Waits for the index, which on a busy machine can take longer than one request waits.
  Json symbols(std::string_view query, size_t expected) {
    Json found;
    for (int tries = 0; tries < 30 && found.size() != expected; ++tries)
      found = call("workspace/symbol", {{"query", query}});
    return found;
  }
};

}  // namespace

TEST_CASE("references honour includeDeclaration, and count columns in the client's units") {
  Client client;
  client.open(R"(main::
loop:
(😀) jump loop
)");
  const auto references = [&](bool declaration) {
    return client.call("textDocument/references",
                       with(at(1, 0), "context", {{"includeDeclaration", declaration}}));
  };
  CHECK(references(true).size() == 2);
  CHECK(references(false) == Json::array({{{"uri", kUri}, {"range", range(2, 10, 2, 14)}}}));
  CHECK(client.call("textDocument/documentHighlight", at(1, 4))[1]["kind"] == 2);
}

TEST_CASE("rename is prepared only for a client that can, and a refusal gives its reason") {
  CHECK(Client().serverCapabilities["renameProvider"] == true);
  Client client(textDocument(R"({"rename": {"prepareSupport": true}})"));
  CHECK(client.serverCapabilities["renameProvider"]["prepareProvider"] == true);
  client.open(kValidText);
  CHECK(client.call("textDocument/prepareRename", at(2, 13))["placeholder"] == "loop");
  CHECK(client.call("textDocument/prepareRename", at(2, 5)).is_null());
  const Json edits =
      client.call("textDocument/rename", with(at(2, 9), "newName", "again"))["changes"][kUri];
  CHECK(edits == Json::array({{{"range", range(1, 0, 1, 4)}, {"newText", "again"}},
                              {{"range", range(2, 9, 2, 13)}, {"newText", "again"}}}));
  const Json error = client.reply("textDocument/rename", with(at(2, 9), "newName", "a b"))["error"];
  CHECK(error["code"] == -32803);
  CHECK(error["message"] == "a name cannot be empty, or have white space");
}

TEST_CASE("a hover is Markdown only for a client that takes it, and source text stays text") {
  const std::string text = "a: (```) ; [x](http://example.invalid) <b>\njump a";
  Client plain;
  plain.open(text);
  const Json contents = plain.call("textDocument/hover", at(1, 5))["contents"];
  CHECK(contents["kind"] == "plaintext");
  CHECK(contents["value"].get<std::string>().ends_with("[x](http://example.invalid) <b>"));

  Client rich(textDocument(R"({"hover": {"contentFormat": ["markdown", "plaintext"]}})"));
  rich.open(text);
  const auto value =
      rich.call("textDocument/hover", at(1, 5))["contents"]["value"].get<std::string>();
  CHECK(value.starts_with("```"));
  CHECK(value.ends_with(R"(\[x\](http\://example.invalid) \<b\>)"));
}

TEST_CASE("completion is capped") {
  Client client;
  std::string text = "jump lxx\n";
  for (int i = 0; i < 300; ++i) text += "l" + std::to_string(i) + ":\n";
  client.open(text);
  const Json list = client.call("textDocument/completion", at(0, 6));
  CHECK(list["isIncomplete"] == true);
  CHECK(list["items"].size() == 200);
}

TEST_CASE("a parameter is given by offsets only to a client that takes them") {
  for (const bool offsets : {false, true}) {
    Client client(
        offsets
            ? textDocument(
                  R"({"signatureHelp": {"signatureInformation": {"parameterInformation": {"labelOffsetSupport": true}}}})")
            : Json::object());
    client.open("cmp a - ");
    const Json help = client.call("textDocument/signatureHelp", at(0, 8));
    CHECK(help["activeParameter"] == 1);
    CHECK(help["signatures"][0]["parameters"][1]["label"] == (offsets ? Json{8, 9} : Json("y")));
  }
}

TEST_CASE("code actions carry their edits, as literals or as commands") {
  const Json params = with(documentParams(), "range", range(3, 9, 3, 9));
  Client client(textDocument(R"({"codeAction": {"codeActionLiteralSupport": {}}})"));
  client.open(kBadDigitText);
  const Json action = client.call("textDocument/codeAction", params)[0];
  CHECK(action["kind"] == "quickfix");
  CHECK(action["diagnostics"][0]["code"] == "bad-digit");
  CHECK(client.call("textDocument/codeAction", with(params, "context", {{"only", {"refactor"}}}))
            .empty());

  Client old(Json{{"workspace", {{"applyEdit", true}}}});
  old.open(kBadDigitText);
  const Json command = old.call("textDocument/codeAction", params)[0];
  old.takeNotifications();
  old.call("workspace/executeCommand", command);
  CHECK(old.takeNotifications().at(0)["params"]["edit"] == action["edit"]);
  CHECK_FALSE(Client().serverCapabilities.contains("codeActionProvider"));
}

TEST_CASE("symbols are nested only for a client that can show it") {
  Client flat;
  flat.open(kValidText);
  CHECK(flat.call("textDocument/documentSymbol", documentParams())[1]["containerName"] == "main");
  Client nested(textDocument(R"({"documentSymbol": {"hierarchicalDocumentSymbolSupport": true}})"));
  nested.open(kValidText);
  CHECK(nested.call("textDocument/documentSymbol", documentParams())[0]["children"][0]["name"] ==
        "loop");
}

TEST_CASE("folds keep to the client's limit, and a range is formatted alone") {
  Client client(textDocument(R"({"foldingRange": {"rangeLimit": 1}})"));
  client.open(R"(main::
loop:
jump loop
return
)");
  CHECK(client.call("textDocument/foldingRange", documentParams()) ==
        Json::array({{{"startLine", 0}, {"endLine", 3}}}));
  CHECK(client.call("textDocument/formatting", documentParams()).size() == 2);
  CHECK(client.call("textDocument/rangeFormatting",
                    with(documentParams(), "range", range(2, 0, 3, 0))) ==
        Json::array({{{"range", range(2, 0, 2, 0)}, {"newText", "    "}}}));
}

TEST_CASE("each kind of inlay hint can be switched off") {
  Client client;
  client.open("x = ff`h\nx = y lsl 111111`t\n");
  const Json params = with(documentParams(), "range", range(0, 0, 2, 0));
  CHECK(client.call("textDocument/inlayHint", params).size() == 2);
  client.notify("workspace/didChangeConfiguration",
                Json::parse(R"({"settings": {"polyasm": {"inlayHints": {"numbers": false}}}})"));
  const Json hints = client.call("textDocument/inlayHint", params);
  REQUIRE(hints.size() == 1);
  CHECK(hints[0]["label"] == "left by 1 bit");
}

TEST_CASE("workspace symbols are fuzzy, follow the disk, and let an open buffer outrank it") {
  const ScratchFolder folder;
  const auto first = folder.write("a.a36", "print_line::\n return\n");
  folder.write("deep/b.mg", "def pretty_list(x): x enddef\n");
  folder.write("other.asm", "print_label:\n mov eax, 1\n");
  FolderClient client(folder);
  CHECK(client.symbols("prl", 2).size() == 2);
  client.open("renamed::\n", uriOf(first));
  CHECK(client.symbols("prl", 1)[0]["name"] == "pretty_list");
  folder.write("c.wsa", "label prl\n");
  client.notify("textDocument/didSave", documentParams(uriOf(first)));
  CHECK(client.symbols("prl", 2)[0]["name"] == "prl");
}

TEST_CASE("indexing shows its progress once the client has agreed") {
  const ScratchFolder folder;
  folder.write("a.a36", "main::\n");
  FolderClient client(folder, {{"window", {{"workDoneProgress", true}}}});
  client.symbols("main", 1);
  const Json request = client.takeNotifications().at(0);
  REQUIRE(request["method"] == "window/workDoneProgress/create");
  client.process.write(
      framed(Json{{"jsonrpc", "2.0"}, {"id", request["id"]}, {"result", nullptr}}.dump()));
  Strings kinds;
  for (int tries = 0; tries < 1000 && (kinds.empty() || kinds.back() != "end"); ++tries) {
    for (const Json& each : client.takeNotifications())
      kinds.push_back(each["params"]["value"]["kind"]);
  }
  CHECK(kinds.front() == "begin");
  CHECK(kinds.back() == "end");
}

TEST_CASE("references, rename and calls reach importers that are not open") {
  const ScratchFolder folder;
  const std::string library = uriOf(folder.write("lib/sort.asm", "(function sort (l) l)\n"));
  const std::string user =
      uriOf(folder.write("app/main.asm", "(import 'lib.sort)\n(function go () (sort 1))\n"));
  folder.write("alone.asm", "(function stay () (sort 1))\n");
  FolderClient client(folder);
  client.symbols("stay", 1);
  client.open("\n(function sort (l) l)\n", library);

  CHECK(client.call("textDocument/references", at(1, 10, library)).size() == 2);
  const Json changes =
      client.call("textDocument/rename", with(at(1, 10, library), "newName", "order"))["changes"];
  CHECK(changes.size() == 2);
  CHECK(changes[user][0]["range"] == range(1, 17, 1, 21));
  const Json item = client.call("textDocument/prepareCallHierarchy", at(1, 10, library))[0];
  const Json caller = client.call("callHierarchy/incomingCalls", {{"item", item}})[0]["from"];
  CHECK(caller["name"] == "go");
  CHECK(client.call("callHierarchy/outgoingCalls", {{"item", caller}})[0]["to"] == item);

  client.open("(import 'lib.sort)\n", user);
  CHECK(client.call("textDocument/documentLink", documentParams(user)) ==
        Json::array({{{"range", range(0, 9, 0, 17)}, {"target", library}}}));
}

TEST_CASE("rename reaches every file that shares the name") {
  const ScratchFolder folder;
  const std::string includer = R"(include "lib.wsa"
call p
end
cb:
ret
)";
  folder.write("lib.wsa", R"(p:
call cb
ret
)");
  folder.write("a.wsa", includer);
  const std::string second = uriOf(folder.write("b.wsa", includer));
  const std::string module = uriOf(folder.write("d/module.wsf", "f:\nret\n"));
  folder.write("d/user.wsf", R"(call f
end
last:
)");
  FolderClient client(folder);
  client.symbols("last", 1);
  client.open(includer, second);
  CHECK(client.call("textDocument/rename", with(at(3, 0, second), "newName", "r"))["changes"]
            .size() == 3);
  client.open("f:\nret\n", module);
  CHECK(client.call("textDocument/rename", with(at(0, 0, module), "newName", "g"))["changes"]
            .size() == 2);
}

TEST_CASE("the colon of a label opens no list, but those of a scope do") {
  Client client;
  client.open(R"(a::
 unsigned x
 keep x
loop:
b::
 x = a::
)");
  const Json typed = {{"triggerKind", 2}, {"triggerCharacter", ":"}};
  CHECK(client.call("textDocument/completion", with(at(3, 5), "context", typed))["items"].empty());
  CHECK(client.call("textDocument/completion", with(at(4, 3), "context", typed))["items"].empty());
  CHECK(client.call("textDocument/completion", with(at(5, 8), "context", typed))["items"].size() ==
        1);
}

}  // namespace polyasm::test
