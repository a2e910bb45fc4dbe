// Files that are easily taken for ours, and files of ours that are easily missed.
#include <doctest/doctest.h>

#include <string>

#include "analysis/detection/dialect_choice.h"
#include "tests/support/reading.h"

namespace polyasm::test {
namespace {

void expectSkipped(const char* name, std::string_view text) {
  INFO(std::string(name));
  CHECK(chooseDialect({.path = name, .text = text}).dialect == nullptr);
}

void expectQuietAs(std::string_view dialect, const char* name, std::string_view text) {
  INFO(std::string(name));
  const DialectChoice choice = chooseDialect({.path = name, .text = text});
  REQUIRE(choice.dialect != nullptr);
  CHECK(choice.dialect->id == dialect);
  CHECK_FALSE(draws(*Reading{dialect, choice.flavour}.open(text), Severity::Warning));
}

}  // namespace

TEST_CASE("files in other languages are skipped") {
  expectSkipped("five.ws", "5   \t \t\nprint\t\n \tend\n\n\n");
  expectSkipped("job.wsf", R"(<job id="a">
<script language="VBScript">
Dim x
WScript.Echo "hi"
</script>
</job>
)");
  expectSkipped("Box.mg", R"(GENERIC MODULE Box(Elem);
PROCEDURE Get(): INTEGER =
  BEGIN RETURN 1 END Get;
BEGIN
END Box.
)");
  expectSkipped("paths.mg", R"(Decl edge(X, Y).
edge(/a, /b).
path(X, Y) :- edge(X, Y).
)");
  std::string licence;
  for (int i = 0; i < 260; ++i)
    licence += "; a line of the licence, long enough to push the code past the first block\n";
  expectSkipped("Start.a", licence + "\tMOVE.L\t(A0)+,D0\n\tBEQ.S\t@1\n\tRTS\n");
  expectSkipped("vm.asm", R"(start:
  push 1
  dup
  push done
  jz
  push start
  jump
done:
  halt
)");
  expectSkipped("And.cmp", R"(| in | out |
| 00 | 11 |
| 01 | 10 |
)");
  expectSkipped("hi.f90", R"(print *,'hi'
end
)");
  expectSkipped("hi.sno", R"(OUTPUT = "hi"
END
)");
  std::string listing;
  for (int i = 0; i < 12; ++i) listing += "push 1\ndup\nadd\n";
  expectSkipped("README.md", "# Notes\n\nThis is how I solved it.\n\n```\n" + listing +
                                 "```\n\nThat was all.\n");
  expectSkipped("notes.txt", R"(stack the plates
control the heat
memory load is high
)");
}

TEST_CASE("programs for unknown assemblers are claimed, and draw no warning") {
  expectQuietAs("whitespace", "groups.wsa", R"(Stack Push 7
Stack Dup
Arith Add
IO OutputNum
Flow End
)");
  expectQuietAs("whitespace", "dotted.wsa", R"(MOD.PUSH 7
MOD.DUPE
MATH.ADD
IO.NOUT
FLOW.HALT
)");
  expectQuietAs("whitespace", "groups.wst", R"(stack push 7
stack duplicate
arith add
io output_num
flow end_program
)");
  expectQuietAs("whitespace", "names.wsa", R"(push counter
push 5
store
push counter
get
printn
exit
)");
  expectQuietAs("whitespace", "characters.wsa", R"(push H
ochr
push ,
ochr
push "
ochr
exit
)");
  expectQuietAs("whitespace", "quote.wsa", R"(push 'h
outputchar
push 'i
outputchar
end
)");
  expectQuietAs("whitespace", "char.txt", R"(Push char H
OutputChar
Push char i
OutputChar
End
)");
  expectQuietAs("whitespace", "text.wsa", R"(push take a while
exit
)");
  expectQuietAs("whitespace", "outchr.wsasm", R"(push 65
outchr
end
)");
  expectQuietAs("whitespace", "jnil.wsa", R"(push 0
jnil a
label a
halt
)");
  expectQuietAs("whitespace", "comma.asm", R"(psh 1
sto 0, 5
rcl 0
putn
end
)");
  expectQuietAs("monogram", "string.mg", R"x(print("polyasm: dialect=nuvm")
)x");
}

}  // namespace polyasm::test
