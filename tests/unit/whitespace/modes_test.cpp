#include <doctest/doctest.h>

#include "tests/unit/whitespace/flavours.h"

namespace polyasm::test::whitespace {

TEST_CASE("Whitespace: a semicolon opens a comment or ends an instruction") {
  CHECK(mode("semicolon", "push 'K'; printc") == "delimiter");
  CHECK(statements("push 'K'; printc") == "push 'K', printc");
  for (const char* text : {"; note\npush 1; dup", "push 1;; dup", "push 1 dup\npush 2; dup",
                           "push 1 ; dup", "push 1; the first", "doub\ndoub\npop\npush 1; pop"}) {
    INFO(text);
    CHECK(mode("semicolon", text) == "comment");
  }
  // As a comment, it would hide the end of a macro or a label that is used.
  CHECK(mode("semicolon", "macro m: dup ; add $$") == "delimiter");
  CHECK(mode("semicolon", "jmp x ; x: end") == "delimiter");
  CHECK(mode("semicolon", "end ; x: end") == "comment");
}

TEST_CASE("Whitespace: one half-typed line overturns nothing") {
  const std::string delimited = "push 1; printc\npush 2; printc\npush 3; printc\n";
  for (const char* line : {";", "push 4; pri", "push 4 ;", "dup dup"})
    CHECK(mode("semicolon", delimited + line) == "delimiter");
  const std::string plain = "push 1\ndup\nprintc\njmp x\nx: end\n";
  for (const char* line : {"doub", "pchr", "psh", "@x", "jpz"})
    CHECK(mode("flavour", plain + line) == "generic");
  const std::string burghard = "push 1\ndoub\noutc\nlabel x\njump x\n";
  for (const char* line : {"dup", "x:", "$$", "include \"", "#"})
    CHECK(mode("flavour", burghard + line) == "burghard");
}

TEST_CASE("Whitespace: a signature does not claim another assembler's program") {
  const std::string text = "push 1\npushs \"a\"\nduplicate\nload\nhalt";
  CHECK(mode("flavour", text) == "generic");
  kInferred.expect(text);
}

TEST_CASE("Whitespace: the modes are reported") {
  CHECK(mode("push", "push 1") == "postfix");
  CHECK(mode("push", "1 2 add") == "literal");
  CHECK(mode("operands", "push 1 add") == "none");
  CHECK(mode("operands", "add 1 2") == "space");
  CHECK(mode("operands", "store 1, 2") == "comma");
  CHECK(mode("label-definition", "a:\nlabel b\n@c") == "colon mnemonic sigil");
  CHECK(mode("label-operand", "l:\nl call") == "prefix");
  CHECK(mode("macros", "macro m: $$") == "whitelips");
  CHECK(mode("macros", "macro m []") == "lime");
}

TEST_CASE("Whitespace: an optional operand takes a literal on its line, and any other is a push") {
  CHECK(statements("push 0 add 1 2 3\nstore 4, 5\nretrieve\n6") ==
        "push 0, add 1 2, push 3, store 4 5, retrieve, push 6");
  CHECK(statements("^2 ^ 2 add 1") == "copy 2, dup, push 2, add, push 1");
  CHECK(statements("push\n1 / sto 2, 3 / rep putc 2", as("palaiologos")) ==
        "push, push 1, store 2 3, repeat putc 2");
}

TEST_CASE("Whitespace: a number settles an ambiguous mnemonic") {
  CHECK(statements("push 1\ncopy\ncopy 1\ndup\ndup 1\ndiscard\ndiscard 1") ==
        "push 1, dup, copy 1, dup, copy 1, drop, slide 1");
  CHECK(statements("INC\nGet\npart l\nzero l") == "readc, retrieve, label l, jz l");
}

TEST_CASE("Whitespace: operands stay on their line, except in three flavours") {
  kInferred.expect(
      "⟦error missing-operand¦push⟧\n1\n⟦error missing-operand¦jmp⟧\nx: ⟦error "
      "missing-operand¦push⟧ dup\n⟦error missing-operand¦label⟧");
  for (const char* flavour : {"whitelips", "respace", "lime"}) {
    CHECK(statements("push\n\n1\njmp\n.x\n.x:", as(flavour)) == "push 1, jmp .x, label");
    as(flavour).expect("⟦error missing-operand¦push⟧\ndup\n⟦error missing-operand¦jmp⟧\n.x:");
  }
}

TEST_CASE("Whitespace: a target before its jump is tried only if none follows") {
  CHECK(statements("l:\nl call\npush 1 jz l") == "label, call l, push 1, jz l");
  kInferred.expectDefinition("⟦l⟧: ‸l jmp");
  kInferred.expect("dup ⟦error missing-operand¦jz⟧");
}

TEST_CASE("Whitespace: what only a flavour forbids is an error once it is declared") {
  as("censoredusername")
      .expect(
          "⟦error mnemonic-case¦PUSH⟧ 1\n⟦error unknown-mnemonic¦drop⟧\npush ⟦error "
          "unsupported-syntax¦0x1⟧\npush ⟦error unsupported-syntax¦'a'⟧\n"
          "dup ⟦error surplus-operand¦1 2⟧\ndup ⟦error surplus-operand¦dup⟧\npush ⟦error "
          "bad-operand¦x⟧\n⟦error unsupported-syntax¦#⟧ note\n⟦error bad-character¦`⟧");
  kInferred.expect("pchr\npush 1\npush 2\n⟦warning unknown-mnemonic¦drop⟧");
  as("lime").expect(
      "PUSH 1 push ⟦warning number-out-of-range¦9223372036854775808⟧ ⟦error "
      "mnemonic-case¦Dup⟧\n⟦error bad-operand¦x⟧:");
  as("nossembly")
      .expect("#define k v\n#if k v Push 1\nCast Int # note\n⟦error mnemonic-case¦jumpzero⟧ x");
  as("littlebughunter")
      .expect(
          "push #ff\nadd *v &w\npush ⟦error unsupported-syntax¦-1⟧\ndup ⟦error "
          "unsupported-syntax¦//⟧ note");
  as("palaiologos")
      .expect("0FFh / 101b / 17o\ndup ⟦error unsupported-syntax¦/⟧\n@l jmp ⟦error bad-operand¦l⟧");
  as("voliva").expect(
      "push ⟦error unsupported-syntax¦-0x1⟧\nstorestr hi!\nstorestr ⟦error bad-operand¦'a'⟧");
  as("wsf").expect("-'a' 007 ⟦error unsupported-syntax¦+5⟧\n\"a⟦error unsupported-syntax¦#⟧\"");
  as("esotope").expect("l⟦error unsupported-syntax¦:⟧jmp l\nslide");
  as("burghard").expect("⟦error unsupported-syntax¦l:⟧\njump l");
}

TEST_CASE("Whitespace: after an unknown word, nothing more is said about the line") {
  kInferred.expect(
      "⟦warning unknown-mnemonic¦say⟧ it's 12ab push\npush ⟦warning bad-operand¦*⟧ 0b2\npush "
      "⟦warning undefined-constant¦N⟧ more\nstore 0 \"text\"");
  kGeneric.expect("⟦error unknown-mnemonic¦psuh⟧ 1\npush ⟦error undefined-constant¦N⟧");
  kInferred.expectMessage("psuh 1", R"(did you mean "push"?)");
  as("burghard").expectMessage("dup", R"(did you mean "doub"?)");
  kInferred.expect("push 1 copy ⟦warning number-out-of-range¦-1⟧ slide -0");
}

TEST_CASE("Whitespace: the style rules are hints that name the prevailing form") {
  kInferred.expect("drop\ndrop\n⟦hint inconsistent-mnemonic¦pop⟧");
  kInferred.expectMessage("drop\npop\npop", R"(mostly writes "pop")");
  kInferred.expect("DUP\nADD\n⟦hint inconsistent-case¦mul⟧");
  kInferred.expect("printc\nprintc\n⟦hint inconsistent-naming¦outnum⟧");
  kInferred.expectMessage("printc\nprintc\noutnum", R"("printc", whose counterpart is "printi")");
  kInferred.expect("# a\n# b\n⟦hint inconsistent-comment¦//⟧ c\n/* d */");
  kInferred.expectWithHints("putc\nputn\ndup\ndup 1\ncopy 1\nexit: jz exit\nend");
}

TEST_CASE("Whitespace: a comment that merely starts like an instruction is a comment") {
  kInferred.expect("push 1\njz a; jump if zero\na:\nend");
  kInferred.expect("jz a; jump\na: end");
}

TEST_CASE("Whitespace: a slip after a delimiter is reported, even in a short file") {
  kInferred.expect(
      "push 1; jz ⟦error undefined-label¦nowhere⟧\nend\ndup; ⟦warning unknown-mnemonic¦pri⟧");
  kInferred.expect("push 1; dup; ⟦warning unknown-mnemonic¦pusj⟧ 2");
  CHECK(mode("flavour", "@define N 5\npush N ; printi\npush 2 ; printi ; end") == "respace");
}

TEST_CASE(
    "Whitespace: an operand on the next line does not speak against a flavour that allows it") {
  kInferred.expect("macro m [ push 1 ]\npush\n 1\njz\n  .a\n.a:\nend");
}

TEST_CASE("Whitespace: a literal that nothing takes draws a hint where pushes are spelt out") {
  kInferred.expect("push 1\nswap ⟦hint inconsistent-mnemonic¦1⟧");
  kInferred.expectWithHints("1 2 swap");
}

}  // namespace polyasm::test::whitespace
