// Macros: what the assembler makes of them, and what the editor knows of them.
#include <fmt/core.h>

#include "analysis/ide/hover.h"
#include "tests/support/editing.h"
#include "tests/unit/whitespace/assembling.h"

namespace polyasm::test::wsa {
namespace {

constexpr Editing editingAs(std::string_view flavour) { return {{"whitespace", flavour}}; }

/// Macros `m0` to `mN`, each of which calls the one before it so many times.
std::string tower(int levels, int calls) {
  std::string text = "macro m0: dup $$\n";
  for (int level = 1; level <= levels; ++level) {
    text += fmt::format("macro m{}:", level);
    for (int call = 0; call < calls; ++call) text += fmt::format(" m{}", level - 1);
    text += " $$\n";
  }
  return text + fmt::format("m{}", levels);
}

}  // namespace

TEST_CASE("Whitespace expansion: a Whitelips macro takes an argument for each parameter") {
  const Assembling whitelips{"whitelips"};
  whitelips.expect("macro m: push $number jz $label push $string $$ a: m 1 a 'b'",
                   "a: push 1 jz a push 98");
  whitelips.expect("macro m: $1: jmp $1 $$ a: m m .x: jmp a.x", "a: b: jmp b c: jmp c x: jmp x");
  whitelips.expect("macro m: dup $$ m macro m: swap $$ m", "dup swap");
  whitelips.expect("macro add: push $number mul $$ add 2 add", "push 2 mul add");
  whitelips.expect("macro m: inner $$ macro inner: dup $$ m: m jmp m", "m: dup jmp m");
  whitelips.expectError("macro m: push $number $$\nm", "main.wsa:2: macro \"m\" takes 1 argument");
  whitelips.expectError("m\nmacro m: dup $$", "is used before");
  whitelips.expectError("macro m:\na: $$\nm m", "main.wsa:2: label \"a\" is already defined");
}

TEST_CASE("Whitespace expansion: the last instruction of a body takes what follows the call") {
  const Assembling whitelips{"whitelips"};
  whitelips.expect("macro go: jmp $$ macro far: dup go $$ a: far a far\na",
                   "a: dup jmp a dup jmp a");
  whitelips.expect("macro plus: add $$ plus 2 plus", "push 2 add add");
  Assembling{"generic"}.expect("macro m:\ncopy\n5\n$$\nm", "dup push 5");
}

TEST_CASE("Whitespace expansion: $redef calls what an include has just defined") {
  const Assembling whitelips{
      "whitelips",
      {{"lib.wsa", "macro say: push $string call f $$ macro add: push $number add $$ f: ret"}}};
  const std::string stubs = program(R"(
    macro say: include "lib.wsa" $redef $$
    macro add: include "lib.wsa" $redef add $number $$
    )");
  whitelips.expect(stubs + "say 'a' end", "push 97 call f end f: ret");
  whitelips.expect(stubs + "add 2 add end", "push 2 add add end f: ret");
  whitelips.expect(stubs + "end", "end");
}

TEST_CASE("Whitespace expansion: a Lime macro's tokens replace its name") {
  const Assembling lime{"lime"};
  lime.expect("macro n [5] macro m [n] macro t [.a] .a: push m jmp t", "a: push 5 jmp a");
  lime.expect("macro twice [dup\nadd] macro p [push] macro more [1 add] twice p 2 push more",
              "dup add push 2 push 1 add");
  lime.expectError("macro m [dup add]\npush m", "needs a number");
  lime.expectError("macro n [5]\nn", "no instruction takes this operand");
  lime.expectError("macro m [dup]\nmacro m [dup]", "is already defined");
}

TEST_CASE("Whitespace expansion: @define replaces words as C does") {
  const Assembling respace{"respace"};
  respace.expect("@define A B\n@define B 1\npush A; add A\n@define B 2\npush A",
                 "push 1 push 1 add push 2");
  Assembling{"generic"}.expect("define EOF 0\nsub EOF copy EOF", "push 0 sub copy 0");
  respace.expect("@define s 1\npush \"s\"", "push 0 push 115");
  respace.expect("@define twice(x) x; x\nmain: twice(twice(call main))",
                 "a: call a call a call a call a");
  respace.expect("@define f(l, n) l: push n; jz l\nf(a, 1); f(b, ',')",
                 "a: push 1 jz a b: push 44 jz b");
  respace.expect("@define id(x) x\n@define none()\npush id(3); none(); dup", "push 3 dup");
  respace.expect("@define dup dup; dup\ndup", "dup dup");
  respace.expectError("@define f(a) dup\nf(1, 2)", "takes 1 argument, not 2");
  respace.expectError("@define f(a) dup\nf", "needs its arguments in parentheses");
  const std::string choice = "@ifdef X\npush 1\n@else\npush 2\n@endif";
  respace.expect(choice, "push 2");
  respace.expect("@define X\n" + choice, "push 1");
  Assembling{"respace", {}, {.settings = {"X"}}}.expect(choice, "push 1");
  Assembling{"generic"}.expect("define N 5\ndefine GO .x\na: GO: push N jmp GO",
                               "a: x: push 5 jmp x");
}

TEST_CASE("Whitespace expansion: a macro without end is an error") {
  Assembling{"whitelips"}.expectError("macro m: dup m $$\nm", "1: macro \"m\" calls itself");
  Assembling{"whitelips"}.expectError("macro a: b $$ macro b: a a $$ a", "calls itself");
  Assembling{"lime"}.expectError("macro a [b] macro b [a] push a", "calls itself");
  Assembling{"respace"}.expectError("@define f(x) f(x)\nf(1)", "calls itself");
}

TEST_CASE("Whitespace expansion: each limit holds") {
  const Assembling small{
      "generic",
      {},
      {.limits = {.depth = 4, .expansions = 100, .expandedBytes = 2000, .instructions = 90}}};
  small.expect(tower(3, 1), "dup");
  small.expectError(tower(4, 1), "deeper than the limit of 4");
  small.expectError(tower(3, 5),
                    "main.wsa:5: this takes the program past the limit of 100 expansions");
  small.expectError("@define f(x) x(x)\nf(f)", "limit of 100 expansions");
  small.expectError("@define f(x) x x x x x x x x\nf(f(f(f(dup))))", "limit of 90 instructions");
  small.expectError("macro m: jmp " + std::string(999, 'l') + " $$ m m", "2000 bytes");
  small.expectError("rep dup 99999999999999999999999", "limit of 90 instructions");
  small.expectError("99999999999dup", "limit of 90 instructions");
}

TEST_CASE("Whitespace expansion: an instruction keeps its statement and its chain of expansions") {
  MemoryProgram files("whitespace",
                      {{"main.wsa", "import lib\n  outer\n  push N"},
                       {"lib.wsa", "define N 1 macro inner: add 2 $$\nmacro outer: inner $$"}});
  const auto lowered = polyasm::whitespace::lower(files.open("main.wsa"));
  const auto chainOf = [&](size_t instruction) {
    std::string chain;
    for (auto place = lowered.placeOf(instruction); place.document != nullptr;
         place = lowered[place.expansion].call) {
      chain += fmt::format("{}:{} {}; ", place.document->path(), place.range.start.line + 1,
                           place.document->text().slice(place.range));
    }
    return chain;
  };
  REQUIRE(listingOf(lowered.bytecode) == "push 2 add push 1");
  CHECK(chainOf(0) == "lib.wsa:1 add 2; lib.wsa:2 inner; main.wsa:2 outer; ");
  CHECK(chainOf(1) == chainOf(0));
  CHECK(chainOf(2) == "main.wsa:3 push N; ");
}

TEST_CASE("Whitespace editing: a label that a macro makes is defined, and can be renamed") {
  const Editing whitelips = editingAs("whitelips");
  for (const std::string macro :
       {"macro mk: label $label $$", "macro mk: $label: dup $$", "macro mk: dup label $$",
        "macro in: push $number $label: $$ macro mk: in 1 $label $$"}) {
    whitelips.expectWithHints(macro + "\nmk foo\njmp foo");
    whitelips.expectDefinition(macro + "\nmk ⟦foo⟧\njmp ‸foo");
    whitelips.expectRename(macro + "\nmk foo\njmp ‸foo", "bar", macro + "\nmk bar\njmp bar");
    whitelips.expect(macro + "\nmk foo\nmk ⟦error duplicate-label¦foo⟧");
  }
  editingAs("respace").expectDefinition(program(R"(
    @define mk(n, l) push n; l: jz l
    @define wrap(l) mk(1, l)
    wrap(⟦foo⟧)
    jmp ‸foo)"));
}

TEST_CASE("Whitespace editing: a label that is passed to a macro is checked") {
  as("whitelips").expect(program(R"(
    macro go: push $number jz $label $$
    macro far: go 0 $label $$
    macro tail: call $$
    a: go 1 a far a tail a
    go 1 ⟦error undefined-label¦b⟧
    far ⟦error undefined-label¦c⟧
    tail ⟦error undefined-label¦d⟧)"));
  as("respace").expect("@define go(l) jmp l\ngo(⟦warning undefined-label¦b⟧)");
  editingAs("whitelips").expectCalls("macro do: call $label $$\n‸a: do b\nb: ret", "", "do×1 b×1");
}

TEST_CASE("Whitespace editing: an instruction among a macro's arguments uses its label") {
  const Editing respace = editingAs("respace");
  respace.expectWithHints("@define twice(x) x; x\nrun: twice(call run)");
  respace.expectReferences("@define two(x, y) x; y\n⟦‸run⟧: two(call ⟦run⟧, jz ⟦run⟧)");
}

TEST_CASE("Whitespace editing: a Lime macro is checked for what it holds") {
  as("lime").expect(program(R"(
    macro size [8] macro twice [dup add] macro top [.top]
    macro alias [twice] macro more [size add] macro p [push]
    .top: push size twice jmp top alias push more p size
    push size ⟦error surplus-operand¦size⟧
    ⟦error surplus-operand¦top⟧
    push ⟦error bad-operand¦twice⟧
    push ⟦error bad-operand¦top⟧
    jmp ⟦error bad-operand¦size⟧
    jmp ⟦error bad-operand¦twice⟧
    macro lost [⟦warning undefined-label¦.lost⟧])"));
}

TEST_CASE("Whitespace editing: a label twice in one branch is a duplicate") {
  as("burghard").expect(program(R"(
    ifoption x
      label ⟦related¦a⟧
      ifoption y
        label b
      elseifoption z
        label b
      endoption
      label ⟦error duplicate-label¦A⟧
    elseoption
      label a
    endoption
    ifoption z
      label a
    endoption)"));
}

TEST_CASE("Whitespace editing: hover shows what a macro call or a shorthand becomes") {
  editingAs("whitelips")
      .expectHover(program(R"(
    macro nl: push 9 $$
    macro say: push $string call out nl $$
    macro nl: push 10 printc $$
    dup ‸say "a" dup
    macro nl: $$)"),
                   {"macro say:", "Becomes: push 0, push 97, call out, push 10, printc"});
  editingAs("respace").expectHover("@define N 3\n@define f(x) add x\n‸f(N)",
                                   {"Becomes: push 3, add"});
  editingAs("burghard")
      .expectHover("valueinteger _a 1\nvalueinteger _b _a\n‸test _B",
                   {"Becomes: dup, push 1, sub"});
  editingAs("voliva").expectHover("‸jumppz l", {"Becomes: jn $1, jmp l, $1:"});
  editingAs("voliva").expectHover("‸add 0", {"Becomes nothing."});
  editingAs("wsf").expectHover(R"("a" ‸prints)", {"Becomes: push 97, printc"});
  editingAs("palaiologos").expectHover("‸rep dup 50", {"dup, dup, and 10 more"});
}

TEST_CASE("Whitespace editing: hover shows no expansion where there is none to show") {
  for (const std::string& text :
       {std::string("dup"), std::string("push 1"), std::string("macro m: m $$\nm"), tower(40, 2)}) {
    const auto document = kGeneric.open(text);
    const auto found = hover(*document, {document->text().end().line, 0});
    REQUIRE(found.has_value());
    for (const std::string& note : found->help.notes) CHECK_FALSE(note.starts_with("Becomes"));
  }
}

}  // namespace polyasm::test::wsa
