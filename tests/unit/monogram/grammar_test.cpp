#include <doctest/doctest.h>

#include "tests/unit/monogram/shape.h"

namespace polyasm::test::monogram {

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
  kMonogram.expect(
      "a.⟦warning bad-operand¦1⟧\n[a⟦error missing-operand¦.⟧]\n[b ⟦error missing-operand¦*⟧]");
}

TEST_CASE("Monogram: line breaks") {
  CHECK(shape("a\n(c)\n+ b") == "a (delimited c) (+ b)");
  CHECK(shape("a +\nb") == "(+ a b)");
  CHECK(shape("x = a\n# note\n+ b") == "(= x (+ a b))");
  CHECK(shape("x = a\n(b)") == "(= x (apply a (arguments b)))");
  CHECK(shape("f(a\n+ b)") == "(apply f (arguments (+ a b)))");
}

TEST_CASE("Monogram: separators") {
  kMonogram.expect("a b\n[a,]\n[a;\nb\n;]\n[a\nb\n] do a, b then: c, d enddo");
  for (const char* marked :
       {"a⟦error misplaced-separator¦,⟧ b", "[⟦error misplaced-separator¦,⟧ a]",
        "[a,⟦error misplaced-separator¦,⟧ b]", "(a ⟦error missing-separator¦b⟧)",
        "f(a\n⟦error missing-separator¦b⟧)", "[a; b⟦error mixed-separators¦,⟧\nc,\nd]",
        "[a,\nb\n⟦error missing-separator¦c⟧]", "do a, b then: c⟦error mixed-separators¦;⟧ enddo",
        "f⟦error unclosed-bracket¦(⟧a,"}) {
    kMonogram.expect(marked);
  }
}

TEST_CASE("Monogram: the whole file decides which words make forms") {
  CHECK(shape("if a: b") == "if (: a b)");
  CHECK(shape("if a: b endif") == "(form (if a) (_ b))");
  CHECK(shape("_x a end_x") == "(form (_x a))");
  kMonogram.expect("endure endendure end");
  kMonogram.expect("⟦error stray-closer¦endure⟧\nx.ure");
  kMonogram.expect("go! 1\n⟦error unclosed-block¦go⟧");
  kMonogram.expect("⟦error unexpected-token¦ending⟧! 1");
}

TEST_CASE("Monogram: labels") {
  CHECK(shape("if a: b else-if c: d else: e endif") ==
        "(form (if a) (_ b) (else-if c) (_ d) (else e))");
  CHECK(shape("if! (x) {a} else-if (y) {b} else: {c}\nd") ==
        "(form (if (delimited x)) (_ (delimited a)) (else-if (delimited y)) (_ (delimited b)) "
        "(else (delimited c))) d");
  CHECK(shape("if a: go! b else: c endif") == "(form (if a) (_ (form (go b) (else c))))");
  kMonogram.expect("if⟦error unexpected-token¦:⟧ a endif");
  kMonogram.expect(
      "if a == b⟦warning surprising-grouping¦:⟧ c endif if (a == b): c endif if a == b then: c "
      "endif");
  CHECK(shape("if a == b: c endif") == "(form (if (== a (: b c))))");
  kMonogram.expect("if a ⟦related¦else⟧: b endif ⟦error label-as-identifier¦else⟧ else");
  kMonogram.expect("def f(else): 1 enddef if a ⟦error label-as-identifier¦else⟧: b endif");
  kMonogram.expect("if a else: b endif \\_else x.else\n<else/>");
}

TEST_CASE("Monogram: elements") {
  CHECK(shape("<a x=1 (y)>b, <c/></a>") ==
        "(element a (attributes (= x 1) (delimited y)) (children b (element c attributes "
        "children)))");
  kMonogram.expect("<(n)></_>\n<a></_>");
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
  kMonogram.expect("def f(x):\n  ⟦error unclosed-block¦if⟧ x: 1\nenddef\nif y: 2 endif");
  kMonogram.expect("⟦error unclosed-block¦def⟧ f(x):\n  a; b\n\ndef g(x):\n  a\n  b\nenddef\nc d");
  kMonogram.expect("def f(x):\n  g⟦error unclosed-bracket¦(⟧x\nenddef");
  kMonogram.expect("f⟦error unclosed-bracket¦(⟧a\ng(b)\nh(c)");
  kMonogram.expect("(a⟦error mismatched-closer¦]⟧\n(b)⟦error stray-closer¦}⟧");
  kMonogram.expect("if a: b endif\ndo c enddo\nif a: b ⟦error mismatched-closer¦enddo⟧");
  kMonogram.expectDefinition("def f(x):\n  ‸g(x)\n\ndef ⟦g⟧(x):\n  x\nenddef");
}

TEST_CASE("Monogram: nesting has a limit, and a chain of operators is no nesting") {
  const auto times = [](std::string_view piece, size_t count) {
    std::string text;
    for (; count > 0; --count) text += piece;
    return text;
  };
  kMonogram.expect(times("[", 1000) + times("]", 1000));
  kMonogram.expect(times("[", 1000) + "⟦error nesting-too-deep¦[⟧" + times("(\n", 20'000) +
                   times(")\n", 20'000) + times("]", 1001) + "\n⟦error stray-closer¦)⟧");
  kMonogram.expect(times("do\n", 1000) + "⟦error nesting-too-deep¦do⟧\n" + times("enddo\n", 1001));
  kMonogram.expect(times("a! ", 1000) + "⟦error nesting-too-deep¦a⟧! " + times("a! ", 20'000));
  kMonogram.expect(times("<a>\n", 1000) + "⟦error nesting-too-deep¦<⟧a>\n" + times("<a>\n", 2000) +
                   times("</a>\n", 3001));
  kMonogram.expect(times("\"\\(", 1000) + "\"⟦error nesting-too-deep¦\\(⟧" + times(")\"", 1001));
  kMonogram.expect(times("a + ", 20'000) + times("- ", 20'000) + "a" + times(".b()", 20'000));
}

TEST_CASE("Monogram: a compound label or a property is no opener that lacks its closer") {
  const std::string far(200, '\n');
  kMonogram.expect("if a:\n  b\nc" + far + "else-if d:\n  e\nendif");
  kMonogram.expect("x.class\nclass C:\ndef f():\n  1\nenddef\ndef g():\n  2\nenddef" + far +
                   "endclass");
}

TEST_CASE("Monogram: a missing closer spoils neither the lines below it nor other forms") {
  for (const char* marked :
       {"def f(x):\n  g(1)\n  k⟦error unclosed-bracket¦(⟧3\n  a\n  b(c)\n  d\nenddef",
        "def f(x):\n  print(⟦error unclosed-string¦\"⟧hi)\n  a\n  b\n  c\nenddef",
        "x = [\n1,\n2\n]\ny = ⟦error unclosed-bracket¦[⟧3",
        "if a:\nif b:\nc\nendif\nendif\n⟦error unclosed-block¦if⟧ c: d",
        "<html>\n  <body>\n    <⟦error unclosed-block¦p⟧>\n      \"x\"\n  </body>\n</html>",
        "<a>\n  <b>\n  </⟦error mismatched-closer¦a⟧>\n</a>",
        "\"\"\"\n⟦error bad-indentation¦a⟧\nb\n  \"\"\"",
        "if a: b ⟦error unexpected-token¦endif⟧! x", "a.⟦error unexpected-token¦end⟧!b"}) {
    kMonogram.expect(marked);
  }
}

TEST_CASE("Monogram: the usual traps are named") {
  kMonogram.expectMessage("<a><b/><c/></a>", "less-than");
  kMonogram.expectMessage("x = 1\n<a/>", "less-than");
  kMonogram.expectMessage("if a then: 1 else:-1 endif", "no other sign");
  kMonogram.expectMessage("if a: b else : c endif", "must touch its name");
  kMonogram.expectMessage("<a x=1, y=2/>", "between attributes");
  kMonogram.expectMessage("a\n.b", "line break");
  CHECK(kMonogram.tokens(R"("\ud83d\ude00")").ends_with("=😀"));
}

}  // namespace polyasm::test::monogram
