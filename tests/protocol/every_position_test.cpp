#include <doctest/doctest.h>

#include <algorithm>
#include <array>

#include "lexer/text/position.h"
#include "tests/harness/client.h"

namespace polyasm::test {
namespace {

constexpr std::array kAtPosition = {
    "definition",      "references",           "documentHighlight",    "hover",
    "completion",      "signatureHelp",        "prepareRename",        "rename",
    "codeAction",      "selectionRange",       "prepareCallHierarchy", "inlayHint",
    "rangeFormatting", "semanticTokens/range", "linkedEditingRange"};
constexpr std::array kOfDocument = {"documentSymbol", "foldingRange",        "documentLink",
                                    "formatting",     "semanticTokens/full", "diagnostic"};

struct Sample {
  std::string extension;
  Strings lines;
};

const std::vector<Sample> kSamples = {
    {"a36", {"s:: (😀) ; c", "unsigned x", "l: x = s::x lsl 1`t", "call l"}},
    {"a36", {"x = 9`o + ::", "jump == ’", "(( a"}},
    {"nuvm", {".constants .procedure @m 1", ".code m: # 😀", "move L:0 C:0 jump @m"}},
    {"nuvm", {".int32 L: @", "jump-if C:9", ".string \"😀"}},
    {"wsa", {"a: push '😀'; printc", ".l: call a /* c */", "jz .l"}},
    {"wsa", {"macro m: $n", "push 0x include", "jmp {- \""}},
    {"asm", {"(function f (x) ## 😀", "  (f `($x) [y -> y]))"}},
    {"asm", {"(var (a @ ') #", "(import 'x] \"😀"}},
    {"mg", {"def f(x): # 😀", "  <a b=0xF>\"\\(f(x))\"</a>", "enddef"}},
    {"mg", {"if f(a, <b 😀 </", "else: endif! . -", "```"}},
};

/// Every range in a reply is in order and within the text.
void checkRanges(const Json& value, const Strings& lines) {
  if (value.is_object() && value.contains("start")) {
    const auto pair = [&](const char* key) {
      return std::pair<size_t, size_t>(value[key]["line"], value[key]["character"]);
    };
    CHECK(pair("start") <= pair("end"));
    CHECK(pair("end").second <= lengthIn(ColumnUnit::Utf16, lines.at(pair("end").first)));
  } else if (value.is_structured()) {
    for (const Json& member : value) checkRanges(member, lines);
  }
}

/// Edits never overlap, and a symbol has a name and holds its selection.
void checkParts(const Json& value) {
  const auto at = [](const Json& range, const char* key) {
    return std::pair<int, int>(range[key]["line"], range[key]["character"]);
  };
  if (value.is_array() && !value.empty() && value[0].contains("newText")) {
    std::vector<std::pair<std::pair<int, int>, std::pair<int, int>>> ranges;
    for (const Json& each : value)
      ranges.emplace_back(at(each["range"], "start"), at(each["range"], "end"));
    std::ranges::sort(ranges);
    for (size_t i = 1; i < ranges.size(); ++i) CHECK(ranges[i - 1].second <= ranges[i].first);
  } else if (value.contains("selectionRange")) {
    CHECK(value["name"].get<std::string>().find_first_not_of(' ') != std::string::npos);
    CHECK(at(value["range"], "start") <= at(value["selectionRange"], "start"));
    CHECK(at(value["selectionRange"], "end") <= at(value["range"], "end"));
  }
  if (!value.is_structured()) return;
  for (const Json& member : value) checkParts(member);
}

Json ask(Client& client, const std::string& method, const Json& params, const Strings& lines) {
  INFO(method, " ", params.dump());
  const Json reply = client.reply(method, params);
  if (reply.contains("error")) {
    CHECK((method.ends_with("ename") && reply["error"]["code"] == -32803));
    return nullptr;
  }
  checkRanges(reply["result"], lines);
  checkParts(reply["result"]);
  return reply["result"];
}

}  // namespace

TEST_CASE("every request at every position of valid and broken files gets one well-formed reply") {
  Client client(Json::parse(
      R"({"textDocument": {"codeAction": {"codeActionLiteralSupport": {}}, "diagnostic": {}, "documentSymbol": {"hierarchicalDocumentSymbolSupport": true}}})"));
  for (const auto& [extension, lines] : kSamples) {
    const std::string uri = "untitled:sample." + extension;
    std::string text;
    for (const std::string& line : lines) text += (text.empty() ? "" : "\n") + line;
    client.notify("textDocument/didOpen",
                  openParams(text, uri, 1, extension == "asm" ? "asm-sexp" : "plaintext"));
    REQUIRE_FALSE(client.tokens(uri).empty());
    Json params = documentParams(uri);
    for (const std::string method : kOfDocument)
      ask(client, "textDocument/" + method, params, lines);
    params["newName"] = "other";
    for (int line = 0; line <= std::ssize(lines); ++line) {
      for (int column = 0; column <= (line < std::ssize(lines) ? std::ssize(lines[line]) : 0);
           ++column) {
        params["position"] = params["positions"][0] = position(line, column);
        params["range"] = range(line, column, line + column % 2, column);
        for (const std::string method : kAtPosition) {
          const Json result = ask(client, "textDocument/" + method, params, lines);
          if (method != "prepareCallHierarchy" || result.is_null()) continue;
          ask(client, "callHierarchy/incomingCalls", {{"item", result[0]}}, lines);
          ask(client, "callHierarchy/outgoingCalls", {{"item", result[0]}}, lines);
        }
      }
    }
  }
}

}  // namespace polyasm::test
