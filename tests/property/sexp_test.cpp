#include <doctest/doctest.h>
#include <fmt/core.h>

#include "tests/property/incremental.h"
#include "tests/support/files.h"
#include "tests/support/repeated_items.h"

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

TEST_CASE("ASM: incremental equals fresh within a long form") {
  const std::string items = repeatWithDigits(R"(  (var v{0} (+ v{0} v{1}))
  (function f{1} (v{2})
    (f{0} v{2} v{1}))
(set! v{2} "a")
)");
  for (const char* head : {"package p", "function main (v1)", "do"}) {
    const std::string program = fmt::format(R"((var (v1 v2 v8 v9 f0) 0)
({}
{})
(f1 v1)
)",
                                            head, items);
    checkIncrementalEqualsFresh(
        {"asm-sexp"}, program,
        {"(var v9 1)\n", "(var v8 v8)\n", "(function v1 ())\n", "(var function 1)\n", "v9\n", "0",
         ")\n(scope a b c\n", ") (class c d e\n", "\"\n\"", "\"", "(", ")", "]", "'", "#", "# "});
  }
}

}  // namespace polyasm::test
