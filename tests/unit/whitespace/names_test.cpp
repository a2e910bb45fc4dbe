#include <doctest/doctest.h>
#include <fmt/core.h>

#include "tests/unit/whitespace/flavours.h"

namespace polyasm::test::whitespace {

TEST_CASE("Whitespace: labels are text") {
  for (const std::string name : {"0110", "4a00", "end", "1-a", "a(b)", "3slide", "grüezi"}) {
    kInferred.expectWithHints(fmt::format("{0}: jz {0}\nend", name));
    kInferred.expectDefinition(fmt::format("label ⟦{0}⟧\njmp ‸{0}; note it", name));
  }
  kInferred.expectDefinition("⟦a⟧: jmp ‸\"a\"");
  kInferred.expectStyles("⟦LabelDefinition¦end⟧: ⟦Instruction¦jz⟧ ⟦Label¦end⟧ ⟦Instruction¦end⟧");
}

TEST_CASE("Whitespace: a sigil defines a label") {
  kInferred.expectDefinition("⟦@l⟧\njmp ‸@l\njmp ‸%l\njmp ‸l");
  kInferred.expectDefinition("⟦.l⟧\njmp ‸.l\njmp ‸l");
  kInferred.expectDefinition("⟦label_l⟧\njmp ‸label_l\njmp ‸l");
}

TEST_CASE("Whitespace: an undefined label is an error only in a whole program") {
  kInferred.expect("jmp ⟦error undefined-label¦x⟧\nend");
  kInferred.expect("jmp ⟦warning undefined-label¦x⟧\nret");
  kGeneric.expect("jmp ⟦error undefined-label¦x⟧");
  as("respace").expect("jmp ⟦warning undefined-label¦x⟧\nend");
  as("esotope").expect("jmp ⟦warning undefined-label¦x⟧\nhalt");
}

TEST_CASE("Whitespace: a label is defined once, but for macros and branches") {
  kInferred.expect("⟦related¦a⟧:\nlabel ⟦error duplicate-label¦a⟧");
  kInferred.expect("ifoption x\nlabel a\nelseoption\nlabel a\nendoption\nmacro m: a: $$");
  as("wconrad").expect("1:\nlabel ⟦warning duplicate-label¦01⟧");
  kInferred.expect("⟦hint unused-label¦a⟧: b: jmp b");
}

TEST_CASE("Whitespace: each flavour compares labels in its own way") {
  kInferred.expect("Loop: 01: jmp ⟦warning inexact-label¦loop⟧ jmp ⟦warning inexact-label¦1⟧ end");
  kInferred.expectDefinition("⟦Loop⟧: jmp ‸LOOP");
  as("burghard").expectWithHints("label Loop\njump LOOP\nvalueinteger _N 1\npush _n");
  as("wconrad").expectWithHints("01:\njump 1");
  as("censoredusername").expect("Loop:\njmp ⟦error undefined-label¦loop⟧");
  as("censoredusername").expectDefinition("⟦_01100001⟧:\njmp ‸a");
}

TEST_CASE("Whitespace: a dot makes a label local in some flavours") {
  for (const Reading& reading : {kGeneric, as("whitelips"), as("respace")}) {
    reading.expect("a:\n.x:\nb:\n.x:\n⟦error duplicate-label¦.x⟧:");
    reading.expectDefinition("a:\n.x:\nb:\njmp ‸.x\n⟦.x⟧:\nc:\njmp b.‸x");
    reading.expectDefinition("⟦a⟧:\n.x:\nb:\njmp ‸a.x");
  }
  kGeneric.expectWithHints("a: .x: jmp a\nb: jmp .x jmp b");
  as("whitelips").expect("a: .x:\nb: jmp ⟦error out-of-scope¦.x⟧");
  as("rdebath").expect("a:\n.x:\nb:\n⟦error duplicate-label¦.x⟧:");
}

TEST_CASE("Whitespace: variables and constants") {
  as("burghard")
      .expectDefinition(
          "valueinteger _v 1\nvalueinteger ⟦_v⟧ 2\nvaluestring _v a\npush ‸_v\nvalueinteger _v 3");
  as("burghard").expectDefinition("valuestring ⟦_v⟧ a\nvalueinteger _v 2\npushs ‸_v");
  as("voliva").expectDefinition("valuestring _v a\nvalueinteger ⟦_v⟧ 2\nadd ‸_v");
  as("burghard").expect("push ⟦error use-before-declaration¦_v⟧\nvalueinteger _v 1");
  as("littlebughunter").expectDefinition("push ⟦&v⟧\npush ‸*v");
  kInferred.expectDefinition("define ⟦N⟧ 1\npush ‸N add ‸N");
  kInferred.expectWithHints("define GO there\njmp GO\nthere: end");
}

TEST_CASE("Whitespace: a Whitelips macro takes an argument for each parameter") {
  const Reading whitelips = as("whitelips");
  const std::string macros =
      "macro at: push $number jz $label $$\nmacro push: $string drop $$\nmacro go: jmp $$\n";
  CHECK(statements(macros + "l: at 1 l push \"a\" push 1 go l", whitelips)
            .ends_with("label, call-macro 1, call-macro \"a\", push 1, call-macro"));
  whitelips.expect(macros + "l: go l\n⟦error missing-operand¦at⟧ 1");
  whitelips.expectDefinition("macro m: $$\nmacro ⟦m⟧: dup $$\n‸m\nmacro m: $$");
  whitelips.expect("⟦error use-before-declaration¦m⟧\nmacro m: $$");
  whitelips.expectDefinition("macro a: $1: jmp $1 $$\nmacro b: ⟦$1⟧: jmp ‸$1 $$");
}

TEST_CASE("Whitespace: Lime and Respace macros") {
  as("lime").expectDefinition("macro ⟦N⟧\n[ 5 ]\npush ‸N");
  as("lime").expect("macro m [dup\nadd] m\nmacro ⟦error duplicate-macro¦m⟧ []");
  as("respace").expectDefinition("@define ⟦say⟧(s) push s; call out\n‸say(\"a\"); end\nout: ret");
  as("respace").expectWithHints(
      "@ifdef X\n@define f(s) call out\n@else\n@define f(s)\n@endif\nf(1)\nout: ret");
}

TEST_CASE("Whitespace: what is opened must be closed, and the reverse") {
  kInferred.expect("⟦error unclosed-block¦macro m⟧: push $number\nmacro n: dup $$\nm 1 n");
  kInferred.expect("⟦error unclosed-block¦macro m⟧ [ dup");
  kInferred.expect("dup ⟦error stray-closer¦$$⟧\n⟦error missing-operand¦macro⟧");
  kInferred.expect(
      "ifoption a\nendoption\n⟦error unclosed-block¦ifoption⟧ b\nifoption c\nendoption");
  kInferred.expect(
      "ifoption a\nendoption\n⟦error stray-closer¦elseoption⟧\nendoption\n⟦error "
      "stray-closer¦@endif⟧");
}

TEST_CASE("Whitespace: an unknown way to define a label draws one message") {
  for (const std::string line :
       {"⟦warning unknown-mnemonic¦lable⟧ a", "⟦warning unknown-mnemonic¦[a]⟧", ":a"}) {
    kInferred.expect("jz a\n" + line + "\nend");
  }
  kInferred.expectWithHints("jz :a\n:a\nit's:\njmp it's\nend");
  kInferred.expect("⟦error missing-operand¦jmp⟧(a)");
}

TEST_CASE("Whitespace: a macro is no label") {
  as("whitelips").expect("macro m: dup $$\njmp ⟦error undefined-label¦m⟧");
}

}  // namespace polyasm::test::whitespace
