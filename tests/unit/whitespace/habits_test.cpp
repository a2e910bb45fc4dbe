// Programs for assemblers that polyasm does not know.
#include <doctest/doctest.h>

#include "analysis/dialects/registry.h"
#include "analysis/ide/diagnostics.h"
#include "analysis/ide/ide_support.h"
#include "analysis/ide/rename.h"
#include "tests/support/editing.h"
#include "tests/unit/whitespace/assembling.h"

namespace polyasm::test::wsa {
namespace {

/// The first letter of the severity and the code of each diagnostic of `main`.
std::string codesOf(const MemoryProgram::Texts& texts, std::string_view flavour = {}) {
  MemoryProgram files("whitespace", texts, flavour);
  std::string shown;
  for (const Diagnostic& each : diagnostics(files.open("main"))) {
    shown.append(shown.empty() ? "" : " ").append(nameOf(each.severity).substr(0, 1));
    shown.append(":").append(nameOf(each.code));
  }
  return shown;
}

/// For the file's first diagnostic.
std::string firstGuess(std::string_view text) {
  const auto document = kInferred.open(text);
  const auto guesses =
      document->frontend().ide().guessMnemonic(*document, diagnostics(*document).at(0));
  return guesses.empty() ? "" : std::string(guesses[0].instruction);
}

}  // namespace

TEST_CASE("Whitespace habits: a group word is read before its operation") {
  const std::string text = program(R"(
    ⟦information unfamiliar-syntax¦Flow⟧ Mark top
    Stack Push 7
    MATH.ADD
    io_output_num
    Flow Jump top
    Stack ⟦warning unknown-mnemonic¦Psuh⟧ 1
    Heap ⟦warning unknown-mnemonic¦Push⟧ 1)");
  kInferred.expect(text);
  kInferred.expectDefinition("flow mark ⟦a⟧\nFLOW.JUMP ‸a");
  Assembling{}.expect("stack push 7 arith add IO.NOUT flow end_program", "push 7 add printi end");
  Assembling{}.expectError("stack dup\nstack dup\nstack dup\nheap pop", "not in the group");
  as("burghard").expect("⟦error unknown-mnemonic¦stack⟧ push 1\n⟦error unknown-mnemonic¦IO.OUTC⟧");
}

TEST_CASE("Whitespace habits: characters without quotes, with one, or after a word") {
  const std::string bare =
      "push ⟦information unfamiliar-syntax¦H⟧\npush :\npush #\npush \\n\npush `";
  kInferred.expect(bare);
  Assembling{}.expect("push H\npush :\npush #\npush \\n\npush \"",
                      "push 72 push 58 push 35 push 10 push 34");
  kInferred.expect("push ⟦information unfamiliar-syntax¦'h⟧\npush 'i\npush '!");
  Assembling{}.expect("Push char 1\nPush char ,\nPush number 1", "push 49 push 44 push 1");
}

TEST_CASE("Whitespace habits: names and text are quiet, but too uncertain to assemble") {
  kInferred.expect("push ⟦information unfamiliar-syntax¦total⟧\npush i\npush total\npush count");
  Editing{kInferred}.expectReferences("push ⟦‸total⟧\npush count\npush ⟦total⟧");
  kInferred.expect("push ⟦information unfamiliar-syntax¦Hello⟧, big world\nexit");
  Assembling{}.expectError("push take a while", "is not a number");
  CHECK(Assembling{}.outcomeOf("push total\npush total").find("no such constant") !=
        std::string::npos);
}

TEST_CASE("Whitespace habits: a form that is rare, or also written the usual way, is reported") {
  kInferred.expect(program(R"(
    push ⟦information unfamiliar-syntax¦H⟧
    push i
    push !
    push ⟦warning undefined-constant¦cuont⟧
    ⟦warning unknown-mnemonic¦prnitc⟧)"));
  kInferred.expect(program(R"(
    push 'a'
    push ⟦warning unclosed-string¦'⟧b
    push ⟦warning unclosed-string¦'⟧c
    push ⟦warning unclosed-string¦'⟧d)"));
  kInferred.expect(program(R"(
    define N 1
    push N push N push N
    push ⟦warning undefined-constant¦M⟧)"));
}

TEST_CASE("Whitespace habits: any other warning that is repeated becomes one message") {
  kInferred.expect(program(R"(
    a: ⟦information unfamiliar-syntax¦whenever⟧ a
    whenever a
    whenever a
    ⟦warning unknown-mnemonic¦swpa⟧)"));
  kInferred.expectDefinition("⟦a⟧: whenever a\nwhenever ‸a\nwhenever a");
  CHECK(codesOf({{"main", "swap\nswpa\nswpa\nswpa"}}) ==
        "w:unknown-mnemonic w:unknown-mnemonic w:unknown-mnemonic");
  CHECK(codesOf({{"main", "emit\nemit\nemit"}}, "generic") ==
        "e:unknown-mnemonic e:unknown-mnemonic e:unknown-mnemonic");
}

TEST_CASE("Whitespace habits: an operand may be a comment mark or a stray character") {
  for (const char* text : {"push char H\npush char ;\n", "push Hello “big” world\nend",
                           "push a b\npush c d\npush e f\npush hi ;"}) {
    INFO(text);
    CHECK(codesOf({{"main", text}}) == "i:unfamiliar-syntax");
  }
}

TEST_CASE("Whitespace habits: two letters without quotes are too few to assemble") {
  CHECK(Assembling{}.outcomeOf("push N\npush M").find("no such constant") != std::string::npos);
}

TEST_CASE("Whitespace habits: a warning that stands for an error is neither merged nor muted") {
  CHECK(codesOf({{"main", "push 1\ndup,\ndup,\ndup, done\njmp done\nend"}}).find("e:") !=
        std::string::npos);
  const auto muted =
      diagnostics(*kInferred.open("jmp done\ndone\nend"), {{Code::UnknownMnemonic, std::nullopt}});
  REQUIRE(muted.size() == 1);
  CHECK(muted[0].severity == Severity::Error);
  CHECK(muted[0].code == Code::UndefinedLabel);
}

TEST_CASE("Whitespace habits: thousands of uses hide no mistake in silence") {
  std::string grouped;
  std::string unknown;
  for (int i = 0; i < 1200; ++i) {
    grouped += "stack dup\n";
    unknown += "whenever\n";
  }
  CHECK(codesOf({{"main", grouped + "swpa"}}) == "i:unfamiliar-syntax w:unknown-mnemonic");
  CHECK(codesOf({{"main", unknown + "swpa"}}) == "i:unfamiliar-syntax i:too-many-diagnostics");
}

TEST_CASE("Whitespace: a file's own macro outranks another assembler's spelling") {
  const std::string text = program(R"(
    macro zero [push 0]
    macro both [zero zero]
    both zero
    zero push 1)");
  for (const std::string_view flavour : {"", "generic", "lime"}) {
    as(flavour).expect(text);
    Assembling{flavour}.expect(text, "push 0 push 0 push 0 push 0 push 1");
  }
  kInferred.expect("macro less [5]\nmacro few [less]\npush few");
}

TEST_CASE("Whitespace: a semicolon between a macro's parameters opens no comment") {
  Assembling{}.expect("@define both(x, y) x; y\n@define two(x) x; x\ntwo(push 1); add; end",
                      "push 1 push 1 add end");
}

TEST_CASE("Whitespace: a library's entry label is not unused") {
  kInferred.expectWithHints("entry: dup\n⟦hint unused-label¦spare⟧: ret");
  kInferred.expectWithHints("⟦hint unused-label¦entry⟧: end");
}

TEST_CASE("Whitespace: after a missing include, what it could have brought is a hint") {
  CHECK(
      codesOf({{"main", "include \"no\"\nsay 1\ncall x\njmp y\ncall .z"}}, "whitelips") ==
      "w:missing-include h:unknown-mnemonic h:undefined-label w:undefined-label w:undefined-label");
  CHECK(codesOf({{"main", "\"no\" import \"a\" import\njmp no.x\ncall a.x\ncall y"}, {"a.wsf", ""}},
                "wsf") ==
        "w:missing-include h:undefined-label w:undefined-label w:undefined-label");
}

TEST_CASE("Whitespace: files may import each other") {
  CHECK(
      codesOf({{"main", "import lib\nf: call g\nend"}, {"lib", "import main\ng: jmp f"}}).empty());
}

TEST_CASE("Whitespace: the imports of wsf are transitive") {
  const MemoryProgram::Texts texts = {{"main", "\"a\" import\ncall b.g call a.f end"},
                                      {"a.wsf", "\"b\" import\nf: jmp b.g"},
                                      {"b.wsf", "\"a\" import\ng: jz a.f jmp b.g"}};
  CHECK(codesOf(texts, "wsf").empty());
  MemoryProgram files("whitespace", texts, "wsf");
  const ProgramEdits edits = rename(files.open("main"), {1, 7}, "h");
  REQUIRE(edits.size() == 3);
  CHECK(edits.at(&files["b.wsf"]).size() == 2);
}

TEST_CASE("Whitespace: a taught mnemonic holds in every flavour, and outranks a known one") {
  for (const std::string_view flavour : {"", "lime"}) {
    Document document(*findDialect("whitespace"), ".a: EMIT when .a print peek 1 end", flavour,
                      "a.wsa",
                      {{"emit", "printc"}, {"when", "jz"}, {"print", "printi"}, {"peek", "copy"}});
    document.analyse();
    CHECK(diagnostics(document).empty());
    CHECK(listingOf(polyasm::whitespace::lower(document).bytecode) ==
          listingOf(bytecodeOf("a: printc jz a printi copy 1 end")));
    CHECK(rename(document, {0, 1}, "b").at(&document).size() == 2);
  }
}

TEST_CASE("Whitespace: the likeliest meaning of an unknown mnemonic comes first") {
  CHECK(firstGuess("push 72\nemit\nend") == "printc");
  CHECK(firstGuess("push 72\nshownum\nend") == "printi");
  CHECK(firstGuess("brneg a\na: jz a\nend") == "jn");
  CHECK(firstGuess("lit 1\nlit 2\nlit 3\nadd") == "push");
  CHECK(firstGuess("push H\npush e\npush y").empty());
}

}  // namespace polyasm::test::wsa
