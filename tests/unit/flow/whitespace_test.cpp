#include <doctest/doctest.h>
#include <fmt/core.h>

#include "analysis/ide/stack_hints.h"
#include "tests/support/flow_checks.h"
#include "tests/support/memory_program.h"

namespace polyasm::test {
namespace {

constexpr Reading kWsa{"whitespace"};

void expectStack(std::string_view marked) { expectFlow(kWsa, marked); }

std::string firstMessageOf(std::string_view text) {
  return flowOf(*kWsa.open(text)).findings.at(0).message;
}

/// Each hint as `line:label`, between spaces.
std::string stackHintsOf(std::string_view text, decltype(addEffectHints) addHints) {
  const auto document = kWsa.open(text);
  std::vector<InlayHint> hints;
  addHints(flowOf(*document).notes, {{}, document->text().end()}, hints);
  std::string shown;
  for (const InlayHint& hint : hints)
    shown += fmt::format("{}{}:{}", shown.empty() ? "" : " ", hint.position.line, hint.label);
  return shown;
}

TEST_CASE("Whitespace flow: only the first certain underflow on a path is reported") {
  expectStack("push 1 ⟦stack-underflow¦add⟧ add printi end");
  expectStack("push 1 ⟦stack-underflow¦copy 1⟧ end");
  expectStack("push 0 jz a ⟦stack-underflow¦drop⟧ end a: ⟦stack-underflow¦dup⟧ end");
  expectStack("push 1 a: ⟦stack-underflow¦add⟧ dup dup dup jz a end");
  CHECK(firstMessageOf("push 1 add end") == R"("add" needs 2 items, but the stack has only 1)");
  CHECK(firstMessageOf("push 1\ndrop\nadd 1\nend") ==
        R"("add 1" needs 1 item, but the stack is empty)");
  CHECK(firstMessageOf("push 0 jz a push 1 a: swap end") ==
        R"("swap" needs 2 items, but the stack has at most 1)");
}

TEST_CASE("Whitespace flow: what is only possible is not reported") {
  expectStack("push 0 jz a push 1 a: drop end");
  expectStack("a: push 1 dup jn a drop drop drop end");
  expectStack("push 1 slide 5 printi end");
  expectStack("push 1 call f printi end f: slide 5 ret");
  expectStack("push 1 slide 5 drop ⟦stack-underflow¦drop⟧ end");
}

TEST_CASE("Whitespace flow: an underflow in a routine points to the call") {
  expectStack(R"(
    push 1
    ⟦related¦call sum⟧
    end
sum:
    ⟦stack-underflow¦add⟧
    ret
)");
  expectStack(R"(
    push 1 push 2 call sum
    ⟦stack-underflow¦call sum⟧
    end
sum:
    ⟦related¦add⟧
    ret
)");
  expectStack("push 1 push 2 call f printi ⟦stack-underflow¦printi⟧ end f: add ret");
  // The routine may stop before it needs anything.
  expectStack("push 1 push 1 call f push 0 call f end f: jz out drop ret out: end");
}

TEST_CASE("Whitespace flow: an underflow in a macro is reported at its call") {
  expectFlow({"whitespace", "whitelips"}, R"(
macro sum: ⟦related¦add⟧ $$
push 1 push 2 sum
⟦stack-underflow¦sum⟧
end
)");
}

TEST_CASE("Whitespace flow: a return that no call leads to") {
  expectStack(R"(
main:
    call greet
⟦related¦greet:⟧
    push 65
    printc
    ⟦return-without-call¦ret⟧
)");
  expectStack("push 0 jz a end a: ⟦return-without-call¦ret⟧");
  expectStack("call f f: push 0 jz a ⟦return-without-call¦ret⟧ a: ret");
  expectStack("call f end f: jmp g g: ret");
}

TEST_CASE("Whitespace flow: libraries, fragments and faulty programs get no findings") {
  expectStack("sum: add ret push 1 twice: dup call sum ret");
  expectStack("half: dup jn fail push 2 div ret fail: end");
  expectStack("dup mul ret");
  expectStack("jmp over loop: drop jmp loop over:");
  expectStack("add call nowhere end push 1");
  expectStack("add frobnicate end push 1");
  expectFlow({"whitespace", "burghard"}, R"(
ifoption slow
  call work
endoption
ifoption one
  push 1
endoption
outn
exit
label work
  jump work
)");
}

TEST_CASE("Whitespace flow: a mistake that shows in a library is reported in the main file") {
  MemoryProgram files("whitespace",
                      {{"main.wsa", "include \"lib.wsa\"\npush 1\ncall sum\nend\n"},
                       {"lib.wsa", "sum: add ret\npush 1\n"}},
                      "whitelips");
  const std::vector<Diagnostic> found = flowOf(files.open("main.wsa")).findings;
  REQUIRE(found.size() == 1);
  CHECK(found[0].message == R"("call sum" needs 2 items, but the stack has only 1)");
  CHECK(found[0].related.at(0).path == "lib.wsa");
  const FlowResults library = flowOf(files["lib.wsa"]);
  CHECK(library.findings.empty());
  CHECK(!library.notes.routines.empty());

  files.edit("main.wsa", {{3, 0}, {3, 3}}, "");
  files.edit("main.wsa", {{1, 0}, {1, 0}}, "push 1 push 1 ");
  CHECK(flowOf(files["main.wsa"]).findings.at(0).code == Code::ReturnWithoutCall);
}

TEST_CASE("Whitespace flow: each run of unreachable lines gets one hint") {
  expectStack(R"(
    jmp done
    ⟦unreachable-code¦push 1
    # a comment
again:
    jmp again⟧
done:
    call quit
    ⟦unreachable-code¦push 2⟧
quit:
    end
)");
  expectStack("end unused: call helper ret helper: ret");
  expectFlow({"whitespace", "whitelips"}, R"(
macro stop: end drop $$
macro say: push $number printi $$
stop
⟦unreachable-code¦say 1
say 2⟧
macro other: dup $$
⟦unreachable-code¦say 3⟧
)");
  expectFlow({"whitespace", "voliva"}, "push 1\nexit\n");
}

TEST_CASE("Whitespace flow: the fix removes unreachable code, and leaves a valid program") {
  CHECK(afterFlowFix(kWsa, "end\n  push 1  # one\n  drop\n# kept\n") == "end\n# kept\n");
  CHECK(afterFlowFix(kWsa, "jmp a push 1 drop a: end") == "jmp a a: end");
  CHECK(afterFlowFix(kWsa, "end\npush 1 /* a\nb */\n") == "end\n/* a\nb */\n");
  CHECK(afterFlowFix({"whitespace", "palaiologos"}, "end / psh 1\n") == "end\n");
  // The second run still jumps to the label.
  CHECK(afterFlowFix(kWsa, "jmp b\na:\npush 1\nb:\nend\njmp a\n") == "jmp b\na:\nb:\nend\njmp a\n");
}

TEST_CASE("Whitespace flow: there is no fix that would change or break the rest") {
  for (const std::string text :
       {"push 1 ; push 2 ; add\nprinti\nend\npush 2; printi\npush 3; printi\npush 4; printi\n",
        "push H\nprintc\nend\npush i\nprintc\npush j\nprintc\n",
        "macro bail: jmp fail $$\nend\nfail:\npush 2\nprinti\njmp fail\n"})
    CHECK(afterFlowFix(kWsa, text) == text);
}

TEST_CASE("Whitespace flow: a macro's call is unreachable as a whole, or not at all") {
  expectStack("@define wrap(x) x; jmp out; push 0; x\npush 7\nwrap(printi)\nout:\nend");
  expectStack("@define then(x) x; push 0\nthen(jmp out)\nout:\nend");
  const std::string head = "@define both(x, y) x; y\n@define two(x) x; x\nend\n";
  expectStack(head + "⟦unreachable-code¦both(push 2, two(push 3))⟧");
  CHECK(afterFlowFix(kWsa, head + "both(push 2, push 3)\n") == head);
}

TEST_CASE("Whitespace flow: jumps that may cover every value do not fall into a routine") {
  const std::string head = "begin: call f\nloop: push 0 retrieve\n";
  const std::string tail = "\nf: ret\nout: end";
  expectStack(head + "dup\njumpn out\njumppz out" + tail);
  expectStack(head + "dup jn out dup jz loop" + tail);
  expectStack(head + "jz out push 0 jz loop" + tail);
  CHECK(firstMessageOf(head + "jn out push 0 retrieve jz loop" + tail)
            .starts_with("this return is reached without a call"));
}

TEST_CASE("Whitespace flow: a slide that is too deep leaves one item") {
  CHECK(stackHintsOf("push 1 push 2 slide 3\na: jz a\nend", addDepthHints).starts_with("0:[1] "));
}

TEST_CASE("Whitespace flow: stack effects") {
  CHECK(stackHintsOf(R"(sum: add ret
third: copy 2 ret
keep_top: slide 2 ret
factorial: dup jz one dup push 1 sub call factorial mul ret
one: drop push 1 ret
print: dup jz done printc jmp print
done: drop ret
twice: call sum call sum ret
foreign: call elsewhere ret
)",
                     addEffectHints) == "0:2 → 1 1:3 → 4 2:3 → 1 3:1 → 1 7:3 → 1");
}

TEST_CASE("Whitespace flow: the depth after each line") {
  CHECK(stackHintsOf(R"(push 1 push 2
call sum
dup jz skip
push 3
skip: dup
more: dup dup jn more
end
sum:
add ret
)",
                     addDepthHints) == "0:[2] 1:[1] 2:[1] 3:[2] 4:[2–3] 8:[1]");
}

TEST_CASE("Whitespace flow: depths that do not fit a count stay sound") {
  std::string text = "call f40 drop end\nf0: push 1 ret\n";
  for (int level = 1; level <= 40; ++level)
    text += fmt::format("f{0}: call f{1} call f{1} ret\n", level, level - 1);
  expectStack(text);
  expectStack("push 1 slide 99999999999999999999999 slide 9999999999 printi end");
}

}  // namespace
}  // namespace polyasm::test
