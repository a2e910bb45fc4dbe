#include <doctest/doctest.h>

#include "analysis/detection/dialect_choice.h"
#include "lexer/text/decode.h"
#include "tests/unit/sexp/reading.h"

namespace polyasm::test {
namespace {}  // namespace

TEST_CASE("ASM: the specification's example of a shebang") {
  kAsm.expectWithHints(R"(#!/bin/asm
(var foo 'bar))");
  CHECK(kAsm.tree("(var foo 'bar)") ==
        "(tuple (symbol name=var) (symbol name=foo) (quote (symbol name=bar)))");
}

TEST_CASE("ASM: the specification's examples of documentation comments") {
  kAsm.expectMeanings(R"(
⟦Documentation¦## This is a documentation comment.⟧
(var a)
⟦Documentation¦#####⟧
(var b)      ⟦Documentation¦##So is this.⟧)");
}

TEST_CASE("ASM: the specification's example of expression comments") {
  kAsm.expectMeanings(R"(
(if (c)
    ⟦DisabledCode¦#⟧⟦DisabledCode¦(⟧⟦DisabledCode¦some⟧ ⟦DisabledCode¦"bug"⟧⟦DisabledCode¦)⟧
    (⟦Function¦fix⟧)
⟦DisabledCode¦#⟧⟦DisabledCode¦else⟧
    (other)))");
}

TEST_CASE("ASM: an expression comment disables its own tokens and no others") {
  kAsm.expectMeanings(R"(
#(@⟦DisabledCode¦k⟧ a #b ⟦DisabledCode¦c⟧ ⟦Documentation¦## note⟧
  ⟦DisabledCode¦d⟧) @⟦Flag¦k⟧ ⟦Variable¦e⟧)");
  kAsm.expectMeanings("(a ⟦DisabledCode¦#⟧⟦None¦)⟧");
  kAsm.expectMeanings("(a #[⟦DisabledCode¦b⟧⟦None¦)⟧");
}

TEST_CASE("ASM: six encodings read alike") {
  using namespace std::string_literals;
  for (const std::string& bytes :
       {"(é)"s, "\xEF\xBB\xBF(é)"s, "\xFE\xFF\0(\0\xE9\0)"s, "\xFF\xFE(\0\xE9\0)\0"s,
        "\0\0\xFE\xFF\0\0\0(\0\0\0\xE9\0\0\0)"s, "\xFF\xFE\0\0(\0\0\0\xE9\0\0\0)\0\0\0"s}) {
    CHECK(kAsm.tree(decodeSource(bytes)) == "(tuple (symbol name=é))");
  }
}

TEST_CASE("ASM: white space, and the end of the source") {
  using namespace std::string_literals;
  CHECK(kAsm.tokens("a\tb\vc\rd\fe f\u00A0g") ==
        "symbol:a symbol:b symbol:c symbol:d symbol:e symbol:f\u00A0g");
  CHECK(kAsm.tokens("a\0b)\n(c"s) == "symbol:a");
  kAsm.expect("⟦error unclosed-bracket¦(⟧a\0)"s);
  kAsm.expect("(a ⟦error unclosed-string¦\"⟧b\0\")"s);
  CHECK(kAsm.tokens("# a\rb\nc") == "comment:# a\rb symbol:c");
}

TEST_CASE("ASM: where a hash starts a comment") {
  CHECK(kAsm.tokens(R"(a##b
a#b a# b
#!x
##x
##
#LINE 1)") ==
        "symbol:a comment:##b symbol:a#b symbol:a comment:# b comment:#!x comment:##x comment:## "
        "prefix:# symbol:LINE number:1=1");
  kAsm.expect("⟦warning non-portable¦#⟧\n⟦warning non-portable¦#⟧\r\n(a)\n#");
  kAsm.expect("⟦warning non-portable¦#⟧\tdropped kept");
  CHECK(kAsm.tree("#\tdropped kept") == "(comment (symbol name=dropped)) (symbol name=kept)");
  kAsm.expect(R"(
# a lone " is fine
(a) #"s" #'a #@k x #(a #b))");
  kAsm.expect("(a ⟦warning non-portable¦#⟧\r b)");
}

TEST_CASE("ASM: prefixes") {
  CHECK(kAsm.tree("' `$x @k @j y a'b a$b") ==
        "(quote (qquote (embed (symbol name=x)))) (tagged keyword=k (tagged keyword=j (symbol "
        "name=y))) (symbol name=a'b) (symbol name=a$b)");
  kAsm.expect(R"(
⟦warning non-portable¦'⟧
a ⟦warning non-portable¦@⟧k
b)");
  kAsm.expect("⟦warning non-portable¦'⟧#a b");
  CHECK(kAsm.tree("'#a b") == "(quote (comment (symbol name=a))) (symbol name=b)");
  kAsm.expect(
      "(a ⟦error missing-operand¦'⟧) (⟦error missing-operand¦@k⟧) (⟦error missing-operand¦#⟧) "
      "⟦error missing-operand¦$⟧");
  kAsm.expect("@⟦error bad-operand¦1⟧ x @⟦error bad-operand¦\"s\"⟧ x @⟦error bad-operand¦(⟧a) x");
}

TEST_CASE("ASM: numbers and what only looks like one") {
  CHECK(kAsm.tokens("007 1. .5 -1_000 +2e3 0x1p4 INF nan") ==
        "number:007=7 number:1.=1 number:.5=0.5 number:-1_000=-1000 number:+2e3=2000 "
        "number:0x1p4=16 number:INF=inf number:nan=nan");
  for (const std::string atom :
       {"+", "-", ".", "1+", "1/2", "1e", "1.2.3", "0x1F", "0b1", "infinity", "1__0", ";", "\\n"})
    CHECK(kAsm.tokens(atom) == "symbol:" + atom);
}

TEST_CASE("ASM: strings") {
  CHECK(kAsm.tokens(R"(a"\\\"\$\x41$b"c)") == R"(symbol:a string:"\\\"\$\x41$b"=\"$A$b symbol:c)");
  kAsm.expect(R"(
(a "one

(two" b))");
  kAsm.expect(R"(
"⟦error bad-escape¦\0⟧ ⟦error bad-escape¦\x⟧ZZ ⟦error bad-escape¦\⟧
")");
  kAsm.expect(R"(
(a (b ⟦error unclosed-string¦"⟧c))
(d))");
}

TEST_CASE("ASM: one wrong bracket gives one message") {
  kAsm.expect("(a)⟦error stray-closer¦)⟧ (b ⟦error stray-closer¦]⟧ c)");
  kAsm.expect("⟦related¦(⟧a⟦error mismatched-closer¦]⟧ (b)");
  kAsm.expect("(a [b⟦error mismatched-closer¦)⟧ (c)");
  kAsm.expect("(a [b⟦error mismatched-closer¦)⟧ c)");
}

TEST_CASE("ASM: a bracket in the first column starts a new form only if a closer is missing") {
  kAsm.expect(R"(
(var a
(unindented)))");
  kAsm.expect(R"(
(ok)
⟦error unclosed-bracket¦(⟧function f (x)
  (g (h x)

(function g (y) y))");
  kAsm.expectDefinition(R"(
(function f (x)
  (‸g (h x)

(function ⟦g⟧ (y) y)
(‸g))");
}

TEST_CASE("ASM: nesting has a limit, and a chain of prefixes is no nesting") {
  kAsm.expect(std::string(1000, '(') + std::string(1000, ')'));
  kAsm.expect(std::string(1000, '(') + "⟦error nesting-too-deep¦[⟧" + std::string(50'000, '(') +
              std::string(50'000, ')') + "]" + std::string(1000, ')') + "\n⟦error stray-closer¦)⟧");
  kAsm.expect(std::string(1000, '(') + "⟦error nesting-too-deep¦(⟧" + std::string(50'000, '('));
  kAsm.expect(std::string(50'000, '\'') + "x");
  std::string nestedComments;
  for (int i = 0; i < 50'000; ++i) nestedComments += "#'";
  kAsm.expectMeanings(nestedComments + "⟦DisabledCode¦x⟧ ⟦Variable¦y⟧");
}

TEST_CASE("ASM: only this Lisp is claimed") {
  const auto claimed = [](std::string_view text, std::string_view path = "f.asm") {
    const Dialect* dialect = chooseDialect({nullptr, {}, {}, path, text}).dialect;
    return dialect != nullptr && dialect->id == "asm-sexp";
  };
  CHECK(claimed("# note\n#(old)\n(var x 1)"));
  CHECK(claimed("(greet 'you)"));
  CHECK(claimed("#!/bin/asm\n(write 1)", "script"));
  CHECK(claimed("(var x 1)\nx"));
  CHECK(claimed("(* 2 3)"));
  CHECK(claimed("# note\r(var x 1)\r"));
  CHECK(claimed("(var a 1))b c"));
  CHECK(claimed("(var defun function)\n(defun f (x) x)"));
  CHECK_FALSE(claimed("(defun f (x) (if x 1 2))"));
  CHECK_FALSE(claimed("(* a comment *)"));
  CHECK_FALSE(claimed("(var x 1)", "f.lisp"));
  CHECK_FALSE(claimed("(LOOP)\n@LOOP\n0;JMP\n"));
  CHECK_FALSE(claimed("(module\n  (func $f))"));
  CHECK_FALSE(claimed("# note\nmain: li $v0, 10\n"));
  CHECK_FALSE(claimed("(c) 1990 somebody\nmov ax, 1\n"));
}

TEST_CASE("ASM: a missing closer is not blamed on an earlier form that is not indented") {
  kAsm.expect(R"(
(function f (x)
(g x)
(h x))

⟦error unclosed-bracket¦(⟧var y (f 1))");
}

}  // namespace polyasm::test
