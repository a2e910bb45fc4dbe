#include <doctest/doctest.h>

#include "tests/support/editing.h"

namespace polyasm::test {
namespace {

constexpr Editing kEditing{{"asm-sexp"}};

}  // namespace

TEST_CASE("ASM: references and rename follow scopes") {
  kEditing.expectReferences("(var ⟦x⟧ 1) (set! ⟦write¦‸x⟧ ⟦read¦x⟧) 'x (lambda (x) x)");
  kEditing.expectRename("(function f (‸x) x) (var x 1)", "y", "(function f (y) y) (var x 1)");
  kEditing.expectRefusal("(var y 1) (function f (‸x) (+ x y))", "y", "stand for");
  kEditing.expectRefusal("(function f (‸x y) x)", "y", "collide");
  kEditing.expectRefusal("(var ‸x 1)", "12", "would not be read");
  kEditing.expectRefusal("(‸map f l)", "each", "not defined");
}

TEST_CASE("ASM: hover, completion and signatures") {
  kEditing.expectHover("(‸map f l)", {"(map "});
  kEditing.expectHover("## Doubles.\n(function twice (n) n)\n(‸twice 1)",
                       {"(function twice (n)", "Doubles."});
  kEditing.expectCompletions("(function f (count) ⟦cou‸⟧) (function g (courage) 1)", {"count"},
                             {"courage"});
  kEditing.expectCompletions("(⟦redu‸⟧", {"reduce"});
  kEditing.expectSignature("(function f (a b) a)\n(f 1 ‸", "(f a ⟦b⟧)");
}

TEST_CASE("ASM: quick fixes") {
  kEditing.expectFix("‸(f (g 1)", "(f (g 1))");
  kEditing.expectFix("(f 1‸]", "(f 1)");
  kEditing.expectFix("(f \"‸\\q\")", "(f \"\\\\q\")");
}

TEST_CASE("ASM: structure and formatting") {
  kEditing.expectOutline("(var a 1)\n(package p (function f (x) (var local 1)))", "a p(f)");
  kEditing.expectFolds("⟦comment¦# one\n# two⟧\n⟦(function f (x)\n  ⟦(g x\n     x))⟧⟧");
  kEditing.expectSelections("⟦(f ⟦(g ⟦‸x⟧)⟧ y)⟧ z");
  kEditing.expectCalls("(function a () (b (b)))\n(function ‸b () (c))\n(function c () 1)", "a×2",
                       "c×1");
  kEditing.expectFormatted("(function f (x)\n(g x\nx)) # done\n",
                           "(function f (x)\n  (g x\n     x))  # done\n");
  kEditing.expectFormatted("(f \"a\n      b\"\n   (g", "(f \"a\n      b\"\n   (g");
}

TEST_CASE("ASM: a member is renamed where it is fetched, or not at all") {
  kEditing.expectRename("(package p (function ‸f (x) x))\n((p f) 1)", "g",
                        "(package p (function g (x) x))\n((p g) 1)");
  kEditing.expectRename("(class C {(var ‸v 1)})\n(((C new)) v) (abs v)", "w",
                        "(class C {(var w 1)})\n(((C new)) w) (abs v)");
  kEditing.expectRefusal("(package p (var ‸f 1)) (package q (var f 2)) (p f)", "g", "may fetch");
  kEditing.expectRefusal("(class a (var ‸f 1)) (class b (var f 2))\n(a f)\n(b f)", "g", "line 2");
  kEditing.expectRefusal("(package p (var f 1)) (var ‸f 2) (p f)", "g", "may fetch");
}

}  // namespace polyasm::test
