#include <doctest/doctest.h>

#include "tests/support/editing.h"

namespace polyasm::test {
namespace {

constexpr Editing kEditing{{"asm-sexp"}};

}  // namespace

TEST_CASE("ASM: references follow scopes") {
  kEditing.expectReferences("(var ⟦x⟧ 1) (set! ⟦write¦‸x⟧ ⟦read¦x⟧) 'x (lambda (x) x)");
}

TEST_CASE("ASM: rename follows scopes") {
  kEditing.expectRename("(function f (‸x) x) (var x 1)", "y", "(function f (y) y) (var x 1)");
  kEditing.expectRefusal("(var y 1) (function f (‸x) (+ x y))", "y", "stand for");
  kEditing.expectRefusal("(function f (‸x y) x)", "y", "collide");
  kEditing.expectRefusal("(var ‸x 1)", "12", "would not be read");
  kEditing.expectRefusal("(‸map f l)", "each", "not defined");
}

TEST_CASE("ASM: a member is renamed where it is fetched") {
  kEditing.expectRename(R"(
(package p (function ‸f (x) x))
((p f) 1))",
                        "g", R"(
(package p (function g (x) x))
((p g) 1))");
  kEditing.expectRename(R"(
(class C {(var ‸v 1)})
(((C new)) v) (abs v))",
                        "w", R"(
(class C {(var w 1)})
(((C new)) w) (abs v))");
}

TEST_CASE("ASM: rename is refused where a fetch could mean another name") {
  kEditing.expectRefusal("(package p (var ‸f 1)) (package q (var f 2)) (p f)", "g", "may fetch");
  kEditing.expectRefusal(R"((class a (var ‸f 1)) (class b (var f 2))
(a f)
(b f))",
                         "g", "line 2");
  kEditing.expectRefusal("(package p (var f 1)) (var ‸f 2) (p f)", "g", "may fetch");
}

TEST_CASE("ASM: hover") {
  kEditing.expectHover("(‸map f l)", {"(map "});
  kEditing.expectHover(R"(
## Doubles.
(function twice (n) n)
(‸twice 1))",
                       {"(function twice (n)", "Doubles."});
  kEditing.expectHover("#(‸map f l)", {});
}

TEST_CASE("ASM: completion") {
  kEditing.expectCompletions("(function f (count) ⟦cou‸⟧) (function g (courage) 1)", {"count"},
                             {"courage"});
  kEditing.expectCompletions("(⟦redu‸⟧", {"reduce"});
}

TEST_CASE("ASM: signature help") {
  kEditing.expectSignature(R"(
(function f (a b) a)
(f 1 ‸)",
                           "(f a ⟦b⟧)");
  kEditing.expectSignature("(macro m (a @tuple b) a) (m 1 ‸", "(m a ⟦b...⟧)");
}

TEST_CASE("ASM: signature help passes over what is commented out") {
  kEditing.expectSignature("(function f (a #(old) b) a) (f #(0) 1 ‸", "(f a ⟦b⟧)");
}

TEST_CASE("ASM: quick fixes") {
  kEditing.expectFix("‸(f (g 1)", "(f (g 1))");
  kEditing.expectFix("(f 1‸]", "(f 1)");
  kEditing.expectFix("(f '[{1‸)", "(f '[{1}])");
  kEditing.expectFix("(f \"‸\\q\")", "(f \"\\\\q\")");
}

TEST_CASE("ASM: the outline") {
  kEditing.expectOutline(R"(
(var a 1)
(package p (function f (x) (var local 1))))",
                         "a p(f)");
}

TEST_CASE("ASM: folds") {
  kEditing.expectFolds(R"(
⟦comment¦# one
# two⟧
⟦(function f (x)
  ⟦(g x
     x))⟧⟧)");
}

TEST_CASE("ASM: selection ranges") { kEditing.expectSelections("⟦(f ⟦(g ⟦‸x⟧)⟧ y)⟧ z"); }

TEST_CASE("ASM: the call hierarchy") {
  kEditing.expectCalls(R"(
(function a () (b (b)))
(function ‸b () (c))
(function c () 1))",
                       "a×2", "c×1");
}

TEST_CASE("ASM: formatting indents bodies and aligns arguments") {
  kEditing.expectFormatted(R"((function f (x)
(g x
x)) # done
)",
                           R"((function f (x)
  (g x
     x))  # done
)");
}

TEST_CASE("ASM: formatting leaves the inside of a string alone") {
  const std::string_view text = R"((f "a
      b"
   (g)";
  kEditing.expectFormatted(text, text);
}

}  // namespace polyasm::test
