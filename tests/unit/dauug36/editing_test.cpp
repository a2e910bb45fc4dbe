#include <doctest/doctest.h>

#include "tests/support/editing.h"

namespace polyasm::test {
namespace {

constexpr Editing kEditing{{"dauug36"}};

}  // namespace

TEST_CASE("Dauug|36: references and rename follow scopes") {
  kEditing.expectRename("f::\n call ‸f", "g::", "g::\n call g");
  kEditing.expectReferences(
      "a::\n unsigned ⟦x⟧\n keep ⟦x⟧\n ⟦write¦‸x⟧ = ⟦read¦x⟧ + 1 ; x\nb::\n unsigned x\n x = "
      "a::⟦read¦x⟧");
  kEditing.expectRename("a::\n‸l: jump l\nb::\nl: jump l", "m", "a::\nm: jump m\nb::\nl: jump l");
  kEditing.expectRename("a::\n‸l: jump l\nb::\nm: jump m", "m", "a::\nm: jump m\nb::\nm: jump m");
  kEditing.expectRefusal("a::\n‸l: jump l\nm: jump m", "m", "collide");
  kEditing.expectRefusal("a::\n‸l: jump l\nb::\n return\na2::\n call b", "12", "would not be read");
  kEditing.expectRefusal("a::\n‸l: jump l\n jump b\nb::\n return", "b", "stand for");
  kEditing.expectRefusal("a::\n jump ‸nowhere", "x", "not defined");
}

TEST_CASE("Dauug|36: hover") {
  kEditing.expectHover("jump ‸<= a", {"<= 0"});
  kEditing.expectHover("jump +‸t a", {"T flag"});
  kEditing.expectHover("x = y ‸lsl z", {"d = x lsl y", "LSL", "user"});
  kEditing.expectHover("x = y ‸+ z", {"Flags"});
  kEditing.expectHover("‸timer x", {"Privileged"});
  kEditing.expectHover("unsigned n ; how many\n‸n = 1", {"unsigned n", "how many"});
  kEditing.expectHover("x = ‸ff`h", {"255", "377`o", "`t", "one instruction"});
  kEditing.expectHover("x = ‸123456654321`o", {"three instructions"});
  kEditing.expectHover("x = y lsl ‸111111`t", {"left by 1 bit"});
  kEditing.expectHover("; ‸jump", {});
}

TEST_CASE("Dauug|36: completion and signatures") {
  kEditing.expectCompletions("a::\n b::‸\nb::\n unsigned x\n keep x", {"x"});
  kEditing.expectCompletions("x = 12`‸", {}, {"lsl"});
  kEditing.expectCompletions("a::\n ⟦ju‸x⟧", {"jump"});
  kEditing.expectCompletions("a::\n unsigned lot\nloop:\n jump ⟦lo‸⟧\nb::\nlower:", {"loop"},
                             {"lot", "lower"});
  kEditing.expectCompletions("a::\n unsigned kept lost\n keep kept\nb::\n unsigned x\n x = a::‸",
                             {"kept"}, {"lost", "x"});
  kEditing.expectSignature("cmp a - ‸", "cmp x - ⟦y⟧");
}

TEST_CASE("Dauug|36: quick fixes and refactorings") {
  kEditing.expectFix("loop: jump ‸lopp", "loop: jump loop");
  kEditing.expectFix("‸retrun", "return");
  kEditing.expectFix("x = ‸FF`h", "x = ff`h");
  kEditing.expectFix("x = 1‸9`o", "x = 19`d");
  kEditing.expectFix("‸(( note\nreturn", "(( note ))\nreturn");
  kEditing.expectFix("a::\r\n  ‸x = 1\r\n", "a::\r\n  unsigned x\r\n  x = 1\r\n");
  kEditing.expectFix("a::\n unsigned x\nb::\n a::‸x = 1",
                     "a::\n unsigned x\n keep x\nb::\n a::x = 1");
  kEditing.expectFix("x = y ‸– z", "x = y - z");
  kEditing.expectRefactoring("x = 2‸55", "x = 377`o");
  kEditing.expectRefactoring("⟦x = 1 (a) ((b))⟧", "((( x = 1 (a) ((b)) )))");
}

TEST_CASE("Dauug|36: structure") {
  kEditing.expectOutline("a::\n unsigned x\nl:\n return\nb::\nm:", "a(x l) b(m)");
  kEditing.expectFolds("⟦comment¦; one\n; two⟧\n⟦a::\n⟦l:\n return⟧⟧\n\nb::");
  kEditing.expectSelections("⟦a::\n ⟦x = ⟦‸y⟧ + 1⟧⟧\nb::");
  kEditing.expectCalls("a::\n call b\n call b\n‸b::\n call c\nc::\n return", "a×2", "c×1");
  kEditing.expectHints("x = ff`h⟦= 255¦⟧\nx = 7\nx = y lsl 111111`t⟦left by 1 bit¦⟧");
}

TEST_CASE("Dauug|36: formatting") {
  kEditing.expectFormatted(" a::\r\nx = 1 ; one\r\n\t\txy = 22      ; two  \r\n  l:  \r\n",
                           "a::\r\n\tx = 1    ; one\r\n\txy = 22  ; two  \r\nl:\r\n");
  kEditing.expectFormatted("a::\n  x = 9`o\n(( a\n      b ))\n return",
                           "a::\n  x = 9`o\n(( a\n      b ))\n    return");
}

}  // namespace polyasm::test
