#include <doctest/doctest.h>
#include <fmt/core.h>

#include "analysis/ide/hover.h"
#include "tests/support/editing.h"
#include "tests/unit/whitespace/flavours.h"

namespace polyasm::test::wsa {
namespace {

constexpr Editing kEditing{{"whitespace"}};

}  // namespace

TEST_CASE("Whitespace: references and rename follow the flavour's rules") {
  constexpr Editing kBurghard{{"whitespace", "burghard"}};
  constexpr Editing kPalaiologos{{"whitespace", "palaiologos"}};
  kPalaiologos.expectRename(program(R"(
    @‸a
    jmp %a)"),
                            "%b", program(R"(
    @b
    jmp %b)"));
  kBurghard.expectRename(program(R"(
    valueinteger ‸_a 1
    push _a)"),
                         "_b", program(R"(
    valueinteger _b 1
    push _b)"));
  kEditing.expectReferences(program(R"(
    ⟦a⟧:
     jz ⟦read¦‸a⟧ # a
     call ⟦a⟧)"));
  kEditing.expectRename(program(R"(
    a:
    .l: jmp .‸l
    b:
    .l: jmp .l)"),
                        "m", program(R"(
    a:
    .m: jmp .m
    b:
    .l: jmp .l)"));
  kBurghard.expectRename(program(R"(
    label Loop
    jump ‸LOOP)"),
                         "again", program(R"(
    label again
    jump again)"));
  kBurghard.expectRefusal(program(R"(
    label a
    label b
    jump ‸a)"),
                          "B", "collide");
  kPalaiologos.expectRename(program(R"(
    @a
    jmp %‸a)"),
                            "b", program(R"(
    @b
    jmp %b)"));
  kEditing.expectRefusal(program(R"(
    ‸a:
     jmp a)"),
                         "x#y", "would not be read");
}

TEST_CASE("Whitespace: hover describes an instruction, a number and a label") {
  kEditing.expectHover(program(R"(
    push 1
    ‸dup)"),
                       {"Stack:", "SLS"});
  kEditing.expectHover("push ‸65", {"0x41", "STSSSSST", "'A'"});
  kEditing.expectHover(program(R"(
    # Prints all.
    show:
     call ‸show)"),
                       {"show:", "Prints all."});
}

TEST_CASE("Whitespace: completion prefers the file's own spellings") {
  kEditing.expectCompletions(program(R"(
    push 1
    outchar
    ⟦out‸⟧)"),
                             {"outchar"});
  kEditing.expectCompletions(program(R"(
    done:
     jmp ⟦d‸⟧)"),
                             {"done"}, {"dup"});
}

TEST_CASE("Whitespace: signature help names the operand") {
  kEditing.expectSignature(program(R"(
    push 1
    copy ‸)"),
                           "copy ⟦n⟧");
}

TEST_CASE("Whitespace: quick fixes") {
  kEditing.expectFix("push ‸‘a’", "push 'a'");
  kEditing.expectFix("push 0b1‸2", "push 12");
  kEditing.expectFix(program(R"(
    loop:
     jmp ‸lopp)"),
                     program(R"(
    loop:
     jmp loop)"));
  kEditing.expectFix(program(R"(
    push 1
    push 2
    ‸swpa
    add)"),
                     program(R"(
    push 1
    push 2
    swap
    add)"));
  kEditing.expectFix(program(R"(
    push 1
    push 2
    push 3
    ‸PUSH 4)"),
                     program(R"(
    push 1
    push 2
    push 3
    push 4)"));
  kEditing.expectFix(program(R"(
    push 1
    ‸/* note
    end)"),
                     program(R"(
    push 1
    /* note */
    end)"));
}

TEST_CASE("Whitespace: a number can be rewritten in another radix") {
  kEditing.expectRefactoring("push 2‸55", "push 0xff");
}

TEST_CASE("Whitespace: the outline nests local labels") {
  kEditing.expectOutline(program(R"(
    a:
    .l:
     ret
    b:
     end)"),
                         "a(.l) b");
}

TEST_CASE("Whitespace: comments and labels fold") {
  kEditing.expectFolds(program(R"(
    ⟦comment¦/* one
     two */⟧
    ⟦a:
     dup
     ret⟧

    b:)"));
}

TEST_CASE("Whitespace: a selection grows from the operand to the label") {
  kEditing.expectSelections(program(R"(
    ⟦a:
     ⟦push ⟦‸1⟧⟧⟧
    b:)"));
}

TEST_CASE("Whitespace: the call hierarchy follows routines") {
  kEditing.expectCalls(program(R"(
    main:
     call a
     end
    ‸a:
     jz done
     call b
    done:
     call b
     ret
    b:
     ret)"),
                       "main×1", "b×2");
}

TEST_CASE("Whitespace: inlay hints show characters and decimal values") {
  kEditing.expectHints(program(R"(
    push 72⟦'H'¦⟧
    printc
    push 0xff⟦= 255¦⟧
    printi)"));
}

TEST_CASE("Whitespace: formatting puts labels at the margin") {
  kEditing.expectFormatted(program(R"(
      a:
    push 1 # one
            ret
    )"),
                           program(R"(
    a:
        push 1  # one
        ret
    )"));
}

TEST_CASE("Whitespace: hover shows a comment without its marks, in each style") {
  for (const char* comment : {"; Computes f(x)", "# Computes f(x)", "// Computes f(x)",
                              "-- Computes f(x)", "/* Computes f(x) */", "{- Computes f(x) -}"}) {
    INFO(comment);
    const auto document = kInferred.open(std::string(comment) + "\nf: call f");
    const auto found = hover(*document, {1, 8});
    REQUIRE(found);
    CHECK(found->help.notes == std::vector<std::string>{"Computes f(x)"});
  }
}

TEST_CASE("Whitespace: signature help lists every parameter of a macro") {
  kEditing.expectSignature(program(R"(
    macro m: $number $number $number $number $number $string jmp $label $$
    m 1 2 3 4 5 "a" ‸)"),
                           "m $number $number $number $number $number $string ⟦$label⟧");
}

TEST_CASE("Whitespace: completion offers the local labels of a very long parent") {
  kEditing.expectCompletions(std::string(300, 'p') + ": .next: jmp ⟦.n‸⟧", {".next"});
}

}  // namespace polyasm::test::wsa
