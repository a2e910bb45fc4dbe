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

TEST_CASE("Whitespace: incremental equals fresh in a declared flavour") {
  checkExample("lib/print.wsa", "whitelips");
  checkExample("lime.wsa", "lime");
  checkExample("littlebughunter.txt", "littlebughunter");
}

}  // namespace polyasm::test
