// Formatting keeps tabs, and the editor and the command agree.
#include <doctest/doctest.h>

#include <sstream>

#include "tests/harness/client.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {
namespace {

/// The programs below show a tab as an arrow.
std::string withTabs(std::string text) {
  const std::string arrow = "→";
  for (size_t at = text.find(arrow); at != std::string::npos; at = text.find(arrow))
    text.replace(at, arrow.size(), "\t");
  return text;
}

/// Applies edits that each stay within a line of ASCII.
std::string applied(const std::string& text, const Json& edits) {
  Strings lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  for (auto edit = edits.rbegin(); edit != edits.rend(); ++edit) {
    const Json& place = edit->at("range");
    const size_t start = place["start"]["character"];
    const size_t end = place["end"]["character"];
    lines.at(place["start"]["line"])
        .replace(start, end - start, edit->at("newText").get<std::string>());
  }
  std::string result;
  for (const std::string& line : lines) result += line + '\n';
  return result;
}

/// Checks the command, the whole document and each line as a range, and that the result is stable.
void checkFormats(const std::string& name, const std::string& before, const std::string& after,
                  const std::string& settings = "") {
  const ScratchFolder folder;
  folder.write(".polyasm.toml", "[format]\n" + settings);
  const std::string expected = withTabs(after);
  Client client;
  for (const std::string& text : {withTabs(before), expected}) {
    const std::string uri = "file://" + folder.write(name, text).string();
    ChildProcess command({.arguments = {"format", name}, .folder = folder.path()});
    command.finish();
    CHECK(command.output == expected);

    client.open(text, uri);
    Json params = documentParams(uri);
    params["options"] = {{"tabSize", 3}, {"insertSpaces", true}};
    CHECK(applied(text, client.call("textDocument/formatting", params)) == expected);
    Json edits = Json::array();
    for (int line = 0; line < std::ranges::count(text, '\n'); ++line) {
      params["range"] = range(line, 0, line + 1, 0);
      for (const Json& edit : client.call("textDocument/rangeFormatting", params))
        edits.push_back(edit);
    }
    CHECK(applied(text, edits) == expected);
  }
}

TEST_CASE("a file that is mostly indented with tabs keeps them") {
  checkFormats("a.a36", R"(main::
→→nop
→loop:
  nop
jump loop
)",
               R"(main::
→nop
loop:
→nop
→jump loop
)");
  checkFormats("a.mg", R"(def f(x):
→if x:
→g(x)
endif
enddef
)",
               R"(def f(x):
→if x:
→→g(x)
→endif
enddef
)");
}

TEST_CASE("a stray tab, or one in a comment, does not turn a file to tabs") {
  checkFormats("a.wsa", R"(/*
→one
→two
*/
  push 1
→dup
  end
)",
               R"(/*
→one
→two
*/
    push 1
    dup
    end
)");
}

TEST_CASE("spaces that align to a column follow the tabs, and do not count against them") {
  checkFormats("a.asm", R"((function area (w h)
→(* w
→→h))
(area 1
      2)
(area 3
      4)
(area 5
      6)
)",
               R"((function area (w h)
→(* w
→   h))
(area 1
      2)
(area 3
      4)
(area 5
      6)
)");
}

TEST_CASE("trailing comments line up at the width of a tab") {
  checkFormats("a.wsa", R"(top: ; one
→dup→; two
→→; three
)",
               R"(top:         ; one
→dup  ; two
→     ; three
)");
  checkFormats("a.wsa", R"(top: ; one
→dup ; two
)",
               R"(top:     ; one
→dup  ; two
)",
               "indent = 4");
  checkFormats("a.wsa", R"(start: ; one
→→; two
)",
               R"(start:  ; one
→; two
)");
}

TEST_CASE("the setting tabs outranks what the file does") {
  const std::string tabs = R"(main::
→nop
)";
  const std::string spaces = R"(main::
    nop
)";
  checkFormats("a.a36", tabs, spaces, "tabs = false");
  checkFormats("a.a36", spaces, tabs, "tabs = true");

  Client client;
  client.notify("workspace/didChangeConfiguration",
                R"({"settings": {"polyasm": {"format": {"indent": null, "tabs": true}}}})"_json);
  client.open(spaces);
  CHECK(applied(spaces, client.call("textDocument/formatting", documentParams())) ==
        withTabs(tabs));
}

}  // namespace
}  // namespace polyasm::test
