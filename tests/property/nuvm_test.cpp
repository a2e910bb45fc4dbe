#include <doctest/doctest.h>

#include "tests/property/incremental.h"
#include "tests/support/files.h"

namespace polyasm::test {
namespace {

const std::vector<std::string> kNuvmFragments = {"\"",
                                                 "\\",
                                                 "\\\n",
                                                 "\"a\\\n",
                                                 "#",
                                                 ":",
                                                 "@",
                                                 ".",
                                                 " L:0 ",
                                                 " C:3 ",
                                                 " G:9 ",
                                                 " 7 ",
                                                 "move ",
                                                 "move-in 1 2\n",
                                                 ".code\n",
                                                 ".constants\n",
                                                 ".version 1 2 3\n",
                                                 ".globals-count 1\n",
                                                 ".entry-point 1\n",
                                                 ".int32 5\n",
                                                 ".procedure @loop 1\n",
                                                 ".procedure @main 2\n",
                                                 ".string\n",
                                                 "loop:\n",
                                                 "MAIN:\n",
                                                 "jump @loop\n",
                                                 "jump\n",
                                                 "add L:9\n",
                                                 "return L:3\n"};

}  // namespace

TEST_CASE("nuvm: incremental equals fresh") {
  checkIncrementalEqualsFresh({"nuvm"}, readSource(examplePath("factorial.nuvm")), kNuvmFragments);
}

TEST_CASE("nuvm: incremental equals fresh while the syntax flips between late and early") {
  checkIncrementalEqualsFresh({"nuvm"},
                              R"(
.version 0 0 1
.entry-point 0
.globals-count 1
.constants
.procedure @main 2
.int32 1
.code
main:
const-ref 0 1
loop:
add 0 0 1
global-set 0 1
jump-if 1 @loop
return 0
)",
                              kNuvmFragments);
}

}  // namespace polyasm::test
