// Slips that once drew many messages, or drew them in the wrong place. The cursor marks the line.
#include "tests/support/slips.h"

#include <doctest/doctest.h>

#include "analysis/ide/diagnostics.h"
#include "tests/support/marked_source.h"
#include "tests/support/reading.h"

namespace polyasm::test {
namespace {

void expectOneSlip(const Reading& reading, std::string_view marked) {
  const MarkedSource source(marked);
  const auto document = reading.open(source.text);
  std::string said(marked);
  for (const Diagnostic& found : diagnostics(*document)) said.append("\n").append(show(found));
  INFO(said);
  const SlipVerdict verdict = judgeSlip(*document, source.cursors.at(0).line);
  CHECK(verdict.few);
  CHECK(verdict.located);
}

}  // namespace

TEST_CASE("Monogram slip: a broken compound label") {
  expectOneSlip({"monogram"}, R"(
if p:
    1
‸else-,if q:
    2
else:
    3
endif
)");
}

TEST_CASE("Monogram slip: the only 'endif' is misspelt") {
  expectOneSlip({"monogram"}, R"(
def f(n):
    if n < 0:
        1
    else-if n < 9:
        2
    else:
        3
‸    Endif
enddef
)");
}

TEST_CASE("Monogram slip: an unclosed call") {
  expectOneSlip({"monogram"}, R"(
‸def main(:
    a()
    b()
    c()
enddef
)");
}

TEST_CASE("Monogram slip: an unclosed attribute string") {
  expectOneSlip({"monogram"}, R"(
<ul>
‸    <li id="1>
        <b> "x" </b>
    </li>
</ul>
)");
}

TEST_CASE("Monogram slip: a start tag without '>'") {
  expectOneSlip({"monogram"}, R"(
<ul>
    <li id="1">
‸        <b "x" </b>
    </li>
</ul>
)");
}

TEST_CASE("Monogram slip: an unclosed attribute bracket") {
  expectOneSlip({"monogram"}, R"(
def f(i):
‸    <li id=(i>
        "x"
    </li>
enddef
)");
}

TEST_CASE("Monogram slip: two quotes for three") {
  expectOneSlip({"monogram"}, R"(
‸x = ""
    Hi, Al, and all.
    Bye, now.
    """
)");
}

TEST_CASE("Monogram slip: a missing opening quote") {
  expectOneSlip({"monogram"}, R"(
{
‸    a: x",
    b: 2,
    c: 3
}
)");
}

TEST_CASE("Monogram slip: the only closer is misspelt") {
  expectOneSlip({"monogram"}, R"(
block
    a;
    b;
    c;
    d
‸edblock
)");
}

TEST_CASE("Monogram slip: a missing '('") {
  expectOneSlip({"monogram"}, R"(
‸f
    a,
    b,
    c,
    d
)
)");
}

TEST_CASE("nuvm slip: swapped opcode and operand") {
  expectOneSlip({"nuvm"}, R"(
.version 0 0 1
.entry-point 0
.globals-count 1
.constants
.procedure @go 2
.int32 5
.code
go:
‸L:0 move C:1
return L:0
)");
}

TEST_CASE("nuvm slip: a missing keyword") {
  expectOneSlip({"nuvm"}, R"(
.version 0 0 1
.entry-point 0
.globals-count 1
.constants
‸@go 2
.int32 5
.code
go:
move L:0 C:1
return L:0
)");
}

TEST_CASE("Dauug|36 slip: one colon on a scope header") {
  expectOneSlip({"dauug36"}, R"(
main::
    calc::n = 4
    calc::m = 5
    calc::m = calc::n
    call calc
    return
‸calc:
    unsigned n m
    keep n m
again:
    n = n - m
    cmp n - m
    jump > again
    jump == again
    return
)");
}

TEST_CASE("Dauug|36 slip: a misspelt scope") {
  expectOneSlip({"dauug36"}, R"(
main::
    calc::n = 4
    calc::m = 5
    calc::m = calc::n
    call calc
    return
‸clac::
    unsigned n m
    keep n m
again:
    n = n - m
    cmp n - m
    jump > again
    jump == again
    return
)");
}

TEST_CASE("Dauug|36 slip: 'unsigned' forgotten") {
  expectOneSlip({"dauug36"}, R"(
main::
    calc::n = 4
    calc::m = 5
    calc::m = calc::n
    call calc
    return
calc::
‸    n m
    keep n m
again:
    n = n - m
    cmp n - m
    jump > again
    jump == again
    return
)");
}

TEST_CASE("Dauug|36 slip: a line break in a declaration") {
  expectOneSlip({"dauug36"}, R"(
main::
    calc::n = 4
    calc::m = 5
    calc::m = calc::n
    call calc
    return
calc::
‸    unsigned n
m
    keep n m
again:
    n = n - m
    cmp n - m
    jump > again
    jump == again
    return
)");
}

TEST_CASE("Dauug|36 slip: a stray comma") {
  expectOneSlip({"dauug36"}, R"(
main::
    calc::n = 4
    calc::m = 5
    calc::m = calc::n
    call calc
    return
calc::
‸    ,unsigned n m
    keep n m
again:
    n = n - m
    cmp n - m
    jump > again
    jump == again
    return
)");
}

TEST_CASE("Dauug|36 slip: a header joined to the line above") {
  expectOneSlip({"dauug36"}, R"(
main::
    calc::n = 4
    calc::m = 5
    calc::m = calc::n
    call calc
‸    return calc::
    unsigned n m
    keep n m
again:
    n = n - m
    cmp n - m
    jump > again
    jump == again
    return
)");
}

TEST_CASE("ASM slip: a string left open") {
  expectOneSlip({"asm-sexp"}, R"(
‸(h "x)
(k "y")
(m "z")
)");
}

TEST_CASE("ASM slip: a bracket left open") {
  expectOneSlip({"asm-sexp"}, R"(
(function f (x)
  (do (g x)
‸      (h (k x)
      (m x)))
)");
}

TEST_CASE("Whitespace slip: a local label without its dot") {
  expectOneSlip({"whitespace", "whitelips"}, R"(
main:
jz .out
jn .out
jmp .out
‸step:
dup
.out:
end
)");
}

TEST_CASE("Whitespace slip: a stray character before a local label") {
  expectOneSlip({"whitespace", "whitelips"}, R"(
main:
jz .out
jn .out
jmp .out
‸=.step:
dup
.out:
end
)");
}

TEST_CASE("Whitespace slip: a label without its colon") {
  expectOneSlip({"whitespace", "whitelips"}, R"(
jz done
jn done
‸done
end
)");
}

TEST_CASE("Whitespace slip: a macro header without its colon") {
  expectOneSlip({"whitespace", "whitelips"}, R"(
‸macro bump
push $number
add
$$
bump 2
)");
}

TEST_CASE("Whitespace slip: 'macro' misspelt before a colon") {
  expectOneSlip({"whitespace", "whitelips"}, R"(
‸marco bump:
push $number
add
$$
bump 2
)");
}

TEST_CASE("Whitespace slip: 'macro' joined to the name") {
  expectOneSlip({"whitespace", "lime"}, R"(
‸macrosize [8]
push size
push size
push size
)");
}

TEST_CASE("Whitespace slip: 'macro' misspelt before a bracket") {
  expectOneSlip({"whitespace", "lime"}, R"(
‸marco twice
[
dup
add
]
twice
)");
}

TEST_CASE("Whitespace slip: 'label' forgotten") {
  expectOneSlip({"whitespace", "voliva"}, R"(
jumpz done
jumpn done
‸done
exit
)");
}

TEST_CASE("Whitespace slip: a misspelt variable") {
  expectOneSlip({"whitespace", "voliva"}, R"(
‸valueinteger _N 8
push _n
add _n
mul _n
)");
}

TEST_CASE("Whitespace slip: a label without its '@'") {
  expectOneSlip({"whitespace", "palaiologos"}, R"(
jz %top
jz %top
jmp %top
‸top
end
)");
}

TEST_CASE("Whitespace slip: a label without its dot") {
  expectOneSlip({"whitespace", "lime"}, R"(
jz .top
jz .top
jmp .top
‸top:
end
)");
}

TEST_CASE("Whitespace slip: 'macro' forgotten") {
  expectOneSlip({"whitespace", "whitelips"}, R"(
‸bump:
push $number
add
$$
bump 2
bump 3
bump 4
)");
}

TEST_CASE("Whitespace slip: a parent without its colon") {
  expectOneSlip({"whitespace", "whitelips"}, R"(
a:
.x:
.y:
.z:
call b
‸b
.x:
.y:
.z:
jmp b.x
)");
}

TEST_CASE("Whitespace slip: 'valueinteger' forgotten") {
  expectOneSlip({"whitespace", "voliva"}, R"(
‸_n 8
push _n
add _n
mul _n
)");
}

TEST_CASE("Whitespace slip: a misspelt local label") {
  expectOneSlip({"whitespace", "whitelips"}, R"(
a:
jz .out
jn .out
jmp .out
‸.otu:
end
)");
}

TEST_CASE("Whitespace slip: the message says how to define the label, and stays an error") {
  constexpr Reading kInferred{"whitespace"};
  kInferred.expect("jz done\n⟦error unknown-mnemonic¦done⟧\nend");
  kInferred.expectMessage("jz done\ndone\nend", R"(write "done:")");
  kInferred.expect("jz ⟦error undefined-label¦lost⟧\n⟦warning unknown-mnemonic¦done⟧\nend");
}

}  // namespace polyasm::test
