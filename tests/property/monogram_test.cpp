#include <doctest/doctest.h>
#include <fmt/core.h>

#include "tests/property/incremental.h"
#include "tests/support/files.h"
#include "tests/support/repeated_items.h"

namespace polyasm::test {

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

TEST_CASE("Monogram: incremental equals fresh within a long form") {
  const std::string items = repeatWithDigits(
      R"(  v{0} := v{0} + v{1}
  def f{1}(v{2}):
    f{0}(v{2}, v{1})
  enddef
v{2} = 1
)");
  for (const std::string word : {"class", "def", "if", "for", "let"}) {
    checkIncrementalEqualsFresh({"monogram"},
                                fmt::format(R"(v1 := 0
v8 := 0
v9 := 0
{0} main(v1):
{1}else:
  a <b
end{0}
f1(v1)
)",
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
                                 "else\n",
                                 "v9 := ",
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
