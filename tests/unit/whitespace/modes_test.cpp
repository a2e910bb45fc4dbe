#include <doctest/doctest.h>

#include "tests/unit/whitespace/flavours.h"

namespace polyasm::test::wsa {

TEST_CASE("Whitespace: a semicolon opens a comment or ends an instruction") {
  CHECK(mode("semicolon", "push 'K'; printc") == "delimiter");
  CHECK(statements("push 'K'; printc") == "push 'K', printc");
  for (const std::string& text :
       std::vector<std::string>{program(R"(
    ; note
    push 1; dup)"),
                                "push 1;; dup", program(R"(
    push 1 dup
    push 2; dup)"),
                                "push 1 ; dup", "push 1; the first", program(R"(
    doub
    doub
    pop
    push 1; pop)")}) {
    INFO(text);
    CHECK(mode("semicolon", text) == "comment");
  }
  // As a comment, it would hide the end of a macro or a label that is used.
  CHECK(mode("semicolon", "macro m: dup ; add $$") == "delimiter");
  CHECK(mode("semicolon", "jmp x ; x: end") == "delimiter");
  CHECK(mode("semicolon", "end ; x: end") == "comment");
}

TEST_CASE("Whitespace: one half-typed line overturns nothing") {
  const std::string delimited = program(R"(
    push 1; printc
    push 2; printc
    push 3; printc
    )");
  for (const char* line : {";", "push 4; pri", "push 4 ;", "dup dup"})
    CHECK(mode("semicolon", delimited + line) == "delimiter");
  const std::string plain = program(R"(
    push 1
    dup
    printc
    jmp x
    x: end
    )");
  for (const char* line : {"doub", "pchr", "psh", "@x", "jpz"})
    CHECK(mode("flavour", plain + line) == "generic");
  const std::string burghard = program(R"(
    push 1
    doub
    outc
    label x
    jump x
    )");
  for (const char* line : {"dup", "x:", "$$", "include \"", "#"})
    CHECK(mode("flavour", burghard + line) == "burghard");
}

TEST_CASE("Whitespace: a fingerprint does not claim another assembler's program") {
  const std::string text = program(R"(
    push 1
    pushs "a"
    duplicate
    load
    halt)");
  CHECK(mode("flavour", text) == "generic");
  kInferred.expect(text);
}

TEST_CASE("Whitespace: the modes are reported") {
  CHECK(mode("push", "push 1") == "postfix");
  CHECK(mode("push", "1 2 add") == "literal");
  CHECK(mode("operands", "push 1 add") == "none");
  CHECK(mode("operands", "add 1 2") == "space");
  CHECK(mode("operands", "store 1, 2") == "comma");
  CHECK(mode("label-definition", program(R"(
    a:
    label b
    @c)")) == "colon mnemonic sigil");
  CHECK(mode("label-operand", program(R"(
    l:
    l call)")) == "prefix");
  CHECK(mode("macros", "macro m: $$") == "whitelips");
  CHECK(mode("macros", "macro m []") == "lime");
  CHECK(mode("macros", "macro [") == "lime");
}

TEST_CASE("Whitespace: an optional operand takes a literal on its line, and any other is a push") {
  CHECK(statements(program(R"(
    push 0 add 1 2 3
    store 4, 5
    retrieve
    6)")) == "push 0, add 1 2, push 3, store 4 5, retrieve, push 6");
  CHECK(statements("^2 ^ 2 add 1") == "copy 2, dup, push 2, add, push 1");
  CHECK(statements(program(R"(
    push
    1 / sto 2, 3 / rep putc 2)"),
                   as("palaiologos")) == "push, push 1, store 2 3, repeat putc 2");
}

TEST_CASE("Whitespace: a number settles an ambiguous mnemonic") {
  CHECK(statements(program(R"(
    push 1
    copy
    copy 1
    dup
    dup 1
    discard
    discard 1)")) == "push 1, dup, copy 1, dup, copy 1, drop, slide 1");
  CHECK(statements(program(R"(
    INC
    Get
    part l
    zero l)")) == "readc, retrieve, label l, jz l");
}

TEST_CASE("Whitespace: operands stay on their line, except in three flavours") {
  kInferred.expect(program(R"(
    ⟦error missing-operand¦push⟧
    1
    ⟦error missing-operand¦jmp⟧
    x: ⟦error missing-operand¦push⟧ dup
    ⟦error missing-operand¦label⟧)"));
  for (const char* flavour : {"whitelips", "respace", "lime"}) {
    CHECK(statements(program(R"(
    push

    1
    jmp
    .x
    .x:)"),
                     as(flavour)) == "push 1, jmp .x, label");
    as(flavour).expect(program(R"(
    ⟦error missing-operand¦push⟧
    dup
    ⟦error missing-operand¦jmp⟧
    .x:)"));
  }
}

TEST_CASE("Whitespace: a target before its jump is tried only if none follows") {
  CHECK(statements(program(R"(
    l:
    l call
    push 1 jz l)")) == "label, call l, push 1, jz l");
  kInferred.expectDefinition("⟦l⟧: ‸l jmp");
  kInferred.expect("dup ⟦error missing-operand¦jz⟧");
}

TEST_CASE("Whitespace: what only a flavour forbids is an error once it is declared") {
  as("censoredusername").expect(program(R"(
    ⟦error mnemonic-case¦PUSH⟧ 1
    ⟦error unknown-mnemonic¦drop⟧
    push ⟦error unsupported-syntax¦0x1⟧
    push ⟦error unsupported-syntax¦'a'⟧
    dup ⟦error surplus-operand¦1 2⟧
    dup ⟦error surplus-operand¦dup⟧
    push ⟦error bad-operand¦x⟧
    ⟦error unsupported-syntax¦#⟧ note
    ⟦error bad-character¦`⟧)"));
  kInferred.expect(program(R"(
    pchr
    push 1
    push 2
    ⟦warning unknown-mnemonic¦drop⟧)"));
  as("lime").expect(program(R"(
    PUSH 1 push ⟦warning number-out-of-range¦9223372036854775808⟧ ⟦error mnemonic-case¦Dup⟧
    ⟦error bad-operand¦x⟧:)"));
  as("nossembly").expect(program(R"(
    #define k v
    #if k v Push 1
    Cast Int # note
    ⟦error mnemonic-case¦jumpzero⟧ x)"));
  as("littlebughunter").expect(program(R"(
    push #ff
    add *v &w
    push ⟦error unsupported-syntax¦-1⟧
    dup ⟦error unsupported-syntax¦//⟧ note)"));
  as("palaiologos").expect(program(R"(
    0FFh / 101b / 17o
    dup ⟦error unsupported-syntax¦/⟧
    @l jmp ⟦error bad-operand¦l⟧)"));
  as("voliva").expect(program(R"(
    push ⟦error unsupported-syntax¦-0x1⟧
    storestr hi!
    storestr ⟦error bad-operand¦'a'⟧)"));
  as("wsf").expect(program(R"(
    -'a' 007 ⟦error unsupported-syntax¦+5⟧
    "a⟦error unsupported-syntax¦#⟧")"));
  as("esotope").expect(program(R"(
    l⟦error unsupported-syntax¦:⟧jmp l
    slide)"));
  as("burghard").expect(program(R"(
    ⟦error unsupported-syntax¦l:⟧
    jump l)"));
}

TEST_CASE("Whitespace: after an unknown word, nothing more is said about the line") {
  kInferred.expect(program(R"(
    ⟦warning unknown-mnemonic¦say⟧ it's 12ab push
    push ⟦warning bad-operand¦*⟧ 0b2
    push ⟦warning undefined-constant¦N⟧ more
    store 0 "text")"));
  kGeneric.expect(program(R"(
    ⟦error unknown-mnemonic¦psuh⟧ 1
    push ⟦error undefined-constant¦N⟧)"));
}

TEST_CASE("Whitespace: an unknown mnemonic gets a suggestion") {
  kInferred.expectMessage("psuh 1", R"(did you mean "push"?)");
  as("burghard").expectMessage("dup", R"(did you mean "doub"?)");
}

TEST_CASE("Whitespace: a count of stack items cannot be negative") {
  kInferred.expect("push 1 copy ⟦warning number-out-of-range¦-1⟧ slide -0");
}

TEST_CASE("Whitespace: the style rules are hints that name the prevailing form") {
  kInferred.expect(program(R"(
    drop
    drop
    ⟦hint inconsistent-mnemonic¦pop⟧)"));
  kInferred.expectMessage(program(R"(
    drop
    pop
    pop)"),
                          R"(mostly writes "pop")");
  kInferred.expect(program(R"(
    DUP
    ADD
    ⟦hint inconsistent-case¦mul⟧)"));
  kInferred.expect(program(R"(
    printc
    printc
    ⟦hint inconsistent-naming¦outnum⟧)"));
  kInferred.expectMessage(program(R"(
    printc
    printc
    outnum)"),
                          R"("printc", whose counterpart is "printi")");
  kInferred.expect(program(R"(
    # a
    # b
    ⟦hint inconsistent-comment¦//⟧ c
    /* d */)"));
  kInferred.expectWithHints(program(R"(
    putc
    putn
    dup
    dup 1
    copy 1
    exit: jz exit
    end)"));
}

TEST_CASE("Whitespace: a comment that merely starts like an instruction is a comment") {
  kInferred.expect(program(R"(
    push 1
    jz a; jump if zero
    a:
    end)"));
  kInferred.expect(program(R"(
    jz a; jump
    a: end)"));
}

TEST_CASE("Whitespace: a slip after a delimiter is reported, even in a short file") {
  kInferred.expect(program(R"(
    push 1; jz ⟦error undefined-label¦nowhere⟧
    end
    dup; ⟦warning unknown-mnemonic¦pri⟧)"));
  kInferred.expect("push 1; dup; ⟦warning unknown-mnemonic¦pusj⟧ 2");
  CHECK(mode("flavour", program(R"(
    @define N 5
    push N ; printi
    push 2 ; printi ; end)")) == "respace");
}

TEST_CASE(
    "Whitespace: an operand on the next line does not speak against a flavour that allows it") {
  kInferred.expect(program(R"(
    macro m [ push 1 ]
    push
     1
    jz
      .a
    .a:
    end)"));
}

TEST_CASE("Whitespace: a literal that nothing takes draws a hint where pushes are spelt out") {
  kInferred.expect(program(R"(
    push 1
    swap ⟦hint inconsistent-mnemonic¦1⟧)"));
  kInferred.expectWithHints("1 2 swap");
}

}  // namespace polyasm::test::wsa
