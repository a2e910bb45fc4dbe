#include <doctest/doctest.h>

#include "analysis/ide/diagnostics.h"
#include "analysis/ide/support/speculative_edit.h"
#include "tests/unit/monogram/shape.h"

namespace polyasm::test::monogram {
namespace {

/// The text after the first fix of its only diagnostic.
std::string mended(std::string_view text) {
  const auto document = kMonogram.open(text);
  const std::vector<Diagnostic> found = diagnostics(*document);
  REQUIRE(found.size() == 1);
  applyEdits(*document, found[0].fixes.at(0).edits);
  return document->text().prefix(kMaxTextBytes);
}

}  // namespace

TEST_CASE("Monogram: a line break may follow the dash of a compound label") {
  for (const char* text : {"if p: 1 else-\nif q: 2 else: 3 endif\n",
                           "if p:\n  1\nelse- # why\n\nif q:\n  2\nendif\n"}) {
    kMonogram.expect(text);
    CHECK(shape(text).starts_with("(form (if p) (_ 1) (else-if q) (_ 2)"));
  }
}

TEST_CASE("Monogram: a form whose only closer is missing says so, and offers it") {
  constexpr std::string_view kLacking = R"(def f(n):
    if n < 0:
        1
    else-if n < 9:
        2
    print(n)
enddef)";
  kMonogram.expectMessage(kLacking, R"("if" is never closed; it lacks "endif")");
  CHECK(mended(kLacking) == R"(def f(n):
    if n < 0:
        1
    else-if n < 9:
        2
    endif
    print(n)
enddef)");
  CHECK(mended("[if a: b, c]") == "[if a: b endif, c]");
}

TEST_CASE("Monogram: a misspelt opener or closer is reported on itself") {
  CHECK(mended("do\n  if a < 1:\n    b\n  edif\nenddo") ==
        "do\n  if a < 1:\n    b\n  endif\nenddo");
  CHECK(mended("do\n  iff a < 1:\n    b\n  endif\nenddo") ==
        "do\n  if a < 1:\n    b\n  endif\nenddo");
  CHECK(mended("if a:\n  b\nelse if c:\n  d\nendif") == "if a:\n  b\nelse-if c:\n  d\nendif");
}

TEST_CASE("Monogram: of two nested forms, the indentation shows which lacks its closer or opener") {
  kMonogram.expect(R"(
if a:
    ⟦error unclosed-block¦if⟧ b:
        c
⟦related¦⟧    d
endif)");
  kMonogram.expect(R"(
{
    ⟦related¦a:⟧
        b: 1
    ⟦error stray-closer¦}⟧,
    c: 2
})");
}

TEST_CASE("Monogram: an unclosed string, call or tag spoils no later line, and hides no mistake") {
  for (const std::string slip :
       {"print(⟦error unclosed-string¦\"⟧hi)", "print⟦error unclosed-bracket¦(⟧a, b",
        "<b> ⟦error unclosed-string¦\"⟧x </b>", "⟦error unclosed-block¦<⟧br",
        "⟦error unclosed-block¦<⟧p\n      <i/>\n    </p>",
        "<p id=⟦error unclosed-bracket¦(⟧i>\n      <i/>\n      <i/>\n    </p>",
        "x = ⟦error unclosed-string¦\"⟧one\n    two\""}) {
    kMonogram.expect("<ul>\n    " + slip + R"(
    <li> "a" </li>
    [1 ⟦error missing-separator¦2⟧]
</ul>)");
  }
}

TEST_CASE("Monogram: a string of several lines with too few quotes draws one error") {
  CHECK(mended("x = \"\"\n  Hi, Al, and all.\n  \"\"\"\n") ==
        "x = \"\"\"\n  Hi, Al, and all.\n  \"\"\"\n");
  kMonogram.expect(R"(
x ⟦error unclosed-string¦=⟧
  Hi, Al, and all.
  """
y = 1)");
  kMonogram.expect(R"(
x = ⟦error unclosed-string¦"""⟧
  Hi, Al, and all.
  ⟦related¦""⟧)");
}

}  // namespace polyasm::test::monogram
