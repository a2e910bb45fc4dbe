#include <doctest/doctest.h>
#include <fmt/core.h>

#include <set>

#include "analysis/dialects/registry.h"
#include "analysis/ide/definition.h"
#include "tests/support/files.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/spoiled_jumps.h"

namespace polyasm::test::whitespace {
namespace {

/// The codes of the errors and warnings, each after the first letter of its severity.
std::string findings(const OnDisk& file) {
  std::string shown;
  for (const Diagnostic& each : file.diagnostics(Severity::Warning)) {
    shown += fmt::format("{}{}:{}", shown.empty() ? "" : " ", nameOf(each.severity)[0],
                         nameOf(each.code));
  }
  return shown;
}

/// "file:line" of the definition at the end of a line.
std::string definedAt(const OnDisk& file, uint32_t line) {
  const auto found = definition(*file.document(), {line, ~0U});
  if (!found) return "nowhere";
  return fmt::format("{}:{}", std::filesystem::path(found->document->path()).filename().string(),
                     found->target.start.line);
}

}  // namespace

TEST_CASE("Whitespace: each flavour's example is inferred, is clean, and shows a spoiled jump") {
  std::set<std::string> seen;
  for (const auto& entry : std::filesystem::directory_iterator(examplePath("whitespace"))) {
    if (!entry.is_regular_file()) continue;
    const std::string flavour = entry.path().stem().string();
    INFO(flavour);
    seen.insert(flavour);
    for (const std::string_view declared : {std::string_view(), std::string_view(flavour)}) {
      OnDisk file(entry.path(), declared);
      REQUIRE(file.document() != nullptr);
      CHECK(file.document()->flavour() == flavour);
      CHECK(file.diagnostics().empty());
      CHECK(spoilOneJump(file) == Spoiling::Reported);
    }
  }
  CHECK(seen.size() == findDialect("whitespace")->flavours.size());
}

TEST_CASE("Whitespace: definition follows each flavour's includes") {
  const ScratchFolder folder;
  folder.write("lib/a.wsa", "include b\n");
  folder.write("lib/b.wsa", "valueinteger _n 1\nlabel Far\nret\n");
  const OnDisk burghard(
      folder.write("src/burghard.wsa", "include a\ncall far\npush _n\ndoub\nexit\n"));
  CHECK(findings(burghard).empty());
  CHECK(definedAt(burghard, 0) == "a.wsa:0");
  CHECK(definedAt(burghard, 1) == "b.wsa:1");
  CHECK(definedAt(burghard, 2) == "b.wsa:0");

  folder.write("lib/stubs.wsa", "macro say: include \"lib/real.wsa\" $redef $$\n");
  folder.write("lib/real.wsa", "out:\n.x: ret\nmacro say: push $string call out $$\n");
  const OnDisk whitelips(
      folder.write("w.wsa", "include \"lib/stubs.wsa\"\nsay\n\"a\"\njmp out.x\nout2: end\n"),
      "whitelips");
  CHECK(findings(whitelips).empty());
  CHECK(definedAt(whitelips, 1) == "real.wsa:2");
  CHECK(definedAt(whitelips, 3) == "real.wsa:1");

  folder.write("math/module.wsf", "\"gcd\" export \"lcm\" export\n");
  folder.write("math/gcd.wsf", "\ngcd: ret\n");
  const OnDisk sibling(folder.write("math/lcm.wsf", "lcm: call gcd\n"));
  const OnDisk importer(
      folder.write("app/main.wsf", "\"@math\" import\ncall math.gcd\ncall gcd\n"));
  CHECK(definedAt(sibling, 0) == "gcd.wsf:1");
  CHECK(definedAt(importer, 1) == "gcd.wsf:1");
  CHECK(findings(importer) == "e:undefined-label");
}

TEST_CASE("Whitespace: an included file sees the names of its includer") {
  const ScratchFolder folder;
  folder.write("main.wsa", "@define N 1\n@include \"parts/part.wsa\"\nback: jmp there\nend\n");
  const OnDisk part(folder.write("parts/part.wsa", "there: push N\njmp back\njmp nowhere\nend\n"));
  CHECK(findings(part) == "w:undefined-label");
  CHECK(part.diagnostics().size() == 1);
  CHECK(definedAt(part, 1) == "main.wsa:2");
}

TEST_CASE("Whitespace: a missing or cyclic include gets one message, and its names no error") {
  const ScratchFolder folder;
  CHECK(findings(OnDisk(folder.write("m.wsa", "include \"no\"\ninclude \"no\"\nend"),
                        "whitelips")) == "w:missing-include");
  CHECK(findings(OnDisk(folder.write("m.wsa", "include \"no\"\nsay 1\ncall x"), "whitelips")) ==
        "w:missing-include w:unknown-mnemonic w:undefined-label");
  CHECK(findings(OnDisk(folder.write("v.wsa", "include io\ncall prints\nexit"), "voliva")).empty());
  folder.write("b.wsa", "include \"a.wsa\"\nb: ret");
  CHECK(findings(OnDisk(folder.write("a.wsa", "include \"b.wsa\"\ncall b\nend"))) ==
        "w:cyclic-include");
  CHECK(findings(OnDisk(folder.write("self.wsa", "include self"))) == "w:cyclic-include");
  folder.write("twice.wsa", "x: ret");
  CHECK(findings(OnDisk(folder.write("t.wsa", "include \"twice.wsa\"\nx: end"), "whitelips")) ==
        "e:duplicate-label");
}

TEST_CASE("Whitespace: only its own programs are claimed by their content") {
  const auto claimed = [](std::string_view text) {
    return chooseDialect({nullptr, {}, {}, "f.asm", text}).dialect != nullptr;
  };
  CHECK(claimed("push 72\noutc\nexit\n"));
  CHECK_FALSE(
      claimed("section .text\nglobal _start\n_start:\n push 1\n call f\n add esp, 4\n ret\n"));
  CHECK_FALSE(claimed("f:\n push 1\n push 2\n call g\n jmp f\n ret\n"));
  CHECK_FALSE(claimed("push constant 7\npush constant 8\nadd\n"));
  CHECK_FALSE(claimed("@2\nD=A\n@3\nD=D+A\n@0\nM=D\n"));
  CHECK_FALSE(claimed("start: lda #1\n sta $200\n jmp start\n rts\n"));
  CHECK_FALSE(claimed("Please add the notes.\nThen print\nthem.\n"));
}

TEST_CASE("Whitespace: a file without a flavour of its own has that of its includer") {
  const ScratchFolder folder;
  const auto plain =
      folder.write("b.wsa", "label Foo\nvalueinteger _MAX 1\nvaluestring _s a\nret\n");
  CHECK(findings(
            OnDisk(folder.write("a.wsa", "include b\ndoub\ncall Foo\npush _MAX\npushs _s\nexit")))
            .empty());
  CHECK(OnDisk(plain).document()->flavour() == "burghard");

  folder.write("d.wsa", "label Foo\nvalueinteger _MAX 1\ndoub\nret\n");
  CHECK(findings(OnDisk(folder.write("c.wsa", "include d\npush _MAX\ncall Foo\nexit"))).empty());
  folder.write("f.wsa", "f: push 1 ; ret ; g: ret");
  CHECK(findings(OnDisk(folder.write("e.wsa", "@include \"f.wsa\"\ncall f; call g\nend"))).empty());
}

}  // namespace polyasm::test::whitespace
