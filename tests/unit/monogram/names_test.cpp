#include <doctest/doctest.h>
#include <fmt/core.h>

#include "analysis/ide/definition.h"
#include "tests/support/typing.h"
#include "tests/unit/monogram/shape.h"

namespace polyasm::test::monogram {

TEST_CASE("Monogram: a closer, label or end tag leads to its opener") {
  kMonogram.expectDefinition("if x: ⟦if⟧ a‸: b ‸else-‸if c ‸then: d ‸end‸if endif");
  kMonogram.expectDefinition("⟦go⟧! a ‸to: b");
  kMonogram.expectDefinition("<a><⟦a⟧></‸a></a>");
  kMonogram.expectDefinition("<⟦a⟧></‸_>");
}

TEST_CASE("Monogram: a name leads to the nearest binding") {
  for (const char* marked : {R"(
⟦x⟧ := 1
x := ‸x + 1)",
                             R"(
⟦x⟧ := 1
let x = ‸x + 1: x endlet)",
                             R"(
x := 1
let ⟦x⟧ = x + 1: ‸x endlet)",
                             R"(
f := 1
⟦f⟧ := fn(n): ‸f(n) endfn)",
                             R"(
⟦x⟧ := 1
fn x: x endfn
‸x)",
                             "fn ⟦x⟧: ‸x endfn",
                             "def a.m(⟦x⟧): ‸x enddef",
                             "‸f(1) def ⟦f⟧(x): ‸f(x) enddef",
                             "x := 1 def f(⟦x⟧, y): ‸x + \"\\(‸x)\" enddef",
                             "function ⟦f⟧(n) => ‸f(n) endfunction",
                             "fn(⟦x⟧): ‸x endfn",
                             R"(
let a = 1
  ⟦b⟧ = 2
in: ‸b endlet)",
                             R"(
let! ⟦x⟧ = 1
‸x)",
                             R"(
let ⟦x⟧ = 1
‸x)",
                             "⟦x⟧ := 1 def f(y): ‸x enddef",
                             R"(
x := 1 def f(y): if y: ⟦x⟧ := 2 endif
‸x enddef)",
                             "⟦xz⟧ := 1 ‸x\\_z",
                             R"(
def! ⟦f⟧(x) {x}
‸f)",
                             "def f(x): x enddef ‸x",
                             "let x = 1 in: x endlet ‸x",
                             "if f(x): ‸x endif ‸f",
                             "x := 1 a.‸x \"‸x\""}) {
    kMonogram.expectDefinition(marked);
  }
}

TEST_CASE("Monogram: a bad character does not hide the parameters after it") {
  kMonogram.expectDefinition("def f§(⟦x⟧): ‸x enddef");
}

TEST_CASE("Monogram: an undefined name is not reported") {
  kMonogram.expectWithHints("nowhere(defined)");
}

TEST_CASE("Monogram: a name has the meaning of its definition") {
  kMonogram.expectMeanings(
      "⟦Keyword¦def⟧ ⟦FunctionDefinition¦f⟧(⟦ParameterDefinition¦x⟧): ⟦Parameter¦x⟧.⟦Property¦y⟧ + "
      "⟦Function¦g⟧(⟦Variable¦z⟧) ⟦Keyword¦enddef⟧");
}

TEST_CASE("Monogram: typing in 100,000 lines redoes only the form that it touches") {
  std::string text;
  for (int i = 0; i < 20'000; ++i)
    text += fmt::format(R"(def step{0}(n):
  if n < 1:
    step{0}(n)
  endif
enddef
)",
                        i);
  Typing typing(kMonogram, text);
  typing.expectLocal(typing.after("step10000"), "x", 20);
  typing.expectLocal({0, 0}, "\n", 20);
  for (const char* typed : {"(", ")", "\"", "if ", "def ", "else: ", "+"})
    typing.expectLocal(typing.after("    ", 50'000), typed, 20);
}

TEST_CASE("Monogram: an edit in a file that is one form costs a few items") {
  std::string text = R"(later := 0
class All:
)";
  for (int i = 0; i < 20'000; ++i)
    text += fmt::format(R"(def step{}(n):
  if n < 1 then:
    step{}(n)
  endif
enddef
)",
                        i + 1, i);
  Typing typing(kMonogram, text + R"(print(later)
endclass
)");
  typing.expectLocal(typing.after("step10000"), "x", 150, 100);
  typing.expectLocal(typing.after("class All"), "x", 150, 100);
  typing.expectLocal({1, 0}, "\n", 150, 100);

  const Position use = typing.after("print(l");
  CHECK(definition(typing.document(), use)->target.start.line == 0);
  CHECK(typing.insert({50'002, 0}, "later := 1\n").linesParsed <= 150);
  CHECK(definition(typing.document(), {use.line + 1, use.column})->target.start.line == 50'002);
}

}  // namespace polyasm::test::monogram
