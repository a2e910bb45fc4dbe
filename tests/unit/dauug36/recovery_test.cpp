#include <doctest/doctest.h>
#include <fmt/core.h>

#include "tests/unit/dauug36/reading.h"

namespace polyasm::test {
namespace {

/// A program whose second scope starts with these lines. Both scopes have an `n` and an `again`.
std::string calcStartingWith(std::string_view start) {
  return fmt::format(R"(
main::
    unsigned n
again:
    n = calc::n
    calc::m = n
    call calc
    jump again
{}
again:
    n = n - m
    jump > again
    n = ⟦error undeclared-register¦separate⟧
    return
)",
                     start);
}

}  // namespace

TEST_CASE("Dauug|36: a damaged header still opens its scope, and a later mistake still shows") {
  for (const char* header :
       {"⟦error undefined-scope¦calc:⟧", "⟦error unknown-mnemonic¦calc⟧",
        "⟦error unrecognised-statement¦:: calc⟧", "⟦error unrecognised-statement¦::⟧",
        "⟦error unknown-mnemonic¦ca⟧ lc::", "⟦error unrecognised-statement¦return calc::⟧"}) {
    kDauug.expect(calcStartingWith(fmt::format("{}\nunsigned n m\nkeep n m", header)));
  }
}

TEST_CASE("Dauug|36: a damaged declaration or keep still holds") {
  for (const char* lines :
       {"⟦error unknown-mnemonic¦n⟧ m\nkeep n m", "⟦error unknown-symbol¦,⟧unsigned n m\nkeep n m",
        "⟦error unknown-mnemonic¦n⟧ unsigned m\nkeep n m",
        "unsigned n m\n⟦error unknown-mnemonic¦n⟧ m",
        "unsigned n m ⟦error unrecognised-statement¦keep n m⟧",
        "unsigned n m\nkeep n ⟦error undeclared-register¦mm⟧"}) {
    kDauug.expect(calcStartingWith(fmt::format("calc::\n{}", lines)));
  }
}

TEST_CASE("Dauug|36: the uses show what a line of bare names lacks") {
  kDauug.expectMessage("jump done\ndone", R"(is used as a label, so it needs ":")");
  kDauug.expectMessage("call calc\ncalc", R"(is used as a scope, so it needs "::")");
  kDauug.expectMessage("x y\nx = y", R"(starts with "unsigned" or "signed")");
  kDauug.expectMessage("f::x = 1\nf::\nunsigned x\nx", R"("keep" must come first)");
}

TEST_CASE("Dauug|36: a damaged use defines nothing") {
  kDauug.expect(R"(
⟦warning unknown-mnemonic¦jmp⟧ nowhere
jump ⟦error undefined-label¦nowhere⟧
x = y ⟦error missing-operand¦+⟧
⟦error undeclared-register¦x⟧ = 1
)");
}

TEST_CASE("Dauug|36: the uses of a misspelt definition point to it") {
  kDauug.expect(R"(
jump ⟦error undefined-label¦done⟧
⟦related¦doen⟧:
)");
  kDauug.expect(R"(
call ⟦error undefined-label¦calc⟧
⟦related¦clac⟧::
)");
  kDauug.expect(R"(
f::⟦error undeclared-register¦total⟧ = 1
f::
unsigned ⟦related¦totl⟧
)");
}

TEST_CASE("Dauug|36: a header that was meant as a label is pointed to") {
  kDauug.expect(R"(
main::
    unsigned n
    n = 1
⟦related¦loop⟧::
    ⟦error undeclared-register¦n⟧ = 2
    jump loop
)");
}

TEST_CASE("Dauug|36: a comment that runs on to the end of another is reported where it starts") {
  kDauug.expect(R"(
jump done
⟦error unclosed-comment¦(⟧ never closed
unsigned n
done:
n = n (less) - 1
n = 2
)");
}

}  // namespace polyasm::test
