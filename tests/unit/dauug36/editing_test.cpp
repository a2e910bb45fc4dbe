#include <doctest/doctest.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <string>

#include "analysis/ide/hover.h"
#include "tests/support/editing.h"
#include "tests/support/marked_source.h"

namespace polyasm::test {
namespace {

constexpr Editing kEditing{{"dauug36"}};

/// All that hover says below the definition of the name at the cursor.
std::string commentShownFor(std::string_view marked) {
  const MarkedSource source(marked);
  const auto found = hover(*kEditing.open(source.text), source.cursors.at(0));
  return found ? fmt::format("{}", fmt::join(found->help.notes, "|")) : "no hover";
}

}  // namespace

TEST_CASE("Dauug|36: references follow scopes") {
  kEditing.expectReferences(
      R"(
a::
 unsigned ⟦x⟧
 keep ⟦x⟧
 ⟦write¦‸x⟧ = ⟦read¦x⟧ + 1 ; x
b::
 unsigned x
 x = a::⟦read¦x⟧
)");
}

TEST_CASE("Dauug|36: an assignment is a write, even if its destination is a label") {
  kEditing.expectReferences("⟦l⟧: ⟦write¦‸l⟧ = 1");
}

TEST_CASE("Dauug|36: rename follows scopes") {
  kEditing.expectRename(R"(
f::
 call ‸f
)",
                        "g::", R"(
g::
 call g
)");
  kEditing.expectRename(R"(
a::
‸l: jump l
b::
l: jump l
)",
                        "m", R"(
a::
m: jump m
b::
l: jump l
)");
  kEditing.expectRename(R"(
a::
‸l: jump l
b::
m: jump m
)",
                        "m", R"(
a::
m: jump m
b::
m: jump m
)");
}

TEST_CASE("Dauug|36: rename refuses a name that would change the program") {
  kEditing.expectRefusal(R"(
a::
‸l: jump l
m: jump m
)",
                         "m", "collide");
  kEditing.expectRefusal(R"(
a::
‸l: jump l
b::
 return
a2::
 call b
)",
                         "12", "would not be read");
  kEditing.expectRefusal(R"(
a::
‸l: jump l
 jump b
b::
 return
)",
                         "b", "stand for");
  kEditing.expectRefusal(R"(
a::
 jump ‸nowhere
)",
                         "x", "not defined");
}

TEST_CASE("Dauug|36: hover") {
  kEditing.expectHover("jump ‸<= a", {"<= 0"});
  kEditing.expectHover("jump +‸t a", {"T flag"});
  kEditing.expectHover("x = y ‸lsl z", {"d = x lsl y", "LSL", "user"});
  kEditing.expectHover("x = y ‸+ z", {"Flags"});
  kEditing.expectHover("‸timer x", {"Privileged"});
  kEditing.expectHover("x = ‸clock", {"Date and time", "August 2025"});
  kEditing.expectHover("x = y ‸pvio z", {"removed in August 2025"});
  kEditing.expectHover(R"(
unsigned n ; how many
‸n = 1
)",
                       {"unsigned n", "how many"});
  kEditing.expectHover("x = ‸ff`h", {"255", "377`o", "`t", "one instruction"});
  kEditing.expectHover("x = ‸123456654321`o", {"three instructions"});
  kEditing.expectHover("x = y lsl ‸111111`t", {"left by 1 bit"});
  kEditing.expectHover("; ‸jump", {});
}

TEST_CASE("Dauug|36: hover shows a comment without its marks, and with its own parentheses") {
  CHECK(commentShownFor(R"(
(( Computes f(x) ))
‸f::
)") == "Computes f(x)");
  CHECK(commentShownFor("‸f:: ((( Computes f(g(x)) )))") == "Computes f(g(x))");
  CHECK(commentShownFor("‸f:: ( Computes f((x)) )") == "Computes f((x))");
  CHECK(commentShownFor("‸f:: ; Computes f(x)") == "Computes f(x)");
  CHECK(commentShownFor("‸f:: (Computes a*)") == "Computes a*");
}

TEST_CASE("Dauug|36: hover shows a comment of several lines") {
  CHECK(commentShownFor(R"(
(( Computes f(x)
   (or nearly)
   and then g(x) ))
‸f::
)") == R"(Computes f(x)
(or nearly)
and then g(x))");
  CHECK(commentShownFor(R"(
((
  Computes f(x)
))
‸f::
)") == "Computes f(x)");
}

TEST_CASE("Dauug|36: completion") {
  kEditing.expectCompletions(R"(
a::
 b::‸
b::
 unsigned x
 keep x
)",
                             {"x"});
  kEditing.expectCompletions("x = cloc‸", {"clock"});
  kEditing.expectCompletions("nsle‸", {"nsleep"});
  kEditing.expectCompletions("x = 12`‸", {}, {"lsl"});
  kEditing.expectCompletions(R"(
a::
 ⟦ju‸x⟧
)",
                             {"jump"});
  kEditing.expectCompletions(R"(
a::
 unsigned lot
loop:
 jump ⟦lo‸⟧
b::
lower:
)",
                             {"loop"}, {"lot", "lower"});
  kEditing.expectCompletions(R"(
a::
 unsigned kept lost
 keep kept
b::
 unsigned x
 x = a::‸)",
                             {"kept"}, {"lost", "x"});
}

TEST_CASE("Dauug|36: signature help") { kEditing.expectSignature("cmp a - ‸", "cmp x - ⟦y⟧"); }

TEST_CASE("Dauug|36: quick fixes") {
  kEditing.expectFix("loop: jump ‸lopp", "loop: jump loop");
  kEditing.expectFix("‸retrun", "return");
  kEditing.expectFix("x = ‸FF`h", "x = ff`h");
  kEditing.expectFix("x = 1‸9`o", "x = 19`d");
  kEditing.expectFix(R"(
‸(( note
return
)",
                     R"(
(( note ))
return
)");
  kEditing.expectFix("a::\r\n  ‸x = 1\r\n", "a::\r\n  unsigned x\r\n  x = 1\r\n");
  kEditing.expectFix(R"(
a::
 unsigned x
b::
 a::‸x = 1
)",
                     R"(
a::
 unsigned x
 keep x
b::
 a::x = 1
)");
  kEditing.expectFix("x = y ‸– z", "x = y - z");
}

TEST_CASE("Dauug|36: refactorings") {
  kEditing.expectRefactoring("x = 2‸55", "x = 377`o");
  kEditing.expectRefactoring("⟦x = 1 (a) ((b))⟧", "((( x = 1 (a) ((b)) )))");
}

TEST_CASE("Dauug|36: outline") {
  kEditing.expectOutline(R"(
a::
 unsigned x
l:
 return
b::
m:
)",
                         "a(x l) b(m)");
}

TEST_CASE("Dauug|36: folds") {
  kEditing.expectFolds(R"(
⟦comment¦; one
; two⟧
⟦a::
⟦l:
 return⟧⟧

b::
)");
}

TEST_CASE("Dauug|36: selection ranges") {
  kEditing.expectSelections(R"(
⟦a::
 ⟦x = ⟦‸y⟧ + 1⟧⟧
b::
)");
}

TEST_CASE("Dauug|36: call hierarchy") {
  kEditing.expectCalls(R"(
a::
 call b
 call b
‸b::
 call c
c::
 return
)",
                       "a×2", "c×1");
}

TEST_CASE("Dauug|36: inlay hints") {
  kEditing.expectHints(R"(
x = ff`h⟦= 255¦⟧
x = 7
x = y lsl 111111`t⟦left by 1 bit¦⟧
)");
}

TEST_CASE("Dauug|36: formatting") {
  kEditing.expectFormatted(" a::\r\nx = 1 ; one\r\n\t\txy = 22      ; two  \r\n  l:  \r\n",
                           "a::\r\n\tx = 1    ; one\r\n\txy = 22  ; two  \r\nl:\r\n");
  kEditing.expectFormatted(R"(
a::
  x = 9`o
(( a
      b ))
 return
)",
                           R"(
a::
  x = 9`o
(( a
      b ))
    return
)");
}

}  // namespace polyasm::test
