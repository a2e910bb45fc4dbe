#include <doctest/doctest.h>

#include "tests/unit/nuvm/module.h"

namespace polyasm::test::nuvm {

TEST_CASE("nuvm: constants take their own kind of literal") {
  expectConstants({".int32 -2147483648 .int32 007 .double -0.5 .character \"é\"",
                   ".double ⟦error bad-operand¦1⟧", ".double ⟦error bad-operand¦.5⟧",
                   ".double ⟦warning non-portable¦-.5⟧", ".string ⟦error bad-operand¦1⟧",
                   ".character ⟦warning character-length¦\"ab\"⟧",
                   ".int32 ⟦warning number-out-of-range¦2147483648⟧",
                   ".int32 ⟦error number-out-of-range¦9223372036854775808⟧",
                   ".int32 ⟦warning non-portable¦0xFFFFFFFF⟧",
                   ".int32 ⟦error number-out-of-range¦0x100000000⟧",
                   ".procedure @main ⟦error bad-operand¦0x1⟧",
                   ".procedure @main ⟦error number-out-of-range¦65536⟧"});
}

TEST_CASE("nuvm: early operands at their limits") {
  expectCode({"move L:255 L:32767", "global-ref L:0 G:65534", "global-set G:0 L:255",
              "div L:255 L:127 C:1", "ge L:0 C:0 L:127", "or L:255 L:255 L:255", "not L:0 G:32767",
              "load-bool L:0 1", "jump -8388608", "jump 8388607", "jump-if L:0 -32768",
              "return G:0", "return C:1"});
}

TEST_CASE("nuvm: early operands past their limits") {
  expectCode(
      {"move ⟦error number-out-of-range¦L:256⟧ L:0", "move L:0 ⟦error number-out-of-range¦L:32768⟧",
       "add L:0 ⟦error number-out-of-range¦L:128⟧ L:0", "add L:0 L:0 ⟦error bad-operand¦G:0⟧",
       "move ⟦error bad-operand¦C:0⟧ L:0", "move L:0 ⟦error bad-operand¦G:0⟧",
       "not L:0 ⟦error bad-operand¦C:0⟧", "load-bool L:0 ⟦error number-out-of-range¦2⟧",
       "jump ⟦error number-out-of-range¦8388608⟧",
       "jump-if L:0 ⟦warning number-out-of-range¦32768⟧", "jump ⟦error bad-operand¦main⟧",
       "return ⟦error number-out-of-range¦L:4194304⟧",
       "and L:0 ⟦warning non-portable¦C:1⟧ ⟦error bad-operand¦C:128⟧",
       "global-set G:0 ⟦warning non-portable¦C:1⟧"});
}

TEST_CASE("nuvm: a file without registers or move is in late syntax") {
  expectCode({"move-in 255 65534", "move-out 65534 255", "const-ref 0 1", "add 255 255 255",
              "not 0 65534", "jump-if 0 -3", "return 65534",
              "add 0 0 ⟦error number-out-of-range¦256⟧", "return ⟦error number-out-of-range¦-1⟧",
              "const-ref 0 ⟦warning undefined-constant¦2⟧"});
}

TEST_CASE("nuvm: late forms in an early file are errors, one to an instruction") {
  expectCode({"move ⟦error mixed-syntax¦1⟧ 2"});
  expectCode({R"(
return L:0
add ⟦error mixed-syntax¦1⟧ 2 3
)"});
  expectCode({R"(
return L:0
⟦error mixed-syntax¦move-in⟧ 1 2
)"});
}

TEST_CASE("nuvm: line breaks mean nothing") {
  expectCode({R"(
add
L:0 # the sum

L:1
L:2 a: b: return L:0
)"});
  CHECK(kNuvm.tree(R"(
a: not
L:0
L:1
)") == "(label text=a:) (instruction text=not (operand text=L:0) (operand text=L:1))");
}

TEST_CASE("nuvm: recovery resumes at the next opcode, keyword or label") {
  expectCode(
      {"return L:0 ⟦error surplus-operand¦L:1 L:2⟧", "⟦warning non-portable¦L:⟧ return L:0"});
  expectCode({R"(
⟦error missing-operand¦add⟧ L:0 L:1

⟦error missing-operand¦not⟧ a: return L:0
)"});
  expectCode({R"(
return L:0
⟦error surplus-operand¦L:1⟧ L:2
)"});
  expectCode({R"(
⟦error unknown-mnemonic¦xor⟧ L:0
L:1 L:2
⟦error unknown-mnemonic¦ADD⟧ L:0 L:0 L:0
)"});
  expectCode({R"(
⟦error missing-operand¦not⟧ L:0
⟦error unknown-mnemonic¦mod⟧ L:0 L:1 L:2
)"});
  kNuvm.expectMessage(module("", "retrun L:0"), "did you mean \"return\"?");
}

TEST_CASE("nuvm: an instruction draws one error, and the next one its own") {
  expectCode({"move ⟦error bad-operand¦C:0⟧ G:0 move L:0 ⟦error bad-operand¦G:0⟧",
              "⟦error surplus-operand¦L:0⟧ move C:1", "add L:0⟦error bad-token¦,⟧ L:1, L:2"});
}

TEST_CASE("nuvm: another language's comment does not decide the syntax") {
  expectCode({R"(
add 0 1 2 ⟦error bad-token¦;⟧ move L:0
return 0
)"});
}

TEST_CASE("nuvm: a slip at a label draws one message") {
  expectCode({"jump ⟦error bad-operand¦main:⟧", "add: jump ⟦error bad-operand¦add⟧"});
  expectCode({R"(
x:⟦error bad-token¦r⟧eturn L:0
jump @x
)"});
  expectCode({R"(
x ⟦error bad-token¦:⟧
jump @x
)"});
  kNuvm.expectMessage(module("", "jump main:"), R"(did you mean "@main"?)");
}

TEST_CASE("nuvm: after an operand of the wrong kind, the others are not counted") {
  expectConstants({".string ⟦error bad-operand¦hello⟧ world", ".string ⟦error bad-token¦'⟧a b'"});
  expectCode({R"(
add L:0
L:1⟦error bad-token¦,⟧
L:1
)"});
  expectCode({R"(
return
⟦error bad-token¦l⟧:0
)"});
  kNuvm.expect(
      R"(
.version ⟦error bad-operand¦1.0⟧
⟦error unknown-keyword¦.entry⟧ 0
⟦error unknown-keyword¦.globals⟧ 1
.constants .procedure @m 1
⟦error unknown-keyword¦.text⟧
m: return L:0
)");
}

}  // namespace polyasm::test::nuvm
