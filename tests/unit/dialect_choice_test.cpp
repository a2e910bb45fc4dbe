#include "analysis/detection/dialect_choice.h"

#include <doctest/doctest.h>

#include <optional>

#include "analysis/dialects/registry.h"
#include "tests/support/files.h"
#include "tests/support/staying_ours.h"

namespace polyasm {
namespace {

std::string chosen(std::string_view path, std::string_view text, std::string_view languageId = {}) {
  const Dialect* dialect = chooseDialect({nullptr, {}, languageId, path, text}).dialect;
  return dialect == nullptr ? "none" : std::string(dialect->id);
}

std::string repeated(std::string_view line, size_t count) {
  std::string text;
  for (; count > 0; --count) text += line;
  return text;
}

constexpr std::string_view kWhitespace = R"(push 72
dup
outc
exit
)";

constexpr std::string_view kMotorola = R"(Start:  move.l  #10,d0
        rts
)";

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
  CHECK(chosen("notes.a", "; notes\n") == "none");
  CHECK(chosen("loop.a", "main::\nagain: jump again\n") == "dauug36");
  CHECK(chosen("slip.a", "main::\n unsigned x\n x = 1, 2\n retrun\n") == "dauug36");
  CHECK(chosen("constants.a", "COLS = 40\n") == "none");
  CHECK(chosen("libc.a", "!<arch>\n/ 0 0 0") == "none");
  CHECK(chosen("gas.s", ".version \"01.01\"\n") == "none");
}

TEST_CASE("a directive in a string is none") {
  for (const std::string_view text : {
           R"(print("polyasm: dialect=nuvm"))",
           R"(print("# polyasm: dialect=nuvm"))",
           R"(f(a; '; polyasm: dialect=nuvm'))",
           R"(x = "\" # polyasm: dialect=nuvm")",
           R"(x = «# polyasm: dialect=nuvm»)",
           R"(f(polyasm: dialect=nuvm))",
           R"(x = """
# polyasm: dialect=nuvm
""")",
       }) {
    INFO(text);
    CHECK(chosen("f.mg", text) == "monogram");
  }
  const std::string_view twoLines = R"((write "two lines
# polyasm: dialect=nuvm"))";
  CHECK(chosen("f.asm", twoLines) == "asm-sexp");
}

TEST_CASE("a directive counts after a string or an apostrophe, and in a block comment") {
  for (const std::string_view text : {
           R"(print("#") # polyasm: dialect=nuvm)",
           R"(unsigned x' ; polyasm: dialect=nuvm)",
           R"(push '"' ; polyasm: dialect=nuvm)",
           R"(push ''' ; polyasm: dialect=nuvm)",
           R"(; Don't guess. polyasm: dialect=nuvm It's declared.)",
           R"(; A 5" disk.
; polyasm: dialect=nuvm)",
           R"(/*
polyasm: dialect=nuvm */)",
       }) {
    INFO(text);
    CHECK(chosen("f.mg", text) == "nuvm");
  }
}

TEST_CASE("some names are never claimed for their content") {
  const auto reasonFor = [](std::string_view path) {
    const DialectChoice choice = chooseDialect({.path = path, .text = kWhitespace});
    return choice.dialect == nullptr ? std::optional(choice.rejection) : std::nullopt;
  };
  for (const std::string_view path : {"a.asm", "a.txt", "a", "a.wst", "v1.2/a", "old", "a.v2.asm"})
    CHECK_MESSAGE(!reasonFor(path).has_value(), path);
  for (const std::string_view path :
       {"a.wsa~", "a~", "a.wsa.~3~", "#a.wsa#", "a.wsa.bak", "a.bak", "a.asm.orig", "a.wsa.rej",
        "a.wsa.r12", "a.wsa.mine", "a.wsa~HEAD", "a_BASE_81.asm", "a_LOCAL_81.wsa", "a.wsa_bak"})
    CHECK_MESSAGE(reasonFor(path) == Rejection::Backup, path);
  for (const std::string_view path :
       {"a.md", "a.PY", "a.s", "a.fth", "a.vm", "doc/README", "ReadMe.txt"})
    CHECK_MESSAGE(reasonFor(path) == Rejection::OtherName, path);
  CHECK(reasonFor("a.ws") == Rejection::WhitespaceProgram);
}

TEST_CASE("what the user declares wins over the name and the content") {
  const Dialect* whitespace = findDialect("whitespace");
  for (const std::string_view path : {"a.ws", "a.md", "a.wsa.bak", "a.mg", "a.wsf"}) {
    INFO(path);
    const std::string text = "<?xml version='1.0'?>\n";
    CHECK(chosen(path, text) == "none");
    CHECK(chosen(path, text, "wsa") == "whitespace");
    CHECK(chosen(path, "; polyasm: flavour=lime\n" + text) == "whitespace");
    CHECK(chooseDialect({.dialect = whitespace, .path = path, .text = text}).dialect == whitespace);
    CHECK(chooseDialect({.path = path, .text = text, .includer = whitespace}).dialect ==
          whitespace);
    CHECK(chooseDialect({.path = path, .text = text, .configurationFile = {whitespace}}).dialect ==
          whitespace);
  }
}

TEST_CASE("symbols, literals and everyday words are no evidence of Whitespace") {
  for (const std::string_view text : {
           R"(| 0 | 1 |
| 1 | 0 |
^ ^ ^
)",
           R"(push 1
push 2
add
print
end
)",
           R"(input
output
delete
exit
)",
           R"(1 dup add exch
2 dup mul exch
3 dup sub exch
)",
           R"(push 3
dup
push 1
lt
swap
print
)",
       }) {
    INFO(text);
    CHECK(chosen("f.txt", text) == "none");
  }
}

TEST_CASE("jumps without operands speak against Whitespace") {
  const std::string start = repeated(kWhitespace, 10);
  CHECK(chosen("f.asm", start + "jz done\n") == "whitespace");
  CHECK(chosen("f.asm", start + "push done\njz\n") == "none");
}

TEST_CASE("only a file that its content alone makes ours has that basis") {
  CHECK(chooseDialect({.path = "f.asm", .text = kWhitespace}).basis == Basis::Content);
  CHECK(chooseDialect({.path = "f.a", .text = "unsigned x"}).basis == Basis::Content);
  CHECK(chooseDialect({.path = "f.wsf", .text = kWhitespace}).basis == Basis::Extension);
}

TEST_CASE("the code decides, however long the header") {
  const std::string semicolons = repeated("; A line of the licence.\n\n", 50'000);
  const std::string hashes = repeated("# A line of the licence.\r\n", 50'000);
  const std::string block = "/*\n" + repeated("A line of the licence.\n", 5'000) + "*/\n";
  CHECK(chosen("f.a", semicolons + std::string(kMotorola)) == "none");
  CHECK(chosen("f.a", semicolons + "unsigned x\n") == "dauug36");
  CHECK(chosen("f.asm", semicolons + std::string(kWhitespace)) == "whitespace");
  CHECK(chosen("f.asm", block + std::string(kWhitespace)) == "whitespace");
  CHECK(chosen("f.asm", hashes + "(var x 1)") == "asm-sexp");
  CHECK(chosen("f.txt", hashes + ".version 0 0 1") == "nuvm");
  CHECK(chosen("f.mg", hashes + "edge(/a, /b).\n") == "none");
  CHECK(chosen("f.wsf", hashes + "<job>\n") == "none");
}

TEST_CASE("a text is read on only until enough of its code is seen") {
  size_t mostRead = 0;
  const auto choose = [&](std::string_view path, const std::string& text) {
    return chooseDialect({.path = path}, [&](size_t bytes) {
      mostRead = bytes;
      return TextStart{text.substr(0, bytes), bytes >= text.size()};
    });
  };
  const std::string header = repeated("; A line of the licence.\n", 5'000);
  CHECK(choose("f.asm", header + std::string(kWhitespace)).dialect == findDialect("whitespace"));
  for (const std::string& huge : {repeated(kMotorola, 100'000), repeated("x,", 2'000'000)}) {
    for (const std::string_view path : {"f.asm", "f.a", "f.mg", "f.wsf", "f.txt", "f.c"}) {
      choose(path, huge);
      CHECK_MESSAGE(mostRead <= 32'768, path);
    }
  }
}

TEST_CASE("a .mg or .wsf file stays ours as it is typed") {
  test::checkStaysOurs("f.mg", test::readSource(test::examplePath("report.mg")));
  test::checkStaysOurs("f.wsf", test::readSource(test::examplePath("whitespace/wsf.wsf")));
  test::checkStaysOurs("f.mg", R"(import! maths
def area(shape):
first(shape);
second(shape);
enddef
shapes.
    filter(round).
    map(area)
path(X, Y) :- edge(X, Y)
if! (x) {
    return! 1;
} else-if (y) {
    for item in: items do: show(item) endfor
}
<job id="a">
    <script language="none"/>
</job>
)");
}

}  // namespace polyasm
