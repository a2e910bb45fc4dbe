// What the real assemblers accept and refuse. The cursor marks the line of the one error.
#include <doctest/doctest.h>

#include <vector>

#include "analysis/ide/diagnostics.h"
#include "tests/support/marked_source.h"
#include "tests/unit/whitespace/assembling.h"

namespace polyasm::test::wsa {
namespace {

void expectVerdict(std::string_view flavour, std::string_view marked) {
  const MarkedSource source(marked);
  INFO(std::string(marked));
  std::vector<uint32_t> expected;
  if (!source.cursors.empty()) expected.push_back(source.cursors[0].line);
  std::vector<uint32_t> lines;
  for (const Diagnostic& each : diagnostics(*as(flavour).open(source.text))) {
    if (each.severity == Severity::Error) lines.push_back(each.range.start.line);
  }
  CHECK(lines == expected);
}

}  // namespace

TEST_CASE("Whitespace grammar: lime") {
  expectVerdict("lime", program(R"(
    macro size [8]
    ‸push size size)"));
  expectVerdict("lime", program(R"(
    macro twice [dup add]
    ‸push twice)"));
  expectVerdict("lime", program(R"(
    macro
    size [8]
    push size)"));
  expectVerdict("lime", program(R"(
    macro target [.top]
    .top:
    jmp target)"));
  expectVerdict("lime", program(R"(
    ‸macro outer [inner]
    macro inner [dup])"));
  expectVerdict("lime", "‸macro add [dup]");
  expectVerdict("lime", "‸push +4");
  expectVerdict("lime", "‸push -0x1f");
  expectVerdict("lime", "‸push 'ab'");
  expectVerdict("lime", "‸push ''");
  expectVerdict("lime", program(R"(
    ‸.next-one:
    jmp .next-one)"));
  expectVerdict("lime", program(R"(
    ‸.a :
    jmp .a)"));
  expectVerdict("lime", "‸.a.b:");
  expectVerdict("lime", "‸macro MUL [dup]");
  expectVerdict("lime", program(R"(
    macro Mul [dup]
    .end: push ''' jmp .end)"));
  expectVerdict("lime", "‸macro a-b [dup]");
}

TEST_CASE("Whitespace grammar: palaiologos") {
  expectVerdict("palaiologos", program(R"(
    @top / dup
    jmp %top)"));
  expectVerdict("palaiologos", program(R"(
    @top/7
    jmp %top)"));
  expectVerdict("palaiologos", program(R"(
    ‸dup @top
    jmp %top)"));
  expectVerdict("palaiologos", "‸sto 4,");
  expectVerdict("palaiologos", "‸sto 4 9");
  expectVerdict("palaiologos", program(R"(
    psh 1
    ‸rep swap 2)"));
  expectVerdict("palaiologos", program(R"(
    psh 1
    ‸rep push 2)"));
  expectVerdict("palaiologos", program(R"(
    psh 1
    ‸rep getc 2)"));
  expectVerdict("palaiologos", "‸psh +4");
  expectVerdict("palaiologos", "‸push 'ab'");
  expectVerdict("palaiologos", program(R"(
    ‸@next-one
    jmp %next-one)"));
  expectVerdict("palaiologos", program(R"(
    ‸@1st
    jmp %1st)"));
  expectVerdict("palaiologos", "‸psh '''");
  expectVerdict("palaiologos", "‸psh 'é'");
  expectVerdict("palaiologos", program(R"(
    ‸@a /
    dup)"));
  expectVerdict("palaiologos", "@a @b 1 / @c sto 1, 2 / rep putn 2");
}

TEST_CASE("Whitespace grammar: voliva") {
  expectVerdict("voliva", program(R"(
    ‸label 1
    jump 1)"));
  expectVerdict("voliva", program(R"(
    label top
    ‸jump "top")"));
  expectVerdict("voliva", program(R"(
    push 0
    ‸storestr hi")"));
  expectVerdict("voliva", program(R"(
    ‸valueinteger size 8
    push size)"));
  expectVerdict("voliva", "‸valuestring _name 8");
  expectVerdict("voliva", program(R"(
    valuestring _name "Al"
    ‸push _name)"));
  expectVerdict("voliva", "‸valueinteger _size _size");
  expectVerdict("voliva", program(R"(
    push 0
    ‸storestr 12)"));
  expectVerdict("voliva", R"(‸push '\0')");
  expectVerdict("voliva", program(R"(
    push 0
    ‸storestr "it\'s")"));
  expectVerdict("voliva", "‸push ''");
  expectVerdict("voliva", "‸copy 'a'");
  expectVerdict("voliva", R"(‸push "a")");
  expectVerdict("voliva", R"(‸add "a")");
  expectVerdict("voliva", "‸push 'ab'");
  expectVerdict("voliva", program(R"(
    valueinteger _n 1
    ‸storestr _n)"));
  expectVerdict("voliva", "‸label 0x10");
  expectVerdict("voliva", program(R"(
    label 1st
    and 1
    or 'a'
    storestr "\"\\"
    valueinteger _n 1
    valueinteger _n _n)"));
}

TEST_CASE("Whitespace grammar: whitelips") {
  expectVerdict("whitelips", program(R"(
    macro
    twice: dup add $$
    twice)"));
  expectVerdict("whitelips", program(R"(
    macro mark: label $label $$
    mark spot
    jmp spot)"));
  expectVerdict("whitelips", program(R"(
    macro spin: top: dup $$
    spin
    ‸spin)"));
  expectVerdict("whitelips", program(R"(
    push 60
    ‸add '0')"));
  expectVerdict("whitelips", program(R"(
    push 1
    ‸copy 'a')"));
  expectVerdict("whitelips", program(R"(
    push 1
    ‸add "a")"));
  expectVerdict("whitelips", R"(‸push "hi"dup)");
  expectVerdict("whitelips", program(R"(
    ‸top :
    jmp top)"));
  expectVerdict("whitelips", program(R"(
    ‸next-one:
    jmp next-one)"));
  expectVerdict("whitelips", "‸push 1# note");
  expectVerdict("whitelips", program(R"(
    push 1; note
    -1: dup jmp -1 push '' push "a" # note)"));
  expectVerdict("whitelips", "‸macro m : dup $$");
  expectVerdict("whitelips", "‸1a: dup");
  expectVerdict("whitelips", R"(‸a: jmp "a")");
  expectVerdict("whitelips", program(R"(
    macro m: push $number $$
    ‸m 'a')"));
  expectVerdict("whitelips", program(R"(
    macro spin: .top: $1: dup $$
    a: spin
    b: spin)"));
  expectVerdict("whitelips", program(R"(
    macro m: a: $$
    m
    macro m: b: $$
    m)"));
}

TEST_CASE("Whitespace grammar: it binds only a file that declares its flavour") {
  kInferred.expect("macro m: dup $$ next-one : push \"a\"dup add '0' jmp next-one");
}

TEST_CASE("Whitespace grammar: the assembler holds to it too") {
  Assembling{"palaiologos"}.expectError("rep swap 2", "cannot be repeated");
  Assembling{"palaiologos"}.expect("@a / 7 / jmp %a", "a: push 7 jmp a");
  Assembling{"whitelips"}.expectError(R"(push "a"dup)", "a blank must come before");
  Assembling{"voliva", {}, {.extensions = true}}.expect("and 3", "push 3 and end");
}

TEST_CASE("Whitespace: a call supplies what the end of a macro's body lacks") {
  as("whitelips").expect(program(R"(
    macro plus: add $$
    macro go: jmp $$
    macro far: dup go $$
    a: plus 2 plus far a
    far ⟦error undefined-label¦b⟧)"));
}

}  // namespace polyasm::test::wsa
