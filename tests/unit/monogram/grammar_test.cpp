#include <doctest/doctest.h>

#include "tests/unit/monogram/shape.h"

namespace polyasm::test::monogram {
namespace {

std::string times(std::string_view piece, size_t count) {
  std::string text;
  for (; count > 0; --count) text += piece;
  return text;
}

}  // namespace

TEST_CASE("Monogram: precedence follows the first character, and equals group to the right") {
  const std::vector<std::pair<std::string, std::string>> rows = {
      {"a * b * c", "(* a (* b c))"},
      {"(x - y) * -z", "(* (delimited (- x y)) (- z))"},
      {"a-b-c", "(- a (- b c))"},
      {"a-b+c", "(- a (+ b c))"},
      {"a/b*c", "(/ a (* b c))"},
      {"a==b&&c", "(== a (&& b c))"},
      {"x := a == b", "(== (:= x a) b)"},
      {"a ** b * c", "(* (** a b) c)"},
      {"a > b ^ c ~ d", "(^ (> a b) (~ c d))"},
      {"-a.b(c) * d", "(* (- (b a (arguments c))) d)"},
      {"a -1", "(- a 1)"},
      {"[1 -1]", "(delimited (- 1 1))"},
      {"a*b-1", "(- (* a b) 1)"},
      {"f [x].y", "(y (apply f (arguments x)))"},
      {"m.f{x}", "(f m) (delimited x)"}};
  for (const auto& [text, tree] : rows) {
    CHECK(shape(text) == tree);
    kMonogram.expect(text);
  }
}

TEST_CASE("Monogram: an operator needs its operand") {
  kMonogram.expect(
      R"(
a.⟦warning bad-operand¦1⟧
[a⟦error missing-operand¦.⟧]
[b ⟦error missing-operand¦*⟧])");
}

TEST_CASE("Monogram: line breaks") {
  CHECK(shape(R"(
a
(c)
+ b)") == "a (delimited c) (+ b)");
  CHECK(shape(R"(
a +
b)") == "(+ a b)");
  CHECK(shape(R"(
x = a
# note
+ b)") == "(= x (+ a b))");
  CHECK(shape(R"(
x = a
(b))") == "(= x (apply a (arguments b)))");
  CHECK(shape(R"(
f(a
+ b))") == "(apply f (arguments (+ a b)))");
}

TEST_CASE("Monogram: separators") {
  kMonogram.expect(R"(
a b
[a,]
[a;
b
;]
[a
b
] do a, b then: c, d enddo)");
  for (const char* marked :
       {"a⟦error misplaced-separator¦,⟧ b", "[⟦error misplaced-separator¦,⟧ a]",
        "[a,⟦error misplaced-separator¦,⟧ b]", "(a ⟦error missing-separator¦b⟧)",
        R"(
f(a
⟦error missing-separator¦b⟧))",
        R"(
[a; b⟦error mixed-separators¦,⟧
c,
d])",
        R"(
[a,
b
⟦error missing-separator¦c⟧])",
        "do a, b then: c⟦error mixed-separators¦;⟧ enddo", "f⟦error unclosed-bracket¦(⟧a,"}) {
    kMonogram.expect(marked);
  }
}

TEST_CASE("Monogram: the whole file decides which words make forms") {
  CHECK(shape("if a: b") == "if (: a b)");
  CHECK(shape("if a: b endif") == "(form (if a) (_ b))");
  CHECK(shape("_x a end_x") == "(form (_x a))");
  kMonogram.expect("endure endendure end");
  kMonogram.expect(R"(
⟦error stray-closer¦endure⟧
x.ure)");
  kMonogram.expect(R"(
go! 1
⟦error unclosed-block¦go⟧)");
  kMonogram.expect("⟦error unexpected-token¦ending⟧! 1");
}

TEST_CASE("Monogram: labels") {
  CHECK(shape("if a: b else-if c: d else: e endif") ==
        "(form (if a) (_ b) (else-if c) (_ d) (else e))");
  CHECK(shape(R"(
if! (x) {a} else-if (y) {b} else: {c}
d)") == "(form (if (delimited x)) (_ (delimited a)) (else-if (delimited y)) (_ (delimited b)) "
        "(else (delimited c))) d");
  CHECK(shape("if a: go! b else: c endif") == "(form (if a) (_ (form (go b) (else c))))");
  kMonogram.expect("if⟦error unexpected-token¦:⟧ a endif");
  kMonogram.expect(
      "if a == b⟦warning surprising-grouping¦:⟧ c endif if (a == b): c endif if a == b then: c "
      "endif");
  CHECK(shape("if a == b: c endif") == "(form (if (== a (: b c))))");
}

TEST_CASE("Monogram: a label cannot also be an identifier") {
  kMonogram.expect("if a ⟦related¦else⟧: b endif ⟦error label-as-identifier¦else⟧ else");
  kMonogram.expect("def f(else): 1 enddef if a ⟦error label-as-identifier¦else⟧: b endif");
  kMonogram.expect(R"(
if a else: b endif \_else x.else
<else/>)");
  kMonogram.expect(
      "if a: b else-if c: d endif else if a ⟦error label-as-identifier¦else⟧: b endif");
}

TEST_CASE("Monogram: a label of a long form cannot be an identifier either") {
  const std::string items = "do a" + std::string(20, '\n') + "b" + std::string(2, '\n');
  kMonogram.expect(items + "⟦related¦then⟧: c enddo ⟦error label-as-identifier¦then⟧");
  kMonogram.expect("⟦related¦then⟧ " + items + "⟦error label-as-identifier¦then⟧: c enddo");
}

TEST_CASE("Monogram: a label after a prefix form's opener is not that form's name") {
  kMonogram.expect("def! f: 1");
}

TEST_CASE("Monogram: elements") {
  CHECK(shape("<a x=1 (y)>b, <c/></a>") ==
        "(element a (attributes (= x 1) (delimited y)) (children b (element c attributes "
        "children)))");
  kMonogram.expect(R"(
<(n)></_>
<a></_>)");
  for (const char* marked :
       {"<a></⟦error mismatched-closer¦b⟧>", "<(n)></⟦error mismatched-closer¦n⟧>",
        "<a⟦error unexpected-token¦>-⟧1</a>", "<a x⟦error unexpected-token¦=-⟧1/>",
        "<a x=⟦error bad-operand¦y⟧/>", "<a ⟦error missing-operand¦x⟧/>",
        "<⟦error unclosed-block¦a⟧>1", "<a⟦error unexpected-token¦-⟧b/>",
        "<⟦error bad-operand¦(⟧a, b)/>", "do <⟦error unexpected-token¦do⟧/> enddo"}) {
    kMonogram.expect(marked);
  }
  CHECK(draws(*kMonogram.open("<a><b/> <c/></a>"), Severity::Error));
}

TEST_CASE("Monogram: one missing or wrong closer gives one message") {
  kMonogram.expect(R"(
def f(x):
  ⟦error unclosed-block¦if⟧ x: 1
enddef
if y: 2 endif)");
  kMonogram.expect(R"(
⟦error unclosed-block¦def⟧ f(x):
  a; b

def g(x):
  a
  b
enddef
c d)");
  kMonogram.expect(R"(
def f(x):
  g⟦error unclosed-bracket¦(⟧x
enddef)");
  kMonogram.expect(R"(
f⟦error unclosed-bracket¦(⟧a
g(b)
h(c))");
  kMonogram.expect(R"(
(a⟦error mismatched-closer¦]⟧
(b)⟦error stray-closer¦}⟧)");
  kMonogram.expect(R"(
if a: b endif
do c enddo
if a: b ⟦error mismatched-closer¦enddo⟧)");
  kMonogram.expectDefinition(R"(
def f(x):
  ‸g(x)

def ⟦g⟧(x):
  x
enddef)");
}

TEST_CASE("Monogram: nesting has a limit") {
  kMonogram.expect(times("[", 1000) + times("]", 1000));
  kMonogram.expect(times("[", 1000) + "⟦error nesting-too-deep¦[⟧" + times("(\n", 20'000) +
                   times(")\n", 20'000) + times("]", 1001) + "\n⟦error stray-closer¦)⟧");
  kMonogram.expect(times("do\n", 1000) + "⟦error nesting-too-deep¦do⟧\n" + times("enddo\n", 1001));
  kMonogram.expect(times("a! ", 1000) + "⟦error nesting-too-deep¦a⟧! " + times("a! ", 20'000));
  kMonogram.expect(times("<a>\n", 1000) + "⟦error nesting-too-deep¦<⟧a>\n" + times("<a>\n", 2000) +
                   times("</a>\n", 3001));
  kMonogram.expect(times("\"\\(", 1000) + "\"⟦error nesting-too-deep¦\\(⟧" + times(")\"", 1001));
}

TEST_CASE("Monogram: a chain of operators is no nesting") {
  kMonogram.expect(times("a + ", 20'000) + times("- ", 20'000) + "a" + times(".b()", 20'000));
}

TEST_CASE("Monogram: a compound label or a property is no opener that lacks its closer") {
  const std::string far(200, '\n');
  kMonogram.expect(R"(
if a:
  b
c)" + far + R"(
else-if d:
  e
endif)");
  kMonogram.expect(R"(
x.class
class C:
def f():
  1
enddef
def g():
  2
enddef)" + far + "endclass");
}

TEST_CASE("Monogram: a missing closer spoils neither the lines below it nor other forms") {
  for (const char* marked :
       {R"(
def f(x):
  g(1)
  k⟦error unclosed-bracket¦(⟧3
  a
  b(c)
  d
enddef)",
        R"(
def f(x):
  print(⟦error unclosed-string¦"⟧hi)
  a
  b
  c
enddef)",
        R"(
x = [
1,
2
]
y = ⟦error unclosed-bracket¦[⟧3)",
        R"(
if a:
if b:
c
endif
endif
⟦error unclosed-block¦if⟧ c: d)",
        R"(
<html>
  <body>
    <⟦error unclosed-block¦p⟧>
      "x"
  </body>
</html>)",
        R"(
<a>
  <b>
  </⟦error mismatched-closer¦a⟧>
</a>)",
        R"(
"""
⟦error bad-indentation¦a⟧
b
  """)",
        "if a: b ⟦error unexpected-token¦endif⟧! x", "a.⟦error unexpected-token¦end⟧!b"}) {
    kMonogram.expect(marked);
  }
}

TEST_CASE("Monogram: the usual traps are named") {
  kMonogram.expectMessage("<a><b/><c/></a>", "less-than");
  kMonogram.expectMessage(R"(
x = 1
<a/>)",
                          "less-than");
  kMonogram.expectMessage("if a then: 1 else:-1 endif", "no other sign");
  kMonogram.expectMessage("if a: b else : c endif", "must touch its name");
  kMonogram.expectMessage("<a x=1, y=2/>", "between attributes");
  kMonogram.expectMessage(R"(
a
.b)",
                          "line break");
}

TEST_CASE("Monogram: a line break may follow the '-' of a compound label") {
  Reading{"monogram"}.expect(R"(if p: 1 else-
if q: 2 else: 3 endif
)");
}

}  // namespace polyasm::test::monogram
