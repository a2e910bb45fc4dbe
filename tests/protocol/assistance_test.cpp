// Completion, hover, signatures, fixes, lenses, linked editing and regions, as a client sees them.
#include <doctest/doctest.h>

#include "tests/harness/project.h"

namespace polyasm::test {
namespace {

const std::string kScratch = "untitled:1";

/// Opens a text in which `|` marks the cursor, and returns the parameters for that place.
Json openAtCursor(Client& client, std::string_view languageId, std::string text) {
  const size_t cursor = std::min(text.find('|'), text.size());
  text.erase(cursor, 1);
  client.notify("textDocument/didOpen", openParams(text, kScratch, 1, languageId));
  const std::string before = text.substr(0, cursor);
  Json params = documentParams(kScratch);
  params["position"] = position(std::ranges::count(before, '\n'),
                                static_cast<int64_t>(cursor - (before.rfind('\n') + 1)));
  return params;
}

Json itemsAt(Client& client, std::string_view languageId, const std::string& text) {
  return client.call("textDocument/completion", openAtCursor(client, languageId, text)).at("items");
}

std::string hoverAt(Client& client, std::string_view languageId, const std::string& text) {
  return client.call("textDocument/hover", openAtCursor(client, languageId, text))
      .at("contents")
      .at("value");
}

bool has(const Json& text, std::string_view words) {
  return text.get<std::string>().find(words) != std::string::npos;
}

TEST_CASE("completion loses nothing after the cursor, unless the user chooses to replace it") {
  const std::string text = "(var total 1)\n(write to|count)";
  Client plain;
  CHECK(itemsAt(plain, "asm-sexp", text).at(0)["textEdit"] ==
        Json{{"newText", "total"}, {"range", range(1, 7, 1, 9)}});
  Client rich(
      R"({"textDocument": {"completion": {"completionItem": {"insertReplaceSupport": true}}}})"_json);
  CHECK(itemsAt(rich, "asm-sexp", text).at(0)["textEdit"] ==
        Json{{"newText", "total"}, {"insert", range(1, 7, 1, 9)}, {"replace", range(1, 7, 1, 14)}});
}

TEST_CASE("completion carries the help text") {
  Client client;
  const auto help = [&](std::string_view languageId, const std::string& text) {
    return itemsAt(client, languageId, text).at(0).at("documentation");
  };
  CHECK(has(help("wsa", "swa|"), "Stack: "));
  CHECK(help("wsa", "; Says hello.\ngreet: ret\ncall gr|") == "Says hello.");
  CHECK(has(help("asm-sexp", "(redu|)"), "(reduce "));
  CHECK(has(help("dauug36", "main::\n cm|"), "cmp x - y"));
  CHECK(has(help("nuvm", ".code\nmove-i|"), "move-in to from"));
  CHECK(help("monogram", "# Twice.\ndef double(x): x enddef\ndou|") == "Twice.");
}

TEST_CASE("completion follows the file's letter case, where the flavour leaves that free") {
  Client client;
  CHECK(itemsAt(client, "wsa", "PUSH 1\nDUP\nsw|").at(0)["label"] == "SWAP");
  CHECK(itemsAt(client, "wsa", "PUSH 1\nDUP\ninclu|").at(0)["label"] == "INCLUDE");
  CHECK(itemsAt(client, "wsa", "# polyasm: flavour=wsf\nDUP\nDUP\nsw|").at(0)["label"] == "swap");
}

TEST_CASE("completion is quiet in a number and in a name that is being declared") {
  Client client;
  const std::vector<std::pair<std::string_view, Strings>> places = {
      {"asm-sexp",
       {"(var a1 1) (write 1|)", "(var wri|)", "(var |", "(function f|", "(function f (a |",
        "(lambda (w|) 1)", "[w| -> 1]"}},
      {"monogram",
       {"a1 := 1|", "ab := 1\ndef a|", "ab := 1\ndef f(x, a|", "ab := 1\nfor a| in x: x endfor",
        "ab := 1\na| := 2"}},
      {"wsa", {"define N1 1\npush 1|", "label pu|", "pu|: ret", "define pu|", "macro pu|: dup $$"}},
      {"dauug36", {"main::\nunsigned x1\nx1 = 1|", "main::\nunsigned x|", "main::\nju|:"}},
      {"nuvm", {".code\nmo|:"}},
  };
  for (const auto& [languageId, texts] : places) {
    for (const std::string& text : texts)
      CHECK_MESSAGE(itemsAt(client, languageId, text).empty(), text);
  }
  CHECK_FALSE(itemsAt(client, "asm-sexp", "(var x wri|)").empty());
  CHECK_FALSE(itemsAt(client, "asm-sexp", "(function f (a) (wri|))").empty());
  CHECK_FALSE(itemsAt(client, "monogram", "ab := 1\nf(x, a|)").empty());
}

TEST_CASE("hover shows a short value or macro body whole, and a long one by its first line") {
  Client client;
  CHECK(hoverAt(client, "asm-sexp", "(scope\n  (var xs '(1\n            2))\n  x|s)") ==
        "(var xs '(1\n          2))");
  CHECK(hoverAt(client, "asm-sexp", "(macro m (a)\n  a)\n(|m 1)") == "(macro m (a)\n  a)");
  CHECK(hoverAt(client, "monogram", "xs := [\n  1,\n]\n|xs") == "xs := [\n  1,\n]");
  CHECK(
      has(hoverAt(client, "wsa", "macro two:\n  dup\n  add\n$$\nt|wo"), "two:\n  dup\n  add\n$$"));
  CHECK(hoverAt(client, "monogram", "xs := [" + std::string(40, '\n') + "]\n|xs") == "xs := [");
}

TEST_CASE("signature help never marks a parameter past the last") {
  Client client;
  const auto help = [&](const std::string& text) {
    return client.call("textDocument/signatureHelp", openAtCursor(client, "asm-sexp", text));
  };
  CHECK(help("(function f (a b) 1)\n(f 1 2 3 |")["activeParameter"] == 1);
  CHECK_FALSE(help("(function f () 1)\n(f 1 |").contains("activeParameter"));
}

TEST_CASE("a parameter beyond ASCII is given so that every client finds it") {
  for (const std::string encoding : {"utf-8", "utf-16", "utf-32"}) {
    Json capabilities = offering(encoding);
    capabilities["textDocument"]["signatureHelp"]["signatureInformation"]["parameterInformation"]
                ["labelOffsetSupport"] = true;
    Client client(capabilities);
    const Json help =
        client.call("textDocument/signatureHelp",
                    openAtCursor(client, "monogram", "def f(höhe, b): 1 enddef\nf(|"));
    const Json& parameters = help.at("signatures").at(0).at("parameters");
    CHECK(parameters[0]["label"] == (encoding == "utf-8" ? Json("höhe") : Json{2, 6}));
    CHECK(parameters[1]["label"] == (encoding == "utf-8" ? Json("b") : Json{8, 9}));
  }
}

TEST_CASE("a message about an unknown name says the nearest, in a large file too") {
  std::string filler;
  for (int i = 0; i < 3000; ++i) filler += "f" + std::to_string(i) + ": jmp loop\n";
  const Texts texts = {{"a.wsa", "loop: jz loop\njmp lopo\nend\n"},
                       {"b.wsa", "include a\njmp lopo\n"},
                       {"large.wsa", "loop: jmp lopo\n" + filler},
                       {"a.a36", "main::\nloop: jump loop\njump lopo\n"}};
  Project project(texts);
  project.start();
  for (const auto& [name, text] : texts) {
    project.open(name);
    const Json first = project.diagnostics(name).at(0);
    CHECK_MESSAGE(has(first["message"], "; did you mean \"loop\"?"), first);
    Json params = documentParams(project.uri(name));
    params["range"] = first["range"];
    CHECK(project.client.call("textDocument/codeAction", params).at(0)["title"] ==
          "Write \"loop\"");
  }
}

TEST_CASE("a fix is offered for a diagnostic of the request's context, away from the cursor") {
  Project project(Texts{{"a.wsa", "loop:\njmp lopo\njz loop\nend\n"}});
  project.start();
  project.open("a.wsa");
  Json params = documentParams(project.uri("a.wsa"));
  params["range"] = range(1, 0, 1, 0);
  params["context"]["diagnostics"] = project.diagnostics("a.wsa");
  const Json fix = project.client.call("textDocument/codeAction", params).at(0);
  CHECK(project.textsAfter(fix["edit"]).at("a.wsa") == "loop:\njmp loop\njz loop\nend\n");
}

TEST_CASE("a form's word is edited along with its closer, and a tag with its end tag") {
  Client client;
  const auto linked = [&](const std::string& text) {
    const Json found =
        client.call("textDocument/linkedEditingRange", openAtCursor(client, "monogram", text));
    return found.is_null() ? found : found.at("ranges");
  };
  const Json words = Json::array({range(0, 0, 0, 2), range(1, 5, 1, 7), range(2, 3, 2, 5)});
  CHECK(linked("i|f a: 1\nelse-if b: 2\nendif") == words);
  CHECK(linked("if a: 1\nelse-if b: 2\nendif|") == words);
  CHECK(linked("if a: 1\nelse-if b: 2\ne|ndif").is_null());
  CHECK(linked("<|ab><c/></ab>") == Json::array({range(0, 1, 0, 3), range(0, 10, 0, 12)}));
  CHECK(linked("<ab><|c/></ab>").is_null());
}

TEST_CASE("region comments fold, and nest") {
  Client client;
  openAtCursor(client, "wsa", R"(; region Set-up
; More about it.
push 1
; #region inner
dup
; endregion
; regional news
; endregion
; endregion
)");
  CHECK(client.call("textDocument/foldingRange", documentParams(kScratch)) ==
        R"([{"startLine": 0, "endLine": 7, "kind": "region"},
            {"startLine": 3, "endLine": 5, "kind": "region"}])"_json);
}

TEST_CASE("reference counts stand above routines, once they are switched on") {
  Project project(Texts{{"lib.wsa", "print:\nloop: jz loop\nret\nidle: call print\n"},
                        {"main.wsa", "include \"lib.wsa\"\ncall print\n"}});
  project.start(R"({"workspace": {"codeLens": {"refreshSupport": true}}})"_json);
  project.open("lib.wsa");
  const Json params = documentParams(project.uri("lib.wsa"));
  CHECK(project.client.call("textDocument/codeLens", params).empty());
  project.client.takeNotifications();
  project.client.notify("workspace/didChangeConfiguration",
                        R"({"settings": {"polyasm": {"codeLens": {"references": true}}}})"_json);
  CHECK(project.client.takeNotifications().at(0)["method"] == "workspace/codeLens/refresh");
  const Json lenses = project.client.call("textDocument/codeLens", params);
  REQUIRE(lenses.size() == 2);
  CHECK(lenses[0]["range"] == range(0, 0, 0, 5));
  CHECK(lenses[0]["command"]["title"] == "2 references");
  CHECK(lenses[1]["command"]["title"] == "0 references");
}

}  // namespace
}  // namespace polyasm::test
