// What each flavour's shorthands, literals, variables, conditionals and includes become.
#include "analysis/dialects/whitespace/machine/encoder.h"
#include "tests/unit/whitespace/assembling.h"

namespace polyasm::test::wsa {

TEST_CASE("Whitespace lowering: burghard's shorthands") {
  const Assembling burghard{"burghard"};
  burghard.expect("add 2", "push 2 add");
  burghard.expect("retrive 2", "push 2 retrieve");
  burghard.expect("store 2", "push 2 swap store");
  burghard.expect("test 2", "dup push 2 sub");
  burghard.expect("label l\njumpp l", "l: dup jn a dup jz a drop jmp l a: drop");
  burghard.expect("label l\njumpnz l", "l: dup jn a dup jz a jmp b a: drop jmp l b: drop");
  burghard.expect("label l\njumppz L", "l: jn a jmp l a:");
  burghard.expect("label l\njumpnp l\njumppn l", "l: jz a jmp l a: jz b jmp l b:");
  burghard.expect("debug_printstack\ndebug_printheap", "");
  Assembling{"burghard", {}, {.extensions = true}}.expect("debug_printstack", "dumpstack");
}

TEST_CASE("Whitespace lowering: burghard lowers the case of strings only if it is declared") {
  Assembling{"burghard"}.expect(R"(pushs "A\")", "push 0 push 92 push 97");
  Assembling{"burghard"}.expect("pushs Ab", "push 0 push 98 push 97");
  Assembling{}.expect(R"(pushs "Ab")", "push 0 push 98 push 65");
  Assembling{"burghard"}.expectError(R"(push "12")", "takes a number, not a string");
}

TEST_CASE("Whitespace lowering: a variable has the value of its latest definition") {
  Assembling{"burghard"}.expect(program(R"(
    valueinteger _v 1
    valuestring _V a
    valueinteger _w _v
    valueinteger _v 2
    push _v
    push _W
    pushs _v)"),
                                "push 2 push 1 push 0 push 97");
  const Assembling voliva{"voliva"};
  voliva.expect("valuestring _v a\nvalueinteger _v 'b'\npush _v", "push 98 end");
  voliva.expectError("valuestring _v a\npush _v", "holds a string, not a number");
  voliva.expectError("push _v\nvalueinteger _v 1", "main.wsa:1: \"_v\" is used before");
}

TEST_CASE("Whitespace lowering: the first true branch is taken") {
  const std::string text = program(R"(
    ifoption a
      push 1
    elseifoption b
      push 2
      ifoption a
        nonsense
      elseoption
        push 3
      endoption
    elseoption
      push 4
    endoption)");
  const Assembling burghard{"burghard"};
  burghard.expect(text, "push 4");
  burghard.expect("option B\n" + text, "push 2 push 3");
  burghard.expect(text + "\noption a", "push 4");
  Assembling{"burghard", {}, {.settings = {"b", "a"}}}.expect(text, "push 1");
  burghard.expectError("ifoption a\nifoption b\nendoption",
                       "main.wsa:1: this conditional is never");
  burghard.expectError("endoption", "belongs to no conditional");
  burghard.expectError("ifoption a\nelseoption\nelseoption\nendoption", "follows the last branch");
}

TEST_CASE("Whitespace lowering: voliva's shorthands") {
  const Assembling voliva{"voliva"};
  voliva.expect("store 2", "push 2 swap store end");
  voliva.expect("label l\njumpp l", "l: push 0 swap sub jn l end");
  voliva.expect("label l\njumpnz l", "l: push 1 sub jn l end");
  voliva.expect("label l\njumppz l\njumpnp l", "l: jn a jmp l a: jz b jmp l b: end");
  voliva.expect("add 0\nsub 0\nmul 1\ndiv 1\nmod 1\nmul 0", "push 1 mod push 0 mul end");
  voliva.expect("storestr A", "dup push 65 store push 1 add dup push 0 store push 1 add drop end");
  voliva.expect("dbg", "end");
  voliva.expectError("and", "--extensions");
  Assembling{"voliva", {}, {.extensions = true}}.expect("and\nor\nnot\ndbg", "and or not dbg end");
}

TEST_CASE("Whitespace lowering: whitelips' strings and operands") {
  const Assembling whitelips{"whitelips"};
  whitelips.expect(R"(push "ab" push 'ab')", "push 0 push 98 push 97 push 98 push 97");
  whitelips.expect("push\n5 readc\n7", "push 5 push 7 readc");
  whitelips.expectError("add 'a'", "not a character");
  whitelips.expectError("store 1", "no instruction takes this operand");
}

TEST_CASE("Whitespace lowering: each flavour has its own escapes") {
  Assembling{"whitelips"}.expect(R"(push '\r\65\n')", "push 10 push 65 push 114");
  Assembling{"palaiologos"}.expect(R"('\r' / '\z')", "push 13 push 122");
  Assembling{"wsf"}.expect(R"('\x41' -'\e' end)", "push 65 push -27 end");
  Assembling{"voliva"}.expectError(R"(push '\z')", "may follow a backslash");
  Assembling{}.expect(R"(push '\r' push '\0' push 'é')", "push 13 push 0 push 233");
  Assembling{}.expectError("push \"caf\xE9\"", "no Unicode character");
}

TEST_CASE("Whitespace lowering: wsf's shorthands") {
  const Assembling wsf{"wsf"};
  wsf.expect(R"("ab" "ab" prints end)", "push 98 push 97 push 97 printc push 98 printc end");
  wsf.expect("3- ^ ^2 ^ 2 1slide end", "push 3 sub dup copy 2 dup push 2 slide 1 end");
  wsf.expect("2dup 3drop 4drop end", "copy 1 copy 1 drop drop drop slide 3 drop end");
  wsf.expect("neg ~ end", "push -1 mul push 1 add push -1 mul end");
  wsf.expect("l: j= l j< l j> l", "l: sub jz l sub jn l swap sub jn l");
  wsf.expect("l: j<= l j>= l jeof l",
             "l: push 1 add sub jn l swap push 1 add sub jn l push 1 sub jn l");
  wsf.expectError("1 2 < end", R"(no label "bool.is_lt"; is its module imported?)");
  wsf.expectError("1 printi", "close it with a jump");
  Assembling{"wsf", {{"bool.wsf", "is_pos: ret not: ret"}}}.expect(
      R"("bool" import pos? ! end)", "call a call b end a: ret b: ret");
}

TEST_CASE("Whitespace lowering: palaiologos' shorthands") {
  const Assembling palaiologos{"palaiologos"};
  palaiologos.expect("push / 0FFh", "push 0 push 255");
  palaiologos.expect("sto 1 / sto 2, 3", "push 1 store push 2 push 3 store");
  palaiologos.expect("putc 'a' / putn 1", "push 97 printc push 1 printi");
  palaiologos.expect("rep dup 3 / rep drop 0 / xchg / xchg", "dup dup dup swap swap");
  palaiologos.expect("@a jmp %a", "a: jmp a");
  palaiologos.expectError("rep jmp 2", "cannot be repeated");
  palaiologos.expectError("rep dup -1", "cannot be negative");
  palaiologos.expectError("push 2147483648", "32 bits");
}

TEST_CASE("Whitespace lowering: littlebughunter's variables") {
  const Assembling bugHunter{"littlebughunter"};
  bugHunter.expect("push &a\npush *b\npush *a", "push 0 push 1 retrieve push 0 retrieve");
  bugHunter.expect("sub *a 2", "push 0 retrieve push 2 sub");
  bugHunter.expect("store 7\nstore &v &a", "push 7 swap store push 1 push 0 store");
  bugHunter.expect("push #ffffffff", "push -1");
}

TEST_CASE("Whitespace lowering: nossembly's directives") {
  const std::string text = program(R"(
    #if k a Push 1
    #define k b
    #if k a Push 2
    #if k b Push 3
    Cast Int
    Assert Int)");
  Assembling{"nossembly"}.expect(text, "push 3");
  Assembling{"nossembly", {}, {.settings = {"k=a"}}}.expect(text, "push 1 push 3");
}

TEST_CASE("Whitespace lowering: the flavours that map one to one") {
  Assembling{"censoredusername"}.expect("_01100001:\njmp a\npchr", "a: jmp a printc");
  Assembling{"esotope"}.expect("slide 42\nslide\njmp nowhere", "slide 42 slide 0 jmp a");
  Assembling{"wconrad"}.expect("1:\nlabel 01\njump 1# back", "a: a: jmp a");
  Assembling{"wconrad"}.expectError("push 1 # one", "would drop this line");
  Assembling{"rdebath"}.expect("a:\n.x: pick 1\nb: jump .x", "a: x: copy 1 b: jmp x");
  Assembling{"lime"}.expect("push 9223372036854775808", "push 9223372036854775807");
}

TEST_CASE("Whitespace lowering: the generic flavour") {
  const Assembling generic{"generic"};
  generic.expect("store 1 store 2 3 sto 4", "push 1 swap store push 2 push 3 store push 4 store");
  generic.expect(R"(push "s" sub 5 3)", "push 0 push 115 push 5 push 3 sub");
  generic.expect("push *\npush \\s\npush ,", "push 42 push 32 push 44");
  Assembling{}.expect("push \"\npush 'h", "push 34 push 104");
  generic.expect("push 1\ncopy\ndup 2\ndiscard 3\n4 slide", "push 1 dup copy 2 slide 3 slide 4");
  generic.expect(R"(prints "a")", "push 97 printc");
  generic.expect("label_a\n.b\n@c\n:d\na call\njz b\njn %c\njmp \"d\"",
                 "a: b: c: d: call a jz b jn c jmp d");
  generic.expect("push -9223372036854775808 push 0x1_0000_0000_0000_0000",
                 "push -9223372036854775808 push 18446744073709551616");
}

TEST_CASE("Whitespace lowering: a literal keeps its exact encoding, in whichever file it is") {
  MemoryProgram files("whitespace",
                      {{"main.wsa", "import a\npush 0b001 push -0 push 0x07"},
                       {"a.wsa", "push 0b push -0b push 0"}},
                      "generic");
  CHECK(encode(polyasm::whitespace::lower(files.open("main.wsa")).bytecode) ==
        fromLetters("SS SSSTL  SS TSL  SS STTTL  SS L  SS TL  SS SSL"));
}

TEST_CASE("Whitespace lowering: local labels") {
  const Assembling generic{"generic"};
  generic.expect("a: .x: b: .x: jmp .x jmp a.x", "a: ax: b: bx: jmp bx jmp ax");
  generic.expect("a: .x: b: jmp .x", "a: x: b: jmp x");
  // Equal lines may mean different labels.
  generic.expect("a: .x:\njmp .x\njmp a\nb: .x:\njmp .x\njmp a\n",
                 "a: ax: jmp ax jmp a b: bx: jmp bx jmp a");
  generic.expectError("a: .x: b: .x: c: jmp .x", "is local to another label");
  Assembling{"whitelips"}.expectError("a: .x: b: jmp .x", "is local to another label");
  const std::string huge(300, 'p');
  generic.expect(huge + ": .x: b: jmp " + huge + ".x", "a: x: b: jmp x");
  generic.expectError("a:\nlabel a", "main.wsa:2: label \"a\" is already defined");
}

TEST_CASE("Whitespace lowering: burghard reads includes after their file, the last named first") {
  const Assembling burghard{
      "burghard",
      {{"a.wsa", "include d\ninclude b\npush _v"}, {"b.wsa", "push 2"}, {"d.wsa", "push 4"}}};
  burghard.expect("include a\ninclude b\npush 0\nvalueinteger _v 1", "push 0 push 2 push 1 push 4");
  burghard.expect("ifoption no\ninclude b\nendoption", "push 2");
  Assembling{"burghard", {{"a.wsa", "valueinteger _v 1"}}}.expectError("include a\npush _v",
                                                                       "is used before");
}

TEST_CASE("Whitespace lowering: whitelips puts included code last, but takes its macros at once") {
  Assembling{"whitelips",
             {{"a.wsa", R"(push 1 include "d.wsa" macro m: dup $$)"},
              {"b.wsa", R"(push 2 include "a.wsa")"},
              {"d.wsa", "push 4"}}}
      .expect(R"(include "a.wsa" include "b.wsa" m)", "dup push 2 push 1 push 4");
}

TEST_CASE("Whitespace lowering: voliva includes in place once, and respace every time") {
  Assembling{"voliva", {{"a.wsa", "include main\npush 1"}}}.expect(
      "push 0\ninclude a\ninclude a\ndup", "push 0 push 1 dup end");
  const Assembling respace{
      "respace", {{"a.wsa", "push 1"}, {"g.wsa", "@ifndef G\n@define G\npush 2\n@endif"}}};
  respace.expect("@include \"a.wsa\"\ndup\n@include \"a.wsa\"", "push 1 dup push 1");
  respace.expect("@include \"g.wsa\"\n@include \"g.wsa\"", "push 2");
  respace.expectError("@include \"main.wsa\"", "nested deeper than the limit");
}

TEST_CASE("Whitespace lowering: wsf reads its own module, and then imports depth first") {
  Assembling{"wsf",
             {{"module.wsf", R"("part" export)"},
              {"part.wsf", "own: 1"},
              {"a.wsf", R"("c" import l: 2 jmp c.l)"},
              {"b.wsf", R"("c" import l: 3 jmp l)"},
              {"c.wsf", "l: 4"}}}
      .expect(R"("a" import "b" import call own jmp b.l)",
              "call own jmp b own: push 1 a: push 2 jmp c c: push 4 b: push 3 jmp b");
}

TEST_CASE("Whitespace lowering: a file that is not on disk is named, with the cure") {
  Assembling{"burghard"}.expectError("include io\ncall prints", "importRoots");
  Assembling{"voliva"}.expectError("include io\ncall prints", R"(the library "io" comes with)");
  Assembling{"voliva", {{"io.wsa", "include io"}}}.expectError("include io",
                                                               "io.wsa:1: the library");
}

}  // namespace polyasm::test::wsa
