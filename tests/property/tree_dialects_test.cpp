#include <doctest/doctest.h>
#include <fmt/core.h>

#include "tests/property/incremental.h"
#include "tests/support/files.h"

namespace polyasm::test {
namespace {

/// Fills in `item` twelve times with three digits, so that items share names in every order.
std::string itemsLike(std::string_view item) {
  std::string text;
  for (int i = 0; i < 12; ++i)
    text += fmt::format(fmt::runtime(item), i % 7, i * 3 % 10, 9 - i % 5);
  return text;
}

}  // namespace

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

TEST_CASE("ASM: incremental equals fresh within a long form") {
  const std::string items = itemsLike(
      "  (var v{0} (+ v{0} v{1}))\n  (function f{1} (v{2})\n    (f{0} v{2} v{1}))\n"
      "(set! v{2} \"a\")\n");
  for (const char* head : {"package p", "function main (v1)", "do"}) {
    checkIncrementalEqualsFresh(
        {"asm-sexp"}, fmt::format("(var (v1 v2 v8 v9 f0) 0)\n({}\n{})\n(f1 v1)\n", head, items),
        {"(var v9 1)\n", "(var v8 v8)\n", "(function v1 ())\n", "(var function 1)\n", "v9\n", "0",
         ")\n(scope a b c\n", ") (class c d e\n", "\"\n\"", "\"", "(", ")", "]", "'", "#", "# "});
  }
}

TEST_CASE("Monogram: incremental equals fresh within a long form") {
  const std::string items = itemsLike(
      "  v{0} := v{0} + v{1}\n  def f{1}(v{2}):\n    f{0}(v{2}, v{1})\n  enddef\nv{2} = 1\n");
  for (const std::string word : {"class", "def", "if"}) {
    checkIncrementalEqualsFresh(
        {"monogram"},
        fmt::format("v1 := 0\nv8 := 0\nv9 := 0\n{0} main(v1):\n{1}else:\n  a <b\nend{0}\nf1(v1)\n",
                    word, items),
        {"v9 := 1\n",
         "v8 := v8\n",
         "def v1(): enddef\n",
         "v9\n",
         "0",
         "else:\n",
         "else-" + word + " v1:\n",
         "end" + word + "\n",
         word + " b:\n",
         fmt::format("end{0} {0} c:\n", word),
         "a <b\n",
         "/>",
         ";",
         ",",
         "(",
         ")",
         "\"",
         "\"\"\"\n",
         "# ",
         "§"});
  }
}

}  // namespace polyasm::test
