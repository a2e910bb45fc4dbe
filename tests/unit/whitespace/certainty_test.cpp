// The assembler never guesses: what the editor only warns of, or lets pass, is refused if its
// meaning is in doubt.
#include "tests/unit/whitespace/assembling.h"

namespace polyasm::test::wsa {

TEST_CASE("Whitespace certainty: what the editor only warns of is an error") {
  const Assembling undeclared;
  undeclared.expectError("push 1\nswpa",
                         R"(main.wsa:2: "swpa" is not a known mnemonic or macro; did)");
  undeclared.expectError("jmp nowhere", R"(there is no label "nowhere")");
  undeclared.expectError("Loop: jmp loop", R"(did you mean "Loop"?)");
  undeclared.expectError("push counter", "there is no such constant");
  undeclared.expectError("push 1 `", "has no meaning here");
  undeclared.expectError("push 1\nstore 0 \"text\"", "is not a number");
  undeclared.expectError("doub\nswap\nswap\npop 2", "takes no further operand");
  undeclared.expectError("push 1 /* dup", "never closed");
  undeclared.expectError("push 1\nassert 1", "no known instruction");
}

TEST_CASE("Whitespace certainty: a harmless warning hides no mistake after it") {
  const Assembling undeclared;
  undeclared.expect("macro m [dupe]\nPush 007 m\nm\nm\nm", "push 7 dup dup dup dup");
  undeclared.expectError("macro m [dupe]\nm\nm\nm\nm\nPush 1 oops", "\"oops\"");
  undeclared.expectError("push * push", "needs a number");
}

TEST_CASE("Whitespace certainty: each wrong line gets one error, up to a limit") {
  CHECK(Assembling{}.outcomeOf("push 1\nxx yy\ndup\npush 0b2 zz") ==
        "main.wsa:2: \"xx\" is not a known mnemonic or macro\n"
        "main.wsa:4: 2 is not a binary digit\n");
  CHECK(Assembling{{}, {}, {.limits = {.findings = 1}}}
            .outcomeOf("xx\nyy\nzz")
            .ends_with("main.wsa:2: only the first 1 messages are shown\n"));
}

TEST_CASE("Whitespace certainty: if the flavours that fit disagree, one must be declared") {
  Assembling{}.expectError("store 1 2\nprint_number", "could be generic or littlebughunter");
  Assembling{}.expect("store 1 2\nprinti", "push 1 push 2 store printi");
}

TEST_CASE("Whitespace certainty: an included file is moved only if its place does not matter") {
  const auto including = [](const char* library) { return Assembling{{}, {{"lib.wsa", library}}}; };
  const std::string main = "include lib\ncall f\nexit";
  including("f: ret").expect(main, "call f end f: ret");
  including("jmp over f: ret over:").expect(main, "call f end jmp a f: ret a:");
  for (const char* library :
       {"push 1 f: ret", "jmp over f: ret over: push 1", "f: push 1", "f: push 1 jz f"})
    including(library).expectError(main, "runs only if it is included in place");
}

TEST_CASE("Whitespace certainty: a mnemonic with two meanings") {
  const Assembling undeclared;
  undeclared.expect("push 65\nprint\nexit", "push 65 printc end");
  undeclared.expect("push 65 print printi putc", "push 65 printc printi printc");
  undeclared.expectError("push 65\nprint\nprintc", "may mean printi");
  undeclared.expectError("call f\nhalt\nf:\nend", "may mean ret");
  undeclared.expectError("push 0 read\npush 0 load", "may mean readi");
  undeclared.expectError("push 1\ninc\nprinti", "may mean an increment");
  undeclared.expectError("l: jumpnz l\nhalt", "may mean jnonzero");
  Assembling{"generic"}.expect("print printc", "printc printc");
}

TEST_CASE("Whitespace certainty: a literal that may mean something else") {
  const Assembling undeclared;
  undeclared.expect("push 1 2\n3\ndup 1 4+", "push 1 push 2 push 3 copy 1 push 4 add");
  undeclared.expectError("push 1\npop 3", "no instruction takes this operand");
  undeclared.expectError("10 push 1", "no instruction takes this operand");
  undeclared.expectError("push 01000001", "may be decimal or binary");
  undeclared.expectError(R"(push '\s')", "assemblers differ");
  undeclared.expectError(R"(push '\033')", "assemblers differ");
  undeclared.expectError(R"(pushs "a\n")", "assemblers differ");
  undeclared.expectError(R"(push '\154' outnum)", "assemblers differ");
  undeclared.expect(R"(push '\u002c' outnum)", "push 44 printi");
  undeclared.expect(R"(push "b" push "a" wchar)", "push 98 push 97 printc");
  undeclared.expectError(R"(f: push "a" call f wchar)", "a character or a string");
  for (const std::string text : {"push ''", "push 'ab'", R"(push "ab")"})
    undeclared.expectError(text + "\nwchar", "assemblers differ");
  for (const char* text : {"push -'a'", "push - 5", "push 1 add -'a'"})
    undeclared.expectError(text, "a sign must touch");
  undeclared.expect("push \"a\"\nprintc", "push 0 push 97 printc");
  undeclared.expectError("push N", "if this is a character, put it in quotes");
  undeclared.expect("push H\npush e\npush y", "push 72 push 101 push 121");
}

}  // namespace polyasm::test::wsa
