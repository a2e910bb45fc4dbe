#include <doctest/doctest.h>
#include <fmt/core.h>

#include <set>

#include "analysis/dialects/registry.h"
#include "analysis/ide/definition.h"
#include "tests/support/files.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/spoiled_jumps.h"
#include "tests/unit/whitespace/flavours.h"

namespace polyasm::test::wsa {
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
  folder.write("lib/b.wsa", program(R"(
    valueinteger _n 1
    label Far
    ret
    )"));
  const OnDisk burghard(folder.write("src/burghard.wsa", program(R"(
    include a
    call far
    push _n
    doub
    exit
    )")));
  CHECK(findings(burghard).empty());
  CHECK(definedAt(burghard, 0) == "a.wsa:0");
  CHECK(definedAt(burghard, 1) == "b.wsa:1");
  CHECK(definedAt(burghard, 2) == "b.wsa:0");

  folder.write("lib/stubs.wsa", "macro say: include \"lib/real.wsa\" $redef $$\n");
  folder.write("lib/real.wsa", program(R"(
    out:
    .x: ret
    macro say: push $string call out $$
    )"));
  const OnDisk whitelips(folder.write("w.wsa", program(R"(
    include "lib/stubs.wsa"
    say
    "a"
    jmp out.x
    out2: end
    )")),
                         "whitelips");
  CHECK(findings(whitelips).empty());
  CHECK(definedAt(whitelips, 1) == "real.wsa:2");
  CHECK(definedAt(whitelips, 3) == "real.wsa:1");

  folder.write("math/module.wsf", "\"gcd\" export \"lcm\" export\n");
  folder.write("math/gcd.wsf", "\ngcd: ret\n");
  const OnDisk sibling(folder.write("math/lcm.wsf", "lcm: call gcd\n"));
  const OnDisk importer(folder.write("app/main.wsf", program(R"(
    "@math" import
    call math.gcd
    call gcd
    )")));
  CHECK(definedAt(sibling, 0) == "gcd.wsf:1");
  CHECK(definedAt(importer, 1) == "gcd.wsf:1");
  CHECK(findings(importer) == "e:undefined-label");
}

TEST_CASE("Whitespace: an included file sees the names of its includer") {
  const ScratchFolder folder;
  folder.write("main.wsa", program(R"(
    @define N 1
    @include "parts/part.wsa"
    back: jmp there
    end
    )"));
  const OnDisk part(folder.write("parts/part.wsa", program(R"(
    there: push N
    jmp back
    jmp nowhere
    end
    )")));
  CHECK(findings(part) == "w:undefined-label");
  CHECK(part.diagnostics().size() == 1);
  CHECK(definedAt(part, 1) == "main.wsa:2");
}

TEST_CASE("Whitespace: a missing or cyclic include gets one message, and its names no error") {
  const ScratchFolder folder;
  CHECK(findings(OnDisk(folder.write("m.wsa", program(R"(
    include "no"
    include "no"
    end)")),
                        "whitelips")) == "w:missing-include");
  CHECK(findings(OnDisk(folder.write("m.wsa", program(R"(
    include "no"
    say 1
    call x)")),
                        "whitelips")) == "w:missing-include");
  CHECK(findings(OnDisk(folder.write("v.wsa", program(R"(
    include io
    call prints
    exit)")),
                        "voliva"))
            .empty());
  folder.write("b.wsa", program(R"(
    include "a.wsa"
    b: ret)"));
  CHECK(findings(OnDisk(folder.write("a.wsa", program(R"(
    include "b.wsa"
    call b
    end)")))) == "w:cyclic-include");
  CHECK(findings(OnDisk(folder.write("self.wsa", "include self"))) == "w:cyclic-include");
  folder.write("twice.wsa", "x: ret");
  CHECK(findings(OnDisk(folder.write("t.wsa", program(R"(
    include "twice.wsa"
    x: end)")),
                        "whitelips")) == "e:duplicate-label");
}

TEST_CASE("Whitespace: only its own programs are claimed by their content") {
  const auto claimed = [](std::string_view text) {
    return chooseDialect({nullptr, {}, {}, "f.asm", text}).dialect != nullptr;
  };
  CHECK(claimed(program(R"(
    push 72
    outc
    exit
    )")));
  CHECK_FALSE(claimed(program(R"(
    section .text
    global _start
    _start:
     push 1
     call f
     add esp, 4
     ret
    )")));
  CHECK_FALSE(claimed(program(R"(
    f:
     push 1
     push 2
     call g
     jmp f
     ret
    )")));
  CHECK_FALSE(claimed(program(R"(
    push constant 7
    push constant 8
    add
    )")));
  CHECK_FALSE(claimed(program(R"(
    @2
    D=A
    @3
    D=D+A
    @0
    M=D
    )")));
  CHECK_FALSE(claimed(program(R"(
    start: lda #1
     sta $200
     jmp start
     rts
    )")));
  CHECK_FALSE(claimed(program(R"(
    Please add the notes.
    Then print
    them.
    )")));
}

TEST_CASE("Whitespace: a file without a flavour of its own has that of its includer") {
  const ScratchFolder folder;
  const auto plain = folder.write("b.wsa", program(R"(
    label Foo
    valueinteger _MAX 1
    valuestring _s a
    ret
    )"));
  CHECK(findings(OnDisk(folder.write("a.wsa", program(R"(
    include b
    doub
    call Foo
    push _MAX
    pushs _s
    exit)"))))
            .empty());
  CHECK(OnDisk(plain).document()->flavour() == "burghard");

  folder.write("d.wsa", program(R"(
    label Foo
    valueinteger _MAX 1
    doub
    ret
    )"));
  CHECK(findings(OnDisk(folder.write("c.wsa", program(R"(
    include d
    push _MAX
    call Foo
    exit)"))))
            .empty());
  folder.write("f.wsa", "f: push 1 ; ret ; g: ret");
  CHECK(findings(OnDisk(folder.write("e.wsa", program(R"(
    @include "f.wsa"
    call f; call g
    end)"))))
            .empty());
}

TEST_CASE("Whitespace: a macro with many parameters can be called from another file") {
  const ScratchFolder folder;
  folder.write("six.wsa",
               "macro six: jz $label jz $label jz $label jz $label jz $label jz $label $$");
  CHECK(findings(OnDisk(folder.write("a.wsa", program(R"(
    include "six.wsa"
    a: six a a a a a a
    end)")),
                        "whitelips"))
            .empty());
}

TEST_CASE("Whitespace: a local label of a very long parent can be reached from another file") {
  const ScratchFolder folder;
  const std::string stem(300, 'p');
  folder.write("long.wsa", fmt::format(fmt::runtime(program(R"(
    {0}a: .x: ret
    {0}b: .x: ret)")),
                                       stem));
  const OnDisk user(folder.write("a.wsa", fmt::format(fmt::runtime(program(R"(
    include "long.wsa"
    call {}b.x
    end)")),
                                                      stem)),
                    "whitelips");
  CHECK(findings(user).empty());
  CHECK(definedAt(user, 1) == "long.wsa:1");
}

}  // namespace polyasm::test::wsa
