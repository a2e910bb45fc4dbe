#include <doctest/doctest.h>
#include <fmt/core.h>

#include "tests/unit/whitespace/flavours.h"

namespace polyasm::test::wsa {

TEST_CASE("Whitespace: labels are text") {
  for (const std::string name : {"0110", "4a00", "end", "1-a", "a(b)", "3slide", "grüezi"}) {
    kInferred.expectWithHints(fmt::format(fmt::runtime(program(R"(
    {0}: jz {0}
    end)")),
                                          name));
    kInferred.expectDefinition(fmt::format(fmt::runtime(program(R"(
    label ⟦{0}⟧
    jmp ‸{0}; note it)")),
                                           name));
  }
  kInferred.expectDefinition("⟦a⟧: jmp ‸\"a\"");
  kInferred.expectMeanings("⟦LabelDefinition¦end⟧: ⟦Instruction¦jz⟧ ⟦Label¦end⟧ ⟦Instruction¦end⟧");
}

TEST_CASE("Whitespace: a sigil defines a label") {
  kInferred.expectDefinition(program(R"(
    ⟦@l⟧
    jmp ‸@l
    jmp ‸%l
    jmp ‸l)"));
  kInferred.expectDefinition(program(R"(
    ⟦.l⟧
    jmp ‸.l
    jmp ‸l)"));
  kInferred.expectDefinition(program(R"(
    ⟦label_l⟧
    jmp ‸label_l
    jmp ‸l)"));
}

TEST_CASE("Whitespace: an undefined label is an error only in a whole program") {
  kInferred.expect(program(R"(
    jmp ⟦error undefined-label¦x⟧
    end)"));
  kInferred.expect(program(R"(
    jmp ⟦warning undefined-label¦x⟧
    ret)"));
  kGeneric.expect("jmp ⟦error undefined-label¦x⟧");
  as("respace").expect(program(R"(
    jmp ⟦warning undefined-label¦x⟧
    end)"));
  as("esotope").expect(program(R"(
    jmp ⟦warning undefined-label¦x⟧
    halt)"));
}

TEST_CASE("Whitespace: a label is defined once, but for macros and branches") {
  kInferred.expect(program(R"(
    ⟦related¦a⟧:
    label ⟦error duplicate-label¦a⟧)"));
  kInferred.expect(program(R"(
    ifoption x
    label a
    elseoption
    label a
    endoption
    macro m: a: $$)"));
  as("wconrad").expect(program(R"(
    1:
    label ⟦warning duplicate-label¦01⟧)"));
}

TEST_CASE("Whitespace: an unused label gets a hint") {
  kInferred.expect("⟦hint unused-label¦a⟧: b: jmp b end");
}

TEST_CASE("Whitespace: each flavour compares labels in its own way") {
  kInferred.expect("Loop: 01: jmp ⟦warning inexact-label¦loop⟧ jmp ⟦warning inexact-label¦1⟧ end");
  kInferred.expectDefinition("⟦Loop⟧: jmp ‸LOOP");
  as("burghard").expectWithHints(program(R"(
    label Loop
    jump LOOP
    valueinteger _N 1
    push _n)"));
  as("wconrad").expectWithHints(program(R"(
    01:
    jump 1)"));
  as("censoredusername").expect(program(R"(
    Loop:
    jmp ⟦error undefined-label¦loop⟧)"));
  as("censoredusername").expectDefinition(program(R"(
    ⟦_01100001⟧:
    jmp ‸a)"));
}

TEST_CASE("Whitespace: a dot makes a label local in some flavours") {
  for (const Reading& reading : {kGeneric, as("whitelips"), as("respace")}) {
    reading.expect(program(R"(
    a:
    .x:
    b:
    .x:
    ⟦error duplicate-label¦.x⟧:)"));
    reading.expectDefinition(program(R"(
    a:
    .x:
    b:
    jmp ‸.x
    ⟦.x⟧:
    c:
    jmp b.‸x)"));
    reading.expectDefinition(program(R"(
    ⟦a⟧:
    .x:
    b:
    jmp ‸a.x)"));
  }
  kGeneric.expectWithHints(program(R"(
    a: .x: jmp a
    b: jmp .x jmp b)"));
  as("whitelips").expect(program(R"(
    a: .x:
    b: jmp ⟦error out-of-scope¦.x⟧)"));
  as("rdebath").expect(program(R"(
    a:
    .x:
    b:
    ⟦error duplicate-label¦.x⟧:)"));
}

TEST_CASE("Whitespace: variables and constants") {
  as("burghard").expectDefinition(program(R"(
    valueinteger _v 1
    valueinteger ⟦_v⟧ 2
    valuestring _v a
    push ‸_v
    valueinteger _v 3)"));
  as("burghard").expectDefinition(program(R"(
    valuestring ⟦_v⟧ a
    valueinteger _v 2
    pushs ‸_v)"));
  as("voliva").expectDefinition(program(R"(
    valuestring _v a
    valueinteger ⟦_v⟧ 2
    add ‸_v)"));
  as("burghard").expect(program(R"(
    push ⟦error use-before-declaration¦_v⟧
    valueinteger _v 1)"));
  as("littlebughunter").expectDefinition(program(R"(
    push ⟦&v⟧
    push ‸*v)"));
  kInferred.expectDefinition(program(R"(
    define ⟦N⟧ 1
    push ‸N add ‸N)"));
  kInferred.expectWithHints(program(R"(
    define GO there
    jmp GO
    there: end)"));
}

TEST_CASE("Whitespace: a Whitelips macro takes an argument for each parameter") {
  const Reading whitelips = as("whitelips");
  const std::string macros = program(R"(
    macro at: push $number jz $label $$
    macro push: $string drop $$
    macro go: jmp $$
    )");
  CHECK(statements(macros + "l: at 1 l push \"a\" push 1 go l", whitelips)
            .ends_with("label, call-macro 1, call-macro \"a\", push 1, call-macro"));
  whitelips.expect(macros + program(R"(
    l: go l
    ⟦error missing-operand¦at⟧ 1)"));
  whitelips.expectDefinition(program(R"(
    macro m: $$
    macro ⟦m⟧: dup $$
    ‸m
    macro m: $$)"));
  whitelips.expect(program(R"(
    ⟦error use-before-declaration¦m⟧
    macro m: $$)"));
  whitelips.expectDefinition(program(R"(
    macro a: $1: jmp $1 $$
    macro b: ⟦$1⟧: jmp ‸$1 $$)"));
}

TEST_CASE("Whitespace: Lime macros") {
  as("lime").expectDefinition(program(R"(
    macro ⟦N⟧
    [ 5 ]
    push ‸N)"));
  as("lime").expect(program(R"(
    macro m [dup
    add] m
    macro ⟦error duplicate-macro¦m⟧ [])"));
}

TEST_CASE("Whitespace: Respace macros") {
  as("respace").expectDefinition(program(R"(
    @define ⟦say⟧(s) push s; call out
    ‸say("a"); end
    out: ret)"));
  as("respace").expectWithHints(program(R"(
    @ifdef X
    @define f(s) call out
    @else
    @define f(s)
    @endif
    f(1)
    out: ret)"));
}

TEST_CASE("Whitespace: what is opened must be closed, and the reverse") {
  kInferred.expect(program(R"(
    ⟦error unclosed-block¦macro m⟧: push $number
    macro n: dup $$
    m 1 n)"));
  kInferred.expect("⟦error unclosed-block¦macro m⟧ [ dup");
  kInferred.expect(program(R"(
    dup ⟦error stray-closer¦$$⟧
    ⟦error missing-operand¦macro⟧)"));
  kInferred.expect(program(R"(
    ifoption a
    endoption
    ⟦error unclosed-block¦ifoption⟧ b
    ifoption c
    endoption)"));
  kInferred.expect(program(R"(
    ifoption a
    endoption
    ⟦error stray-closer¦elseoption⟧
    endoption
    ⟦error stray-closer¦@endif⟧)"));
}

TEST_CASE("Whitespace: an unknown way to define a label draws one message") {
  for (const std::string line :
       {"⟦warning unknown-mnemonic¦lable⟧ a", "⟦warning unknown-mnemonic¦[a]⟧", ":a"}) {
    kInferred.expect("jz a\n" + line + "\nend");
  }
  kInferred.expectWithHints(program(R"(
    jz :a
    :a
    it's:
    jmp it's
    end)"));
}

TEST_CASE("Whitespace: a bracket does not start a target") {
  kInferred.expect("⟦error missing-operand¦jmp⟧(a)");
}

TEST_CASE("Whitespace: a macro is no label") {
  as("whitelips").expect(program(R"(
    macro m: dup $$
    jmp ⟦error undefined-label¦m⟧)"));
}

TEST_CASE("Whitespace: a macro may have any number of parameters") {
  for (const int count : {6, 1000}) {
    std::string body;
    std::string arguments;
    for (int i = 0; i < count; ++i) {
      body += " jz $label";
      arguments += " a";
    }
    const std::string header = "a: macro m:" + body + " $$\n";
    as("whitelips").expect(fmt::format("{}m{}", header, arguments));
    as("whitelips").expect(header + "⟦error missing-operand¦m⟧" + arguments.substr(2));
  }
}

TEST_CASE("Whitespace: parents that differ only after 256 characters have their own local labels") {
  const std::string stem(300, 'p');
  kGeneric.expect(fmt::format(fmt::runtime(program(R"(
    {0}a:
    .x:
    {0}b:
    .x:
    ⟦error duplicate-label¦.x⟧:)")),
                              stem));
  kGeneric.expectDefinition(fmt::format(fmt::runtime(program(R"(
    {0}a:
    .x:
    {0}b:
    ⟦.x⟧:
    jmp ‸.x
    c: jmp {0}b.‸x)")),
                                        stem));
  as("whitelips")
      .expect(fmt::format(fmt::runtime(program(R"(
    {0}a:
    .x:
    {0}b: jmp ⟦error out-of-scope¦.x⟧)")),
                          stem));
}

TEST_CASE("Whitespace: local labels hold no copy of a huge parent's name") {
  constexpr size_t kParentBytes = 100'000;
  std::string text = std::string(kParentBytes, 'p') + ":\n";
  for (int i = 0; i < 500; ++i) text += fmt::format(".l{0}: jmp .l{0}\n", i);
  const auto document = kGeneric.open(text);
  size_t stored = 0;
  document->names().forEachEntry([&](NameId id) { stored += document->names()[id].text().size(); });
  CHECK(stored < 2 * kParentBytes);
  CHECK_FALSE(draws(*document, Severity::Warning));
}

TEST_CASE("Whitespace: a conditional is unclosed even if its else is on the same line") {
  kInferred.expect("⟦error unclosed-block¦ifoption⟧ a elseoption");
}

}  // namespace polyasm::test::wsa
