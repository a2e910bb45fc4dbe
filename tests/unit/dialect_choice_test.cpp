#include "analysis/dialect_choice.h"

#include <doctest/doctest.h>

namespace polyasm {
namespace {

std::string chosen(std::string_view path, std::string_view text, std::string_view languageId = {}) {
  const Dialect* dialect = chooseDialect({nullptr, {}, languageId, path, text}).dialect;
  return dialect == nullptr ? "none" : std::string(dialect->id);
}

}  // namespace

TEST_CASE("the first clue wins: command line, directive, language id, extension, content") {
  const std::string directive = "; polyasm: dialect=dauug36\n";
  CHECK(chooseDialect({findDialect("nuvm"), {}, {}, "f.a36", directive}).dialect->id == "nuvm");
  CHECK(chosen("f.nuvm", directive, "nuvm") == "dauug36");
  CHECK(chosen("f.a36", "", "nuvm") == "nuvm");
  CHECK(chosen("F.A36", ".version 0 0 1", "asm") == "dauug36");
  CHECK(chosen("f.txt", "# notes\n .version\n0 0 1") == "nuvm");
  CHECK(chosen("f.a36/notes", "hello") == "none");
}

TEST_CASE("the directive counts in a comment within the first five lines") {
  CHECK(chosen("f", "\n\r\n\r\n\n# polyasm: dialect=nuvm") == "nuvm");
  CHECK(chosen("f", "\n\n\n\n\n# polyasm: dialect=nuvm") == "none");
  CHECK(chosen("f", "(polyasm: dialect=dauug36)") == "dauug36");
  CHECK(chosen("f", "polyasm: dialect=nuvm") == "none");
}

TEST_CASE("a directive that names nothing of ours is reported, and passed over") {
  const auto choice = chooseDialect({nullptr, {}, {}, "f.a36", "; polyasm: dialect=z80"});
  CHECK(choice.dialect->id == "dauug36");
  REQUIRE(choice.problem);
  CHECK(choice.problem->range == Range{{0, 19}, {0, 22}});
  CHECK(chooseDialect({nullptr, {}, {}, "f.a36", "; polyasm: flavour=plum"}).problem);
}

TEST_CASE("files that merely look like ours are left alone") {
  CHECK(chosen("os.a", "unsigned x\n") == "dauug36");
  CHECK(chosen("new.a", "; notes\n") == "dauug36");
  CHECK(chosen("loop.a", "main::\nagain: jump again\n") == "dauug36");
  CHECK(chosen("slip.a", "main::\n unsigned x\n x = 1, 2\n retrun\n") == "dauug36");
  CHECK(chosen("constants.a", "COLS = 40\n") == "none");
  CHECK(chosen("libc.a", "!<arch>\n/ 0 0 0") == "none");
  CHECK(chosen("gas.s", ".version \"01.01\"\n") == "none");
}

}  // namespace polyasm
