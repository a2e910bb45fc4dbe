#include <doctest/doctest.h>

#include "tests/unit/nuvm/module.h"

namespace polyasm::test::nuvm {

TEST_CASE("nuvm: whole words are classified") {
  CHECK(kNuvm.tokens(
            "C:0 L:007\vG:10588\fthe-2nd-label: @hello-world jump-if Jump .code .foo . .5") ==
        "register:C:0 register:L:007 register:G:10588 label-definition:the-2nd-label: "
        "label-reference:@hello-world opcode:jump-if unknown-opcode:Jump keyword:.code "
        "unknown-keyword:.foo unknown-keyword:. unknown-keyword:.5");
  CHECK(kNuvm.tokens("010 -0 -256 0xDeadBeef -256.1 00.5 99999999999999999999") ==
        "number:010=10 number:-0=0 number:-256=-256 number:0xDeadBeef=3735928559 number:-256.1 "
        "number:00.5 number:99999999999999999999=99999999999999999999");
  for (const std::string bad : {"L:0,", "main:add", "L:0#x", "l:0", "a_b:", "@", "@1", "-", "1.",
                                "1e3", "0x", "0X1", "-0x1", ".Code", ".a_b", "é"}) {
    CHECK(kNuvm.tokens(bad) == "invalid:" + bad);
  }
}

TEST_CASE("nuvm: a backslash keeps the next character") {
  CHECK(kNuvm.tokens(R"("" "a #b" "\"\\\n")") ==
        R"(string:""= string:"a #b"=a #b string:"\"\\\n"="\n)");
  CHECK(kNuvm.tokens("\"a\\\nb\" #c") == "string:\"a\\\nb\"=a\nb comment:#c");
  expectConstants(
      {".string \"a\\\n\\\nb\" .int32 1", ".string \"a\\\r\nb\"", ".string \"é😀\" # é"});
}

TEST_CASE("nuvm: only LF ends a comment or breaks a string") {
  CHECK(kNuvm.tokens("# a\rb\nadd") == "comment:# a\rb opcode:add");
  expectConstants({".string \"a\rb\"", ".string ⟦error unclosed-string¦\"⟧a\\\n\n.int32 1"});
  expectConstants({R"(
.string ⟦error unclosed-string¦"⟧a b
.int32 1
)"});
}

TEST_CASE("nuvm: a bad word draws one error, on the character at fault") {
  expectCode({"not L:0⟦error bad-token¦,⟧L:1", "return L:0⟦error bad-token¦#⟧x",
              "my⟦error bad-token¦_⟧label:", "a:⟦error bad-token¦a⟧dd L:0 L:0 L:0",
              "return ⟦error bad-token¦l⟧:0", "return⟦error bad-character¦\u00A0⟧L:0",
              "return L:0 ⟦error bad-token¦;⟧ this and that"});
  expectConstants({".string \"a\"⟦error bad-token¦b⟧", ".int32 0x1⟦error bad-digit¦G⟧",
                   ".int32 ⟦error bad-number¦-⟧", ".double 1.5⟦error bad-digit¦e⟧3",
                   ".⟦error bad-token¦I⟧nt32 1"});
}

TEST_CASE("nuvm: a token has at most 256 bytes") {
  const std::string longest = '"' + std::string(254, 'a');
  expectConstants({".string " + longest + '"', ".string ⟦error token-too-long¦" + longest + "a\"⟧",
                   "#" + std::string(999, 'a')});
  expectCode({"⟦error token-too-long¦" + std::string(256, 'a') + ":⟧"});
}

TEST_CASE("nuvm: a byte-order mark is skipped") { kNuvm.expect("\xEF\xBB\xBF" + module("", "")); }

TEST_CASE("nuvm: each token is classified by its place") {
  kNuvm.expectMeanings(
      "⟦Directive¦.entry-point⟧ ⟦Constant¦0⟧ ⟦TypeKeyword¦.int32⟧ ⟦Number¦1⟧ "
      "⟦LabelDefinition¦add:⟧ ⟦Instruction¦add⟧ ⟦VariableWrite¦L:0⟧ ⟦Variable¦L:1⟧ ⟦Constant¦C:0⟧ "
      "jump ⟦Label¦@add⟧");
  kNuvm.expectMeanings("jump ⟦Label¦loop:⟧");
  kNuvm.expectMeanings("const-ref ⟦VariableWrite¦0⟧ ⟦Constant¦1⟧ load-bool 0 ⟦Number¦1⟧");
}

}  // namespace polyasm::test::nuvm
