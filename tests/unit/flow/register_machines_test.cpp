#include <doctest/doctest.h>

#include "tests/support/flow_checks.h"

namespace polyasm::test {
namespace {

constexpr Reading kA36{"dauug36"};
constexpr Reading kModule{"nuvm"};

/// `body` is that of a scope with the registers x, y and the kept k.
void expectInScope(std::string_view body) {
  expectFlow(kA36, "f::\nunsigned x y k\nkeep k\n" + std::string(body));
}

std::string moduleWith(std::string_view code) {
  return R"(.version 0 0 1
.entry-point 0
.globals-count 0
.constants
  .procedure @main 1
  .procedure @other 1
.code
)" + std::string(code);
}

TEST_CASE("Dauug|36 flow: a register that no path has written") {
  expectInScope(R"(
    y = ⟦read-before-write¦x⟧ + k
    y = x
    x = 1
)");
  expectInScope("x = ⟦read-before-write¦x⟧ + 1\n");
  expectInScope(R"(
    cmp k - 0
    jump == other
    x = 1
    return
other:
    k = ⟦read-before-write¦x⟧
)");
  expectInScope(R"(
    call g
    k = ⟦read-before-write¦x⟧
    x = 1
g::
    unsigned x
    x = 2
    return
)");
}

TEST_CASE("Dauug|36 flow: a register that some path may have written") {
  expectInScope("jump == skip\nx = 1\nskip: k = x\n");
  expectInScope("again: k = x\nx = 1\njump != again\n");
  expectInScope("call set\nk = x\nreturn\nset: x = 1\nreturn\n");
  expectInScope("f::x = 1\nk = x\nx = 2\n");
  expectInScope("x = x ^ x\ny = y igf y\n");
  // This has `never-written` instead.
  expectInScope("k = x\n");
}

TEST_CASE("Dauug|36 flow: nothing is said past a statement that may do anything") {
  for (const std::string statement : {"emit nop 0 0 0", "jany k", "k sto k", "k = clock", "frob"}) {
    expectInScope("k = ⟦read-before-write¦y⟧\n" + statement +
                  "\nk = x\nx = 1\ny = 1\nreturn\nnop\n");
    expectInScope("return\n" + statement + "\n");
  }
}

TEST_CASE("Dauug|36 flow: unreachable code") {
  expectInScope(R"(
    jump done
    ⟦unreachable-code¦k = 1
again:
    jump again⟧
    unsigned z
    ⟦unreachable-code¦nop⟧
done:
    halt
    k = table
    return
unused:
    return
table:
    jump done
    return
    k = 2
    return
g::
    nop
)");
  CHECK(afterFlowFix(kA36, "return\n  nop ; why\n  nop\ng::\n") == "return\ng::\n");
  const std::string named = "f::\n  return\nl:\n  nop\n  jump l\ng::\n  jump l\n";
  CHECK(afterFlowFix(kA36, named) == named);
}

TEST_CASE("Dauug|36 flow: an error silences its own scope") {
  expectInScope(R"(
    k = x
    x = 1
    return
    jump nowhere
g::
    return
    ⟦unreachable-code¦nop⟧
)");
}

TEST_CASE("nuvm flow: unreachable code") {
  expectFlow(kModule, moduleWith(R"(
main:
  jump-if L:0 @DONE
  jump @done
  ⟦unreachable-code¦move L:0 L:0
again:
  jump @again⟧
done:
  return L:0
unused:
  return L:0
other:
  return L:0
  ⟦unreachable-code¦return L:0⟧
)"));
  expectFlow(kModule, moduleWith("main: other: return L:0 jump @nowhere"));
  CHECK(afterFlowFix(kModule, moduleWith("main: other: return L:0\nreturn L:0\n")) ==
        moduleWith("main: other: return L:0\n"));
}

TEST_CASE("nuvm flow: an offset may lead to either of two instructions, and forbids the fix") {
  expectFlow(kModule, moduleWith(R"(
main: other:
  jump 2
  ⟦unreachable-code¦return L:0⟧
  return L:0
  return L:0
)"));
  const std::string text = moduleWith("main: other: jump 2 return L:0 return L:0");
  CHECK(afterFlowFix(kModule, text) == text);
}

}  // namespace
}  // namespace polyasm::test
