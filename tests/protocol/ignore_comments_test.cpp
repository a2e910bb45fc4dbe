#include <doctest/doctest.h>

#include "tests/harness/project.h"
#include "tests/harness/run.h"

namespace polyasm::test {
namespace {

/// The codes that the editor shows, which must be as many as `check` prints.
Strings codesIn(const std::string& name, const std::string& text) {
  Project project(Texts{{name, text}});
  project.start();
  project.open(name);
  Strings codes = project.codes(name);
  const Json report =
      Json::parse(runIn(project.folder, {"check", "--format", "json", name}).output);
  CHECK(codesOf(report["files"][0]["diagnostics"]) == codes);
  return codes;
}

/// The text after the last quick fix for the first diagnostic.
std::string afterLastFix(Project& project, const std::string& name) {
  Json params = documentParams(project.uri(name));
  params["range"] = project.diagnostics(name).at(0)["range"];
  params["context"]["only"] = {"quickfix"};
  const Json actions = project.client.call("textDocument/codeAction", params);
  REQUIRE_FALSE(actions.empty());
  return project.textsAfter(actions.back()["edit"]).at(name);
}

TEST_CASE("an ignore comment holds for its own line or, alone on a line, for the next") {
  CHECK(codesIn("a.wsa", R"(a: jmp x ; polyasm: ignore=undefined-label,unused-label
b: dup
; polyasm: ignore=unused-label, because it is the entry
; polyasm: ignore=undefined-label
c: jmp x
; polyasm: ignore=undefined-label

jmp x
push "; polyasm: ignore=undefined-label" jmp x
end
)") == Strings{"unused-label", "undefined-label", "undefined-label"});
  CHECK(codesIn("a.wsa", "{- polyasm: ignore=missing-operand-} push\n").empty());
  CHECK(codesIn("a.txt", "# polyasm: ignore=unused-label,bad-digit flavour=wconrad\njump 1\n") ==
        Strings{"undefined-label"});
}

TEST_CASE("ignored diagnostics do not use up the limit") {
  std::string text;
  for (int i = 0; i < 1100; ++i) text += "0b2 # polyasm: ignore=bad-digit\n";
  CHECK(codesIn("a.mg", text + "0b2\n") == Strings{"bad-digit"});
}

TEST_CASE("an unknown code is reported, with the nearest as its fix") {
  Project project(Texts{{"a.mg", "x := 1\n\n\n\n\n\n# polyasm: ignore=bad-digit,bad-digt\n"}});
  project.start();
  project.open("a.mg");
  const Json found = project.diagnostics("a.mg");
  REQUIRE(codesOf(found) == Strings{"bad-directive"});
  CHECK(found[0]["range"] == range(6, 28, 6, 36));
  CHECK(afterLastFix(project, "a.mg").ends_with("ignore=bad-digit,bad-digit\n"));
  CHECK(codesIn("a.mg", "# polyasm: ignore=\n") == Strings{"bad-directive"});
}

TEST_CASE("the last quick fix ignores the diagnostic, in a comment that the file's language has") {
  const std::map<std::string, std::pair<std::string, std::string>> cases = {
      {"a.a36", {"main::\r\n\tjump x\r\n", "\t; polyasm: ignore=undefined-label\r\n\tjump"}},
      {"a.asm", {"(write \"\\q\")\n", "# polyasm: ignore=bad-escape\n(write"}},
      {"a.mg", {"0b2 # polyasm: ignore=bad-token\n", "ignore=bad-token,bad-digit\n"}},
      {"a.wsf", {"1 drop\n  jmp x\nend\n", "  # polyasm: ignore=undefined-label\n  jmp"}},
      {"b.wsa", {"-- note\njmp x\nend\n", "-- polyasm: ignore=undefined-label\njmp"}},
      {"c.wsa", {"push 1; dup; jmp x\npush 2; end\n", "// polyasm: ignore=undefined-label\n"}},
  };
  for (const auto& [name, texts] : cases) {
    Project project(Texts{{name, texts.first}});
    project.start();
    project.open(name);
    const std::string fixed = afterLastFix(project, name);
    CAPTURE(fixed);
    CHECK(fixed.find(texts.second) != std::string::npos);
    project.change(name, fixed);
    CHECK(project.codes(name).empty());
  }
}

}  // namespace
}  // namespace polyasm::test
