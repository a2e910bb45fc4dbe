#include "analysis/program/program.h"

#include <doctest/doctest.h>

#include "analysis/ide/diagnostics.h"
#include "tests/support/memory_program.h"

namespace polyasm::test {
namespace {

bool hasCode(const Document& document, Code code) {
  return std::ranges::count(diagnostics(document), code, &Diagnostic::code) > 0;
}

}  // namespace

TEST_CASE("program: includes are kept in textual order, each once") {
  MemoryProgram files("whitespace", {{"main.wsa", R"(include "z.wsa"
include "missing.wsa"
include "a.wsa"
include "z.wsa"
)"},
                                     {"a.wsa", ""},
                                     {"z.wsa", ""}});
  std::string order;
  for (const IncludeEdge& edge : files.program().includesOf(files.open("main.wsa")))
    order += (edge.target != nullptr ? edge.target->document->path() : "nothing") + " ";
  CHECK(order == "z.wsa nothing a.wsa ");
}

TEST_CASE("program: an edit of an included file reaches its includer") {
  MemoryProgram files("whitespace", {{"main.wsa", R"(include "lib.wsa"
call greet
end
)"},
                                     {"lib.wsa", "greet: ret"}});
  const Document& main = files.open("main.wsa");
  CHECK_FALSE(hasCode(main, Code::UndefinedLabel));
  files.program().takeAffected();

  files.edit("lib.wsa", {{0, 0}, {0, 5}}, "other");
  CHECK(hasCode(main, Code::UndefinedLabel));
  CHECK(files.program().takeAffected() == std::set{&main});
}

TEST_CASE("program: an edit reaches an includer when another is removed in the same update") {
  const std::string includer = R"(include "lib.wsa"
call greet
end
)";
  MemoryProgram files(
      "whitespace", {{"kept.wsa", includer}, {"closed.wsa", includer}, {"lib.wsa", "greet: ret"}});
  const Document& kept = files.open("kept.wsa");
  const Document& closed = files.open("closed.wsa");
  REQUIRE_FALSE(hasCode(kept, Code::UndefinedLabel));

  files.program().remove({&closed});
  files.edit("lib.wsa", {{0, 0}, {0, 5}}, "other");
  CHECK(hasCode(kept, Code::UndefinedLabel));
}

TEST_CASE("program: a duplicate leads to the other file's unconditional definition") {
  MemoryProgram files("whitespace", {{"main.wsa", R"(include "lib.wsa"
twice:
jmp twice
)"},
                                     {"lib.wsa", R"(ifoption x
twice:
endoption
twice:
)"}});
  const auto found = diagnostics(files.open("main.wsa"));
  const auto duplicate = std::ranges::find(found, Code::DuplicateLabel, &Diagnostic::code);
  REQUIRE(duplicate != found.end());
  REQUIRE(duplicate->related.size() == 1);
  CHECK(duplicate->related[0].path == "lib.wsa");
  CHECK(duplicate->related[0].range.start.line == 3);
}

TEST_CASE("program: a file leaves when nothing includes it any more") {
  MemoryProgram files("whitespace", {{"main.wsa", R"(include "lib.wsa")"}, {"lib.wsa", ""}});
  const Document& main = files.open("main.wsa");
  CHECK(files.program().contains(&files["lib.wsa"]));

  files.edit("main.wsa", {{}, main.text().end()}, "end");
  CHECK_FALSE(files.program().contains(&files["lib.wsa"]));
  CHECK(main.includeContext().seen.empty());
}

}  // namespace polyasm::test
