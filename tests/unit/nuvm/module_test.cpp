#include <doctest/doctest.h>

#include "tests/unit/nuvm/module.h"

namespace polyasm::test::nuvm {
namespace {

const std::string kBody = ".constants .procedure @m 1 .code m: return L:0";

}  // namespace

TEST_CASE("nuvm: a missing part draws one message, where it should have come") {
  kNuvm.expect("⟦error missing-part¦.entry-point⟧ 0 .globals-count 0 " + kBody);
  kNuvm.expect(
      ".version 0 0 1 .entry-point 0 ⟦warning missing-part¦.constants⟧ .procedure @m 1 .code m: "
      "return G:9");
  kNuvm.expect(kHead + "⟦error missing-part¦.procedure⟧ @m 1 .int32 1 .code m: return C:1");
  kNuvm.expect(kHead +
               R"(
.constants .procedure @m 1
⟦error missing-part¦m:⟧
return L:0
return L:0
)");
  kNuvm.expect(".version 0 0 ⟦error missing-part¦1⟧\n");
  kNuvm.expect("⟦error missing-part¦⟧");
}

TEST_CASE("nuvm: the parts come once, and in order") {
  kNuvm.expect(
      "⟦related¦.version⟧ 0 0 1 ⟦error duplicate-part¦.version⟧ 0 0 1 .entry-point 0 "
      ".globals-count 0 " +
      kBody);
  kNuvm.expect(".entry-point 0 .globals-count 0 " + kBody +
               " ⟦error misplaced-part¦.version⟧ 0 0 1");
  expectCode({R"(
⟦error misplaced-part¦.int32⟧ 1
.int32 2
)"});
  expectConstants({R"(
⟦error misplaced-part¦return⟧ L:0
return L:0
)"});
}

TEST_CASE("nuvm: a slip in a keyword loses no part and no constant") {
  kNuvm.expect(kHead +
               R"(
.constants ⟦error unknown-keyword¦.procedur⟧ @m 1 ⟦error unknown-keyword¦.float⟧ 1.0
⟦error unknown-keyword¦.cod⟧
m: return C:1
)");
}

TEST_CASE("nuvm: a damaged procedure keeps its constant, its label and its locals") {
  const auto expect = [](std::string_view procedure, std::string_view label) {
    kNuvm.expect(kHead + fmt::format(R"(.constants
.procedure @small 1
{}
.int32 5
.code
small: return L:0
{}
move L:2 C:2
return ⟦warning undefined-constant¦C:3⟧
)",
                                     procedure, label));
  };
  expect("⟦error surplus-operand¦@large⟧ 3", "large:");
  expect(".procedure ⟦error bad-operand¦large⟧ 3", "large:");
  expect(".procedure @large 3", "⟦error unknown-mnemonic¦large⟧");
  expect(".procedure ⟦error undefined-label¦@large⟧ 3", "⟦related¦lagre⟧:");
}

TEST_CASE("nuvm: the entry point is a constant, and should be a procedure") {
  const std::string version = ".version 0 0 1 ";
  kNuvm.expect(version + ".entry-point ⟦error bad-entry-point¦1⟧ .globals-count 0 " + kBody);
  kNuvm.expect(version +
               ".entry-point ⟦warning bad-entry-point¦0⟧ .globals-count 0 .constants "
               "⟦related¦.int32⟧ 1 .code");
  kNuvm.expect(kHead + "⟦error no-constants¦.constants⟧ .code");
}

TEST_CASE("nuvm: each number of the version is a byte") {
  const std::string rest = " .entry-point 0 .globals-count 0 " + kBody;
  kNuvm.expect(".version 0 ⟦error number-out-of-range¦256⟧ 0" + rest);
  kNuvm.expect(".version 0 0 ⟦error number-out-of-range¦-1⟧" + rest);
}

TEST_CASE("nuvm: labels ignore case, and the last of two wins") {
  kNuvm.expectDefinition(module("", R"(
jump ‸@LO‸OP‸
⟦Loop:⟧
)"));
  kNuvm.expectDefinition(".procedure ‸@M 1 .code m: ⟦M:⟧ jump ‸@m");
}

TEST_CASE("nuvm: a label is defined once, is used, and has an instruction after it") {
  expectCode({"jump ⟦error undefined-label¦@nowhere⟧",
              "⟦related¦a:⟧ ⟦warning duplicate-label¦A:⟧ jump @a", "⟦hint unused-label¦idle:⟧"});
  expectConstants({".procedure ⟦error undefined-label¦@nowhere⟧ 1"});
  kNuvm.expectWithHints(module("", "") +
                        R"(
⟦warning dangling-label¦a:⟧ # the end
⟦warning dangling-label¦b:⟧
)");
}

TEST_CASE("nuvm: definition leads from an index to its constant") {
  kNuvm.expectDefinition(
      R"(
.entry-point ‸1 .constants .int32 1
⟦.procedure⟧ @m 1 .code m: return ‸C:001
)");
  kNuvm.expectDefinition(".constants .int32 1 ⟦.double⟧ 1.0 .code const-ref 0 ‸1");
  kNuvm.expectDefinition(".constants .int32 1 .code return ‸C:1");
}

TEST_CASE("nuvm: a label starts a procedure even if the procedure is declared below it") {
  kNuvm.expect(R"(
.version 0 0 1 .entry-point 0 .globals-count 0
.code
main:
  return ⟦warning undeclared-register¦L:1⟧
⟦error misplaced-part¦.constants⟧
  .procedure @main 1
)");
}

TEST_CASE("nuvm: registers stay within the declared counts") {
  kNuvm.expect(R"(.version 0 0 1 .entry-point 0 .globals-count 2
.constants .procedure @small 1 .procedure @LARGE 9
.code
  return L:99
small:
  global-ref L:0 G:1
inner:
  global-ref ⟦warning undeclared-register¦L:1⟧ ⟦warning undeclared-register¦G:2⟧
large:
  add L:8 C:1 ⟦warning undefined-constant¦C:2⟧
)");
  kNuvm.expectMessage(module(".int32 1 .int32 2", "return C:40"), "the module has 3");
}

}  // namespace polyasm::test::nuvm
