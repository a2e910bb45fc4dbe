#include <doctest/doctest.h>
#include <fmt/core.h>

#include <string>
#include <vector>

#include "analysis/dialects/dauug36/syntax/nodes.h"
#include "analysis/incremental/reparsed_unit.h"
#include "tests/unit/dauug36/reading.h"

namespace polyasm::test {
namespace {

/// Each line on its own, where `d`, `x`, `y` and the label `here` are good names.
void expectLines(std::initializer_list<std::string> lines) {
  const std::string declarations = R"(
unsigned d x y
keep d x y
here:
)";
  for (const std::string& line : lines) kDauug.expect(declarations + line);
}

std::vector<dauug36::Usage> usagesIn(std::string_view statement) {
  const auto document = kDauug.open(statement);
  const ReparsedUnit unit = document->reparse(0);
  std::vector<dauug36::Usage> usages;
  for (const SyntaxNode& node : unit.tree().nodes()) {
    if (node.is(dauug36::Node::Register))
      usages.push_back(node.payload.as<dauug36::RegisterOperand>().usage);
  }
  return usages;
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
               "a: b: d = x"});
  expectLines({R"(
s. a b
u. c
)"});
}

TEST_CASE("Dauug|36: casts stand before or after any operand") {
  expectLines({"<wrap> d = x + y", "d <wrap> = x + y", "d = <signed> x + y <u.>",
               "d = <s.> <wrap> x lsl <unsigned> y", "cmp <signed> x - <signed> 1",
               "<signed> d = ~1"});
}

TEST_CASE("Dauug|36: no word is reserved") {
  kDauug.expectWithHints(
      R"(
unsigned jump
jump = 0
loop:
cmp jump - 10
jump >= done
jump = jump + 1
jump loop
done:
)");
  kDauug.expectWithHints(
      R"(
unsigned i
i = 0
jump:
cmp i - 10
jump >= done
i = i + 1
jump jump
done:
)");
  kDauug.expectWithHints(R"(
unsigned keep unsigned user
user = 1
keep = user
unsigned = keep
)");
}

TEST_CASE("Dauug|36: each word is classified by its place") {
  kDauug.expectMeanings(R"(
⟦LabelDefinition¦jump⟧:
⟦Instruction¦jump⟧ ⟦Label¦jump⟧
)");
  kDauug.expectMeanings(R"(
u. ld
⟦VariableWrite¦ld⟧ ⟦Operator¦=⟧ ⟦Instruction¦ld⟧ ⟦Variable¦ld⟧
)");
  kDauug.expectMeanings(
      R"(
⟦ScopeDefinition¦f⟧::
⟦TypeKeyword¦u.⟧ ⟦VariableDefinition¦t⟧ ⟦Comment¦; c⟧
⟦Directive¦keep⟧ t
jump +⟦Flag¦t⟧ ⟦Scope¦f⟧
l: call ⟦Label¦l⟧
⟦Scope¦f⟧::⟦VariableWrite¦t⟧ = <⟦TypeKeyword¦s.⟧> ⟦Number¦1⟧
)");
}

TEST_CASE("Dauug|36: the tree gives each word its meaning") {
  CHECK(kDauug.tree(R"(
f::
l: <wrap> g::ld = ld ff`h
)") == "(scope name=f) (label name=l) (assignment (register text=ld scope=g cast=wrap) "
       "(symbol text==) (operation text=ld) (number text=ff`h value=255))");
}

TEST_CASE("Dauug|36: the syntax says which registers a statement reads and writes") {
  using enum dauug36::Usage;
  CHECK(usagesIn("d = x + y") == std::vector{Write, Read, Read});
  CHECK(usagesIn("f::d = ld x") == std::vector{Write, Read});
  CHECK(usagesIn("cmp x - 1") == std::vector{Read});
  CHECK(usagesIn("jany x") == std::vector{Read});
  CHECK(usagesIn("timer x") == std::vector{Update});
  CHECK(usagesIn("sto x y") == std::vector{ReadOrWrite, ReadOrWrite});
  CHECK(usagesIn("jump +t here").empty());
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
  kDauug.expectDefinition(R"(
u. ⟦x⟧
sto ‸x 1
)");
  expectLines({"sto ⟦warning undeclared-register¦nosuch⟧ y"});
}

TEST_CASE("Dauug|36: the simulator instructions of August 2025 are known, and pvio is deprecated") {
  for (const char* name : {"clock", "openr", "openw", "openm",  "close",  "unlink", "getc",
                           "getw",  "putc",  "putw",  "lenc",   "lenw",   "dec",    "sdec",
                           "hex",   "oct",   "tet",   "seteof", "setidl", "nsleep"}) {
    expectLines({fmt::format("d = {}", name), fmt::format("d = {} x", name),
                 fmt::format("d = x {} y", name), fmt::format("{} x y", name)});
    kDauug.expectMeanings(fmt::format("⟦Instruction¦{}⟧ 1", name));
  }
  kDauug.expectWithHints(R"(
unsigned hex
hex = hex ⟦hint deprecated-instruction¦pvio⟧ clock`t
⟦hint privileged-instruction¦memset⟧ hex
⟦hint privileged-instruction¦nsleep⟧ hex
putc hex
)");
}

TEST_CASE("Dauug|36: a shift takes a control word") {
  expectLines({"d = x lsl 333333`t", "d = x asr y", "d = x rol 0",
               "d = x lsl ⟦warning shift-control-word¦3⟧"});
  kDauug.expectMessage("d = x lsl 3", "333333`t");
  kDauug.expectMessage("d = x asr 1", "zzzzzz`t");
}

TEST_CASE("Dauug|36: a privileged instruction draws a hint") {
  kDauug.expect(
      R"(
nop
⟦hint privileged-instruction¦halt⟧
u. d
d = ⟦hint privileged-instruction¦rcm2⟧
)");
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
}

TEST_CASE("Dauug|36: a declared register outranks an instruction of unknown syntax") {
  expectLines({R"(
d = ⟦warning use-before-declaration¦min⟧
unsigned min
min = 1
)"});
}

TEST_CASE("Dauug|36: a qualifier must be a scope, even where the syntax is not known") {
  expectLines({"keep ⟦error undefined-scope¦Z⟧::r"});
}

TEST_CASE("Dauug|36: a stray symbol does not soften a sure error") {
  expectLines({"cmp x⟦error bad-operand¦,⟧ y", "⟦error missing-operand¦emit⟧ 1 2 +3"});
}

TEST_CASE("Dauug|36: a message names the likely cause") {
  expectLines({"d = x ⟦warning missing-operand¦lsl⟧"});
  expectLines({R"(
unsigned a ⟦warning unrecognised-statement¦=⟧ 5
d = a
)"});
  kDauug.expectMessage("l: jump = l", R"(write "==")");
  kDauug.expectMessage(R"(
u. x
x = ld -1
)",
                       "~1");
  kDauug.expectMessage("nop 1", "without operands");
  kDauug.expectMessage("x = \"hi\"", R"('"' has no known meaning)");
}

}  // namespace polyasm::test
