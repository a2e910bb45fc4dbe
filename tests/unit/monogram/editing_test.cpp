#include <doctest/doctest.h>

#include "tests/support/editing.h"

namespace polyasm::test {
namespace {

constexpr Editing kEditing{{"monogram"}};

}  // namespace

TEST_CASE("Monogram: references and rename, of names and of forms") {
  kEditing.expectRename("for ‸i in: xs do: f(i) endfor i", "j", "for j in: xs do: f(j) endfor i");
  kEditing.expectReferences("⟦x⟧ := 1\n⟦write¦‸x⟧ = \"\\(⟦read¦x⟧)\"\ndef f(x): x enddef");
  kEditing.expectReferences(
      "⟦neither¦‸if⟧ a ⟦neither¦then⟧: b ⟦neither¦else⟧: if c: d endif ⟦neither¦endif⟧");
  kEditing.expectRename("def f(‸x): x enddef x", "y", "def f(y): y enddef x");
  kEditing.expectRename("‸if a: b else-if c: d endif", "when", "when a: b else-when c: d endwhen");
  kEditing.expectRename("‸def f(x): x enddef", "to", "to f(x): x endto");
  kEditing.expectRefusal("‸if a: b endif", "b", "would change");
  kEditing.expectRename("<‸a>1</a>", "b", "<b>1</b>");
  kEditing.expectRefusal("def f(‸x): x + y enddef", "y", "stand for");
  kEditing.expectRefusal("def f(‸x): x enddef", "def", "would");
}

TEST_CASE("Monogram: hover, completion and signatures") {
  kEditing.expectHover("a ‸- b + c", {"a - (b + c)"});
  kEditing.expectHover("‸0x1.1e2", {"272"});
  kEditing.expectHover("# Doubles.\ndef twice(n): n enddef\n‸twice(1)",
                       {"def twice(n)", "Doubles."});
  kEditing.expectCompletions("while x:\n  y\n⟦e‸⟧", {"endwhile"});
  kEditing.expectCompletions("def f(count): ⟦cou‸⟧ enddef def g(courage): 1 enddef", {"count"},
                             {"courage"});
  kEditing.expectCompletions("<item>1</‸", {"item"});
  kEditing.expectSignature("def f(a, b): a enddef\nf(1, ‸", "f(a, ⟦b⟧)");
}

TEST_CASE("Monogram: quick fixes and refactorings") {
  kEditing.expectFix("‸“a”", "\"a\"");
  kEditing.expectFix("0b10‸2", "0o102");
  kEditing.expectFix("0x‸ff", "0xFF");
  kEditing.expectFix("f‸(a", "f(a)");
  kEditing.expectFix("if a then: 1 ‸else:-1 endif", "if a then: 1 else: -1 endif");
  kEditing.expectFix("‸“a\"", "\"a\"");
  kEditing.expectRefactoring("2‸55", "0xFF");
}

TEST_CASE("Monogram: structure and formatting") {
  kEditing.expectOutline("x := 1\nclass C:\n  def m(a): a enddef\nendclass", "x C(m)");
  kEditing.expectFolds("⟦def f(x):\n  ⟦[1,\n   2]⟧⟧\nenddef");
  kEditing.expectSelections("⟦f(⟦⟦‸a⟧ + b⟧, c)⟧ d");
  kEditing.expectCalls("def a(): b(b()) enddef\ndef ‸b(): c() enddef\ndef c(): 1 enddef", "a×2",
                       "c×1");
  kEditing.expectHints("0xFF⟦= 255¦⟧ + 7");
  kEditing.expectFormatted("if a:\nb # one\n   else:\nc\n  endif\n",
                           "if a:\n    b  # one\nelse:\n    c\nendif\n");
}

}  // namespace polyasm::test
