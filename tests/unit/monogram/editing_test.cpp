#include <doctest/doctest.h>

#include "tests/support/editing.h"

namespace polyasm::test {
namespace {

constexpr Editing kEditing{{"monogram"}};

}  // namespace

TEST_CASE("Monogram: references of names and of forms") {
  kEditing.expectReferences(R"mg(
⟦x⟧ := 1
⟦write¦‸x⟧ = "\(⟦read¦x⟧)"
def f(x): x enddef)mg");
  kEditing.expectReferences(
      "⟦neither¦‸if⟧ a ⟦neither¦then⟧: b ⟦neither¦else⟧: if c: d endif ⟦neither¦endif⟧");
}

TEST_CASE("Monogram: renaming a name, a form or an element") {
  kEditing.expectRename("for ‸i in: xs do: f(i) endfor i", "j", "for j in: xs do: f(j) endfor i");
  kEditing.expectRename("def f(‸x): x enddef x", "y", "def f(y): y enddef x");
  kEditing.expectRename("‸if a: b else-if c: d endif", "when", "when a: b else-when c: d endwhen");
  kEditing.expectRename("‸def f(x): x enddef", "to", "to f(x): x endto");
  kEditing.expectRefusal("‸if a: b endif", "b", "would change");
  kEditing.expectRename("<‸a>1</a>", "b", "<b>1</b>");
  kEditing.expectRefusal("def f(‸x): x + y enddef", "y", "stand for");
  kEditing.expectRefusal("def f(‸x): x enddef", "def", "would");
}

TEST_CASE("Monogram: hover") {
  kEditing.expectHover("a ‸- b + c", {"a - (b + c)"});
  kEditing.expectHover("‸0x1.1e2", {"272"});
  kEditing.expectHover(R"(
# Doubles.
def twice(n): n enddef
‸twice(1))",
                       {"def twice(n)", "Doubles."});
}

TEST_CASE("Monogram: completion") {
  kEditing.expectCompletions(R"(
while x:
  y
⟦e‸⟧)",
                             {"endwhile"});
  kEditing.expectCompletions("def f(count): ⟦cou‸⟧ enddef def g(courage): 1 enddef", {"count"},
                             {"courage"});
  kEditing.expectCompletions("<item>1</‸", {"item"});
}

TEST_CASE("Monogram: signature help") {
  kEditing.expectSignature(R"(
def f(a, b): a enddef
f(1, ‸)",
                           "f(a, ⟦b⟧)");
}

TEST_CASE("Monogram: quick fixes") {
  kEditing.expectFix("‸“a”", "\"a\"");
  kEditing.expectFix("0b10‸2", "0o102");
  kEditing.expectFix("0x‸ff", "0xFF");
  kEditing.expectFix("f‸(a", "f(a)");
  kEditing.expectFix("if a then: 1 ‸else:-1 endif", "if a then: 1 else: -1 endif");
  kEditing.expectFix("‸“a\"", "\"a\"");
}

TEST_CASE("Monogram: a number can be rewritten in another radix") {
  kEditing.expectRefactoring("2‸55", "0xFF");
}

TEST_CASE("Monogram: outline") {
  kEditing.expectOutline(R"(
x := 1
class C:
  def m(a): a enddef
endclass)",
                         "x C(m)");
}

TEST_CASE("Monogram: folds") {
  kEditing.expectFolds(R"(
⟦def f(x):
  ⟦[1,
   2]⟧⟧
enddef)");
  kEditing.expectFolds(R"(
⟦<a
=/⟧)");
}

TEST_CASE("Monogram: selection ranges") { kEditing.expectSelections("⟦f(⟦⟦‸a⟧ + b⟧, c)⟧ d"); }

TEST_CASE("Monogram: call hierarchy") {
  kEditing.expectCalls(R"(
def a(): b(b()) enddef
def ‸b(): c() enddef
def c(): 1 enddef)",
                       "a×2", "c×1");
}

TEST_CASE("Monogram: inlay hints") { kEditing.expectHints("0xFF⟦= 255¦⟧ + 7"); }

TEST_CASE("Monogram: formatting") {
  kEditing.expectFormatted(R"(if a:
b # one
   else:
c
  endif
)",
                           R"(if a:
    b  # one
else:
    c
endif
)");
}

}  // namespace polyasm::test
