#include <doctest/doctest.h>

#include "tests/property/incremental.h"

namespace polyasm::test {

TEST_CASE("Whitespace: incremental equals fresh across files that include each other") {
  checkProgramEqualsFresh("whitespace",
                          {{"main.wsa", R"(include "text.wsa"
include "math.wsa"
main:
    push LIMIT
    call double
    say "done"
.again:
    jz .again
    jmp double.skip
finish:
    end
)"},
                           {"text.wsa", R"(include "math.wsa"
macro say: push $string call print $$
print:
    dup
    jz finish
    printc
    jmp print
)"},
                           {"math.wsa", R"(define LIMIT 10
double:
    dup
    jz .skip
    push 2
    mul
.skip:
    ret
)"}},
                          {"include \"main.wsa\"\n",
                           "include \"math.wsa\"\n",
                           "include \"no.wsa\"\n",
                           "print:\n",
                           "double:\n",
                           "call print\n",
                           "jmp FINISH\n",
                           "jmp .skip\n",
                           "macro say: push $number $$\n",
                           "macro go: jmp $label $$\n",
                           "macro go: mk $label $$\n",
                           "macro mk: label $label $$\n",
                           "macro mk: go $label $$\n",
                           "go main\n",
                           "go spot\n",
                           "jmp spot\n",
                           "say 1\n",
                           "define LIMIT 5\n",
                           "push LIMIT\n",
                           "ifoption x\n",
                           "endoption\n",
                           "doub\n",
                           "end\n",
                           "/*",
                           "*/",
                           ";"});
}

TEST_CASE("ASM: incremental equals fresh across files that import each other") {
  checkProgramEqualsFresh("asm-sexp",
                          {{"main.asm", R"((import 'shapes 'numbers)
(var size 3)
(write (area size) (square size))
)"},
                           {"shapes.asm", R"((import 'numbers)
(function area (side)
  (square side))
)"},
                           {"numbers.asm", R"((var zero 0)
(function square (n)
  (* n n))
)"}},
                          {"(import 'main)\n", "(import 'shapes)\n", "(import 'none)\n",
                           "(function square (x) x)\n", "(macro area (x) x)\n", "(var size 1)\n",
                           "(set! zero 1)\n", "(area zero)\n", "(", ")", "\"", "#"});
}

}  // namespace polyasm::test
