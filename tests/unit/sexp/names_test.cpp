#include <doctest/doctest.h>
#include <fmt/core.h>

#include "analysis/ide/definition.h"
#include "tests/support/on_disk.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/typing.h"
#include "tests/unit/sexp/reading.h"

namespace polyasm::test {
namespace {

/// A function of four lines that calls another, or itself.
std::string stepFunction(int number, int called) {
  return fmt::format(R"((function step{} (n)
  (if (< n 1)
      (step{} 1)
      n))
)",
                     number, called);
}

}  // namespace

TEST_CASE("ASM: every binding form binds") {
  for (const char* marked :
       {"‸x (var ⟦x⟧)", "(var ⟦x⟧ 1 2) ‸x", "(var (a ⟦x⟧) c) ‸x", "(lambda (a ⟦x⟧) ‸x)",
        "(lambda [⟦x⟧] ‸x)", "(lambda ⟦x⟧ ‸x)", "[a ⟦x⟧ -> a ‸x]", "(function ⟦f⟧ (x) (‸f x)) (‸f)",
        "(function f (⟦x⟧) ‸x)", "(macro m (a @tuple ⟦x⟧) ‸x)", "(macro ⟦m⟧ () 1) (‸m)",
        "(vau (a ⟦env⟧) ‸env)", "(template t (⟦a⟧) (b) ‸a)", "(template t (a) (⟦b⟧) ‸b)",
        "(package ⟦p⟧ (var a)) ‸p", "(package p (var ⟦a⟧) ‸a)", "(class ⟦c⟧ {}) ‸c",
        "(class c {(static var ⟦n⟧ 0) (function f () ‸n)})",
        "(do (if a {(when b (var ⟦x⟧))})) ‸x"}) {
    kAsm.expectDefinition(marked);
  }
}

TEST_CASE("ASM: an alias binds as its special form does") {
  kAsm.expectDefinition("(var defun function) (defun ⟦f⟧ (x) x) (‸f)");
  kAsm.expectDefinition(R"(
(defun f (⟦x⟧) ‸x)
(var defun function))");
}

TEST_CASE("ASM: editing an alias binds its uses again") {
  Typing typing(kAsm, R"(
(var defun function)
(defun f (x) x))");
  const Position use = typing.after("(x) ");
  CHECK(definition(typing.document(), use));
  typing.insert(typing.after("function"), "al");
  CHECK_FALSE(definition(typing.document(), use));
}

TEST_CASE("ASM: what a scope binds ends with it") {
  for (const char* marked :
       {"(lambda (x) x) ‸x", "(scope (var x)) ‸x", "(scoped (var x)) ‸x", "(package p (var x)) ‸x",
        "(class c {(var x)}) ‸x", "(function f () (var x)) ‸x", "[x -> x] ‸x", "[x y] ‸x",
        "(set! x 1) ‸x"}) {
    kAsm.expectDefinition(marked);
  }
}

TEST_CASE("ASM: an inner name shadows an outer one, once it is defined") {
  kAsm.expectDefinition("(var x) (lambda (x) (lambda (⟦x⟧) ‸x))");
  kAsm.expectDefinition("(var ⟦x⟧) (scope ‸x (var x (+ ‸x 1)))");
  kAsm.expectDefinition("(var x) (scope (function f () ‸x) (var ⟦x⟧) ‸x)");
  kAsm.expectDefinition("(var x 1) (var ⟦x⟧ 2) ‸x (var x 3)");
  kAsm.expectDefinition("(var ⟦x⟧) (lambda (var) (var ‸x 1))");
}

TEST_CASE("ASM: a symbol means what it is bound to") {
  kAsm.expectMeanings(R"(
(⟦Keyword¦var⟧ ⟦FunctionDefinition¦first⟧
  (lambda (⟦ParameterDefinition¦a⟧)
    (⟦BuiltinFunction¦rest⟧ ⟦Parameter¦a⟧ ⟦BuiltinConstant¦fnord⟧)))
(⟦Function¦first⟧ @⟦Flag¦while⟧ x '⟦QuotedSymbol¦first⟧)
(set! ⟦VariableWrite¦y⟧ 1))");
}

TEST_CASE("ASM: what is commented out is no item of its form") {
  kAsm.expectDefinition("(#old function #g ⟦f⟧ #(y) (x) x) (‸f)");
  kAsm.expectDefinition("[#-> ⟦x⟧ -> ‸x]");
  kAsm.expectDefinition("#old (var defun #macro function) (defun ⟦f⟧ (x) x) (‸f)");
}

TEST_CASE("ASM: quoted data holds no references") {
  kAsm.expectDefinition("(var x) '‸x '(a ‸x) `(‸x) (quote ‸x) #‸x @‸x 1 \"‸x\"");
  kAsm.expectDefinition("'(var x) #(var x) ‸x");
  kAsm.expectDefinition("(var ⟦x⟧) `(a $‸x $(f ‸x) (embed ‸x)) $‸x");
  kAsm.expectDefinition("(var ⟦x⟧) (macro m (x) `(‸x $x))");
}

TEST_CASE("ASM: an unknown name or a wrong number of arguments is not reported") {
  kAsm.expectWithHints("(nowhere defined) (first 1 2 3)");
}

TEST_CASE("ASM: definition follows imports into files that are not open") {
  const ScratchFolder folder;
  folder.write("lib/deep.asm", R"(
(function far () 1))");
  folder.write("lib/near.asm", R"((import "lib/deep.asm")
(scope (var hidden)))");
  const OnDisk main(folder.write("src/main.asm", R"((import 'lib.near 'imports.sort)
(far) hidden
(macro reload () '(import 'src.main)))"));
  const auto found = definition(*main.document(), {1, 1});
  REQUIRE(found);
  CHECK(found->document->path().ends_with("lib/deep.asm"));
  CHECK(found->target == Range{{1, 10}, {1, 13}});
  CHECK_FALSE(definition(*main.document(), {1, 7}));
  CHECK(main.diagnostics().empty());
}

TEST_CASE("ASM: an import that is not found is a warning") {
  const ScratchFolder folder;
  const auto missing = OnDisk(folder.write("m.asm", "(import 'no.such)")).diagnostics();
  REQUIRE(missing.size() == 1);
  CHECK(show(missing[0]).starts_with("warning missing-include 0:9-0:16"));
}

TEST_CASE("ASM: typing in 100,000 lines redoes only the form that it touches") {
  std::string text;
  for (int i = 0; i < 25'000; ++i) text += stepFunction(i, i);
  Typing typing(kAsm, text);
  typing.expectLocal(typing.after("step12500"), "x", 12);
  typing.expectLocal({0, 0}, "\n", 12);
  for (const char* typed : {"(", ")", "]", "'", "#"})
    typing.expectLocal(typing.after("(< ", 50'000), typed, 12);
}

TEST_CASE("ASM: an edit in a file that is one form costs a few items") {
  std::string text = R"((var later 0)
(package all
)";
  for (int i = 0; i < 25'000; ++i) text += stepFunction(i + 1, i);
  Typing typing(kAsm, text + R"((function last () later)
)
)");
  typing.expectLocal(typing.after("step12500"), "x", 150, 100);
  typing.expectLocal(typing.after("package all"), "x", 150, 100);
  typing.expectLocal({1, 0}, "\n", 150, 100);

  const Position use = typing.after("last () l");
  CHECK(definition(typing.document(), use)->target.start.line == 0);
  CHECK(typing.insert({50'002, 0}, "(var later 1) ").linesParsed <= 150);
  CHECK(definition(typing.document(), use)->target.start.line == 50'002);
}

TEST_CASE("ASM: a long form that is closed early loses the definitions below") {
  std::string text = R"((var x 0)
(package a
)";
  for (int i = 0; i < 40; ++i) text += "  (f 1)\n";
  Typing typing(kAsm, text + R"() (package b c d
  (function g () x)
  (var x 1)
)
)");
  const Position use = typing.after("g () ");
  CHECK(definition(typing.document(), use)->target.start.line == use.line + 1);
  typing.insert(typing.after("() x)"), ")");
  const auto found = definition(typing.document(), use);
  REQUIRE(found);
  CHECK(found->target.start.line == 0);
}

TEST_CASE("ASM: a value is worked out before its name is defined again") {
  kAsm.expectDefinition("(function f (⟦x⟧) (var x (+ ‸x 1)) x)");
  kAsm.expectDefinition("(var x 0) (var ⟦x⟧ 1) (function f () (var x ‸x))");
  kAsm.expectDefinition(R"(
(var ⟦x⟧ 1)
(var x (+ ‸x 1)))");
  kAsm.expectDefinition(R"(
(var x 1)
(var ⟦x⟧ (+ x 1)) ‸x)");
  kAsm.expectDefinition(R"(
(var f 1)
(var ⟦f⟧ (lambda () (‸f))))");
}

}  // namespace polyasm::test
