#include <doctest/doctest.h>

#include "tests/unit/sexp/reading.h"

namespace polyasm::test {
namespace {}  // namespace

TEST_CASE("ASM: the indentation shows which bracket lacks its closer") {
  kAsm.expect(R"(
(function f (x)
  ⟦error unclosed-bracket¦(⟧when x
    (g x⟦related¦)⟧
  (h x)))");
  kAsm.expect(R"(
(function f (x)
  {⟦error unclosed-bracket¦(⟧var y (g x)
   (h y)}))");
}

TEST_CASE("ASM: the indentation shows which bracket is one too many, or lacks its opener") {
  kAsm.expect(R"(
(function f (x)
  (do (g x)⟦error stray-closer¦)⟧
      (h x))⟦related¦)⟧)");
  kAsm.expect(R"(
(function f (x)
  ⟦error stray-closer¦if⟧ (g x)
      (h x)
      x)⟦related¦)⟧)");
  kAsm.expect(R"(
(function f (x)
  (⟦error unclosed-bracket¦(⟧if (g x)
      (h x)
      x)))");
}

TEST_CASE("ASM: a stray quote is reported on its line, and hides no bracket further down") {
  kAsm.expect(R"(
(write "a string may have
several lines")
(write ⟦error unclosed-string¦"⟧hi)
(write "a\n")
⟦error unclosed-bracket¦(⟧write "b"
(write "c"))");
}

TEST_CASE("ASM: slips in two forms are both located") {
  kAsm.expect(R"(
(do ⟦error unclosed-bracket¦(⟧f x
    (g x))
(do ⟦error unclosed-bracket¦(⟧f y
    (g y)))");
}

}  // namespace polyasm::test
