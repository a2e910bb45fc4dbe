#include <doctest/doctest.h>

#include "tests/property/incremental.h"
#include "tests/support/files.h"

namespace polyasm::test {

// Every run also inserts NUL characters.

TEST_CASE("ASM: incremental equals fresh") {
  checkIncrementalEqualsFresh({"asm-sexp"}, readSource(examplePath("stack.asm")),
                              {"\"",
                               "\\",
                               "(",
                               ")",
                               "[",
                               "]",
                               "{",
                               "}",
                               "\n(",
                               "'",
                               "`",
                               "$",
                               "@",
                               "#",
                               "# ",
                               "## ",
                               " -> ",
                               "(var push 1)\n",
                               "(var defun function)\n",
                               "(defun push (x) x)\n",
                               "(lambda (items) ",
                               "(import 'a.b)\n",
                               "(scope ",
                               "items "});
}

TEST_CASE("Monogram: incremental equals fresh") {
  checkIncrementalEqualsFresh({"monogram"}, readSource(examplePath("report.mg")),
                              {"\"",
                               "'",
                               "\"\"\"\n",
                               "«",
                               "\\(",
                               "\\",
                               "@",
                               "(",
                               ")",
                               "[",
                               "]",
                               "{",
                               "}",
                               ",",
                               ";",
                               ":",
                               ".",
                               " + ",
                               "\n- ",
                               "-1",
                               "0x",
                               "#",
                               "<",
                               ">",
                               "</",
                               "/>",
                               "<li>",
                               "</li>",
                               "!",
                               " endtotal ",
                               " endprice\n",
                               "price! ",
                               " endif ",
                               "if ",
                               "def ",
                               "enddef\n",
                               " else ",
                               " else: ",
                               " price: ",
                               "else-if ",
                               "total := 1\n",
                               "let "});
}

}  // namespace polyasm::test
