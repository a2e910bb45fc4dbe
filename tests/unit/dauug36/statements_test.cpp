#include <doctest/doctest.h>

#include <string>

#include "tests/support/reading.h"

namespace polyasm::test {
namespace {

constexpr Reading kDauug{"dauug36"};

/// Each line on its own, where `d`, `x`, `y` and the label `here` are good names.
void expectLines(std::initializer_list<std::string> lines) {
  for (const std::string& line : lines) kDauug.expect("unsigned d x y\nkeep d x y\nhere:\n" + line);
}

}  // namespace

TEST_CASE("Dauug|36: every form of the grammar is accepted") {
  expectLines({"d = x",
               "d = 5",
               "d = -x",
               "d = !x",
               "d = ld x",
               "d = x xor 5",
               "d = 1 + 2",
               "d = x ++ y",
               "d = x -- y",
               "d = x ~- y",
               "d = x ~-- y",
               "d = !x !| !y",
               "d = x & !y",
               "d = x pvio clock`t",
               "cmp x - y",
               "cmp 3 - ~4",
               "emit A.usu 0 511 x.y",
               "jump here",
               "jump >= here",
               "jump < here",
               "jump == here",
               "jump != here",
               "jump +t here",
               "jump -r here",
               "call here",
               "pcall here",
               "npcall here",
               "timer x",
               "jany x",
               "return",
               "revert",
               "nop",
               "halt",
               "crf",
               "yield",
               "keep",
               "keep x 12 y = @3",
               "a: b: d = x",
               "s. a b\nu. c"});
}

TEST_CASE("Dauug|36: casts stand before or after any operand") {
  expectLines({"<wrap> d = x + y", "d <wrap> = x + y", "d = <signed> x + y <u.>",
               "d = <s.> <wrap> x lsl <unsigned> y", "cmp <signed> x - <signed> 1",
               "<signed> d = ~1"});
}

TEST_CASE("Dauug|36: no word is reserved") {
  kDauug.expectWithHints(
      "unsigned jump\njump = 0\nloop:\ncmp jump - 10\njump >= done\njump = jump + 1\njump "
      "loop\ndone:");
  kDauug.expectWithHints(
      "unsigned i\ni = 0\njump:\ncmp i - 10\njump >= done\ni = i + 1\njump jump\ndone:");
  kDauug.expectWithHints("unsigned keep unsigned user\nuser = 1\nkeep = user\nunsigned = keep");
  kDauug.expectStyles("⟦LabelDefinition¦jump⟧:\n⟦Instruction¦jump⟧ ⟦Label¦jump⟧");
  kDauug.expectStyles("u. ld\n⟦VariableWrite¦ld⟧ ⟦Operator¦=⟧ ⟦Instruction¦ld⟧ ⟦Variable¦ld⟧");
  kDauug.expectStyles(
      "⟦ScopeDefinition¦f⟧::\n⟦Type¦u.⟧ ⟦VariableDefinition¦t⟧ ⟦Comment¦; c⟧\n⟦Directive¦keep⟧ t\n"
      "jump +⟦Flag¦t⟧ ⟦Scope¦f⟧\nl: call ⟦Label¦l⟧\n⟦Scope¦f⟧::⟦VariableWrite¦t⟧ = <⟦Type¦s.⟧> "
      "⟦Number¦1⟧");
}

TEST_CASE("Dauug|36: the tree gives each word its meaning") {
  CHECK(kDauug.tree("f::\nl: <wrap> g::ld = ld ff`h") ==
        "(scope name=f) (label name=l) (assignment (register text=ld scope=g cast=wrap) "
        "(symbol text==) (operation text=ld) (number text=ff`h value=255))");
}

TEST_CASE("Dauug|36: the forms that are sure to be wrong are errors") {
  expectLines({"⟦error missing-operand¦cmp x y⟧", "cmp x ⟦error bad-operand¦+⟧ y",
               "cmp x ⟦error missing-operand¦-⟧", "⟦error missing-operand¦emit⟧ 1 2 3",
               "emit 1 2 3 4 ⟦error surplus-operand¦5 6⟧",
               "emit 1 2 3 ⟦error number-out-of-range¦512⟧", "d ⟦error missing-operand¦=⟧",
               "⟦error missing-operand¦=⟧ x", "d = x ⟦error missing-operand¦+⟧",
               "d = x ⟦error missing-operand¦+⟧ & y", "d = x & ⟦error missing-operand¦!⟧",
               "jump ⟦error missing-operand¦>=⟧"});
}

TEST_CASE("Dauug|36: any other line outside the grammar draws one warning") {
  expectLines(
      {"⟦warning unknown-mnemonic¦frob⟧ x nosuch", "d = x ⟦warning unknown-mnemonic¦frob⟧ y",
       "⟦warning mnemonic-case¦JUMP⟧ here", "d = x ⟦warning mnemonic-case¦XOR⟧ y",
       "jump ⟦warning unknown-condition¦zero⟧ here", "⟦warning missing-operand¦jump⟧",
       "d = x + y ⟦warning several-operators¦+⟧ 1", "d = x xor y ⟦warning several-operators¦-⟧ 1",
       "⟦warning unrecognised-statement¦x + y⟧", "⟦warning unrecognised-statement¦nop x⟧",
       "⟦warning unrecognised-statement¦d = lsl x⟧", "⟦warning unrecognised-statement¦5⟧ = x",
       "d = ⟦warning unrecognised-statement¦x < y⟧", "⟦warning unrecognised-statement¦jump 12⟧",
       "⟦warning unrecognised-statement¦<wrap>⟧", "⟦warning missing-operand¦unsigned⟧",
       "emit 1 2 3 ⟦warning number-out-of-range¦~1⟧"});
  kDauug.expectMessage("l: jmp l", "did you mean \"jump\"?");
}

TEST_CASE("Dauug|36: what the assembler did not have in 2023 draws a warning") {
  expectLines(
      {"d = ⟦warning unsupported-operation¦popc⟧ x", "d = x ⟦warning unsupported-operation¦ror⟧ y",
       "⟦warning unsupported-operation¦hijack⟧", "⟦warning unsupported-operation¦scope⟧ name"});
}

TEST_CASE("Dauug|36: nothing is said about the shape of an instruction whose syntax is not known") {
  expectLines({"sto x y", "x sto y", "sto x = y", "d = x sto y", "d = sto x y 3", "d = rcm2",
               "priv", "d = min x", "revert x", "d = opcode A.usu", "d = x + opcode nop",
               "npcall"});
  kDauug.expectDefinition("u. ⟦x⟧\nsto ‸x 1");
  expectLines({"sto ⟦warning undeclared-register¦nosuch⟧ y"});
}

TEST_CASE("Dauug|36: a shift takes a control word") {
  expectLines({"d = x lsl 333333`t", "d = x asr y", "d = x rol 0",
               "d = x lsl ⟦warning shift-control-word¦3⟧"});
  kDauug.expectMessage("d = x lsl 3", "333333`t");
  kDauug.expectMessage("d = x asr 1", "zzzzzz`t");
}

TEST_CASE("Dauug|36: a privileged instruction draws a hint") {
  kDauug.expect(
      "nop\n⟦hint privileged-instruction¦halt⟧\nu. d\nd = ⟦hint privileged-instruction¦rcm2⟧");
}

TEST_CASE("Dauug|36: several mistakes are all reported, and none cascades") {
  kDauug.expectWithHints(R"(⟦warning unknown-mnemonic¦unsinged⟧ a
unsigned b ⟦warning unrecognised-statement¦=⟧ 1
a = 1⟦error bad-digit¦9⟧`o + ⟦error undeclared-register¦c⟧
b = a ⟦error missing-operand¦+⟧
loop:
⟦warning unknown-mnemonic¦jmp⟧ loop
f:: ⟦warning unrecognised-statement¦unsigned x⟧
x = 1
call f
)");
}

TEST_CASE("Dauug|36: beside an instruction of unknown syntax, an undeclared name only warns") {
  expectLines({"⟦warning undeclared-register¦zz⟧ = sto y",
               "⟦warning undeclared-register¦zz⟧ = rcm2",
               "⟦warning undeclared-register¦zz⟧ = opcode nop"});
  expectLines({"d = ⟦warning use-before-declaration¦min⟧\nunsigned min\nmin = 1"});
  expectLines({"keep ⟦error undefined-scope¦Z⟧::r"});
}

TEST_CASE("Dauug|36: a stray symbol does not soften a sure error") {
  expectLines({"cmp x⟦error bad-operand¦,⟧ y", "⟦error missing-operand¦emit⟧ 1 2 +3"});
}

TEST_CASE("Dauug|36: a message names the likely cause") {
  expectLines({"d = x ⟦warning missing-operand¦lsl⟧",
               "unsigned a ⟦warning unrecognised-statement¦=⟧ 5\nd = a"});
  kDauug.expectMessage("l: jump = l", R"(write "==")");
  kDauug.expectMessage("u. x\nx = ld -1", "~1");
  kDauug.expectMessage("nop 1", "without operands");
  kDauug.expectMessage("x = \"hi\"", R"('"' has no known meaning)");
}

}  // namespace polyasm::test
