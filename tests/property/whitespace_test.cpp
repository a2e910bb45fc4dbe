#include <doctest/doctest.h>

#include "tests/property/incremental.h"
#include "tests/support/files.h"

namespace polyasm::test {
namespace {

const std::vector<std::string> kFragments = {
    ";",
    "; note\n",
    ";;",
    "push 1; dup\n",
    "push 2; printc\npush 3; printc\ndup; add\n",
    "dup dup\n",
    "#",
    "//",
    "--",
    "/*",
    "*/",
    "{-",
    "-}",
    "'",
    "\"",
    ":",
    ",",
    "/",
    "[",
    "]",
    "$$",
    "^2 ",
    "007",
    "3slide ",
    "main:\n",
    ".next:\n",
    "jmp .next\n",
    "jmp main.next\n",
    "jmp MAIN\n",
    "label count\n",
    "@count ",
    "jmp %count\n",
    "push\n",
    "end\n",
    "pop\n",
    "DUP\n",
    "outnum\n",
    "doub\n",
    "psh ",
    "jpz .done\n",
    "macro say: push $string $$\n",
    "macro add: $number $$\n",
    "macro START [5]\n",
    "macro m: ",
    "macro six: $label $label $label $label $label $label $$\n",
    "six a a a a a ",
    std::string(300, 'p') + ":\n",
    "say \"a\" ",
    "define START 1\n",
    "@define START 2\n",
    "push START\n",
    "valueinteger _start 1\n",
    "ifoption x\n",
    "endoption\n",
    "elseoption\n",
    "ifoption y\nlabel count\nelseoption\nlabel count\nendoption\n",
    "macro mk: label $label $$\n",
    "macro mk: go $label $$\n",
    "macro go: mk $label $$\n",
    "macro go: call $$\n",
    "mk spot\n",
    "go spot\n",
    "jmp spot\n",
    "macro START [dup add]\n",
    "macro there [.done]\n",
    "jmp there\n",
    "START ",
    "@define mk(l) l: go(l)\n",
    "@define go(l) mk(l); jmp l\n",
    "go(spot)\n",
    "twice(call count)\n",
    "(",
    "macro far: go $$\n",
    "macro once: top: add $$\nonce 1\n",
    "macro zero [push 0]\n",
    "zero\n",
    "include \"x\"\n"};

void checkExample(std::string_view name, std::string_view flavour = {}) {
  INFO(std::string(name));
  checkIncrementalEqualsFresh({"whitespace", flavour}, readSource(examplePath("whitespace") / name),
                              kFragments);
}

}  // namespace

TEST_CASE("Whitespace: incremental equals fresh while the modes and the flavour flip") {
  for (const char* name : {"generic.wsa", "respace.wsa", "burghard.wsa", "palaiologos.asm"})
    checkExample(name);
  checkIncrementalEqualsFresh({"whitespace"}, R"(push 1; dup
x: jz x
end
)",
                              kFragments);
}

TEST_CASE("Whitespace: incremental equals fresh while macros pass labels on, and branches move") {
  checkIncrementalEqualsFresh({"whitespace"}, R"(macro mk: label $label $$
macro go: mk $label $$
macro far: go $label $$
ifoption x
far spot
ifoption y
count:
elseoption
count:
endoption
mk other
endoption
jmp spot
end
)",
                              kFragments);
}

TEST_CASE("Whitespace: incremental equals fresh while habits come and go") {
  checkIncrementalEqualsFresh(
      {"whitespace"}, R"(flow mark top
stack push H
stack push !
whenever top
whenever top
flow end
)",
      {"stack ", "IO.NOUT\n", "push i\n", "push ,\n", "push :\n", "push #\n", "push 'h\n",
       "push 'h'\n", "push total\n", "push some long text\n", "push char x\n", "whenever top\n",
       "top\n", "define total 1\n", "doub\n", "\n"});
}

TEST_CASE("Whitespace: incremental equals fresh in a declared flavour") {
  checkExample("lib/print.wsa", "whitelips");
  checkExample("lime.wsa", "lime");
  checkExample("littlebughunter.txt", "littlebughunter");
}

}  // namespace polyasm::test
