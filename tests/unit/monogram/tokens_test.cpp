#include <doctest/doctest.h>
#include <fmt/core.h>

#include "tests/unit/monogram/shape.h"

namespace polyasm::test::monogram {

TEST_CASE("Monogram: numbers have exact values") {
  const std::vector<std::pair<std::string, std::string>> rows = {
      {"0b1010", "10"},
      {"2r1010", "10"},
      {"0xFFFF", "65535"},
      {"16rFFFF", "65535"},
      {"0o17", "15"},
      {"36rHELLO", "29234652"},
      {"007", "7"},
      {"1_000", "1000"},
      {"0x1.1e2", "272"},
      {"0x1.1E2", "1.11767578125"},
      {"0x.8", "0.5"},
      {"-1.50E-2", "-0.015"},
      {"1e1_0", "10000000000"},
      {"0t1T", "2"},
      {"0tT.1e2", "-6"},
      {"0t.1", "1/3"},
      {"-0t1TT01", "-46"},
      {"0x10000000000000000", "18446744073709551616"},
      {"-0", "0"},
      {"∞", "inf"},
      {"-∞", "-inf"},
      {"∞.0", "inf"},
      {"+⦰", "nan"},
      {"0n1", "inf"},
      {"-0n0.0", "nan"}};
  for (const auto& [text, value] : rows) {
    CHECK(kMonogram.tokens(text) == fmt::format("number:{}={}", text, value));
    kMonogram.expect(text);
  }
  CHECK(kMonogram.tokens("12abc") == "number:12=12 identifier:abc");
}

TEST_CASE("Monogram: a bad number draws one message") {
  for (const char* marked :
       {"⟦error bad-radix¦1⟧r0", "⟦error bad-radix¦37⟧r1", "0b10⟦error bad-digit¦2⟧",
        "0t1⟦error bad-digit¦2⟧", "⟦error bad-number¦0x⟧", "⟦error bad-number¦2r⟧",
        "⟦error bad-digit¦0xff⟧", "1⟦error bad-number¦.⟧", "1⟦error bad-number¦.⟧e3",
        "1⟦error bad-number¦.⟧.5", "1⟦error bad-number¦e⟧", "1⟦error bad-number¦e⟧lse",
        "⟦error bad-number¦0n2⟧", "⟦error unexpected-token¦.⟧5", "⟦warning bad-digit¦0x1f⟧",
        "[⟦error bad-digit¦0x1f⟧]", "[⟦error bad-digit¦1_⟧]"}) {
    kMonogram.expect(marked);
  }
  kMonogram.expectMessage("0xff", "upper case");
}

TEST_CASE("Monogram: signs") {
  CHECK(
      kMonogram.tokens("..< +/- ++ := => ~ >< ;,") ==
      "sign:..< sign:+/- sign:++ sign::= sign:=> sign:~ sign:> sign:< punctuation:; punctuation:,");
  kMonogram.expect(
      "x⟦warning surprising-grouping¦=-⟧1 y ⟦warning non-portable¦$⟧ z ⟦warning non-portable¦@⟧ w "
      "x=@\"raw\"");
  CHECK(shape("a = b $ c") == "($ (= a b) c)");
}

TEST_CASE("Monogram: white space and bad characters") {
  kMonogram.expect(
      "\xEF\xBB\xBF"
      "a\u00A0b ⟦error bad-character¦“⟧c”");
}

TEST_CASE("Monogram: an identifier's name is its decoded text") {
  CHECK(shape(R"(x\_z \u0041 Open\sSesame \( größe٣)") == R"(xz A Open\sSesame \( größe٣)");
  CHECK(shape(R"(\_if a endif \_endure ure)") == "if a endif endure ure");
  kMonogram.expect(R"(
a + ⟦warning non-portable¦\⟧
b)");
}

TEST_CASE("Monogram: strings on one line") {
  CHECK(shape(R"("a\tb" 'c\'' `d\_e` «f\»» @"\n" @re'\(' ⫽\d⫽ "")") ==
        "a\tb c' de f» \\n \\( \\d join");
  CHECK(kMonogram.tree(R"(
.md'x'
.'y')") == "(string quote=single specifier=md value=x) (string quote=single specifier= value=y)");
  kMonogram.expect(
      R"(⟦warning non-portable¦\⟧"\n" "⟦warning bad-escape¦\u⟧12" "⟦warning bad-escape¦\s⟧")");
  CHECK(shape(R"(\"\n" "\u12")") == R"(\n \u12)");
  kMonogram.expect(R"(
⟦error unclosed-string¦"⟧a
⟦error unclosed-string¦⫽⟧b
c)");
  CHECK(shape(R"(
[a
⫽b⫽])") == "(delimited a b)");
}

TEST_CASE("Monogram: two escapes may be the halves of one character") {
  CHECK(kMonogram.tokens(R"("\ud83d\ude00")").ends_with("=😀"));
}

TEST_CASE("Monogram: what is interpolated is code") {
  CHECK(shape(R"x("hello, \(name)" `x is \[bar]\{f("\(y)")}`)x") ==
        "(join hello,  (interpolation name)) (join x is  (interpolation bar) (interpolation (apply "
        "f (arguments (join (interpolation y))))))");
  kMonogram.expectMeanings(
      R"x(⟦String¦"a⟧⟦Interpolation¦\(⟧⟦Function¦f⟧(⟦Number¦1⟧)⟦Interpolation¦)⟧⟦String¦"⟧)x");
  kMonogram.expect(R"x(
"\(a ⟦error missing-operand¦+⟧)"
"⟦error unclosed-bracket¦\(⟧a"
@"\(")x");
}

TEST_CASE("Monogram: an interpolation shares no form words or labels with the file") {
  kMonogram.expect(R"x(if a else: "\(if) \(else)" endif "\(do x enddo)" do)x");
}

TEST_CASE("Monogram: strings of several lines") {
  CHECK(shape(R"(
print("""
This is valid
"""))") == "(apply print (arguments (joinlines This is valid)))");
  CHECK(kMonogram.tree(R"(
```html
<p>
```)") == "(joinlines quote=backtick specifier=html (string quote=backtick specifier= value=<p>))");
  CHECK(shape(R"(
\"""txt
use \ " freely
""")") == "(joinlines use \\ \" freely)");
  CHECK(shape(R"(
«««
   a

  b\
  »»» + c)") == "(+ (joinlines  a join b\\) c)");
  kMonogram.expect(R"(
'''
   a

  b\
  ''')");
  kMonogram.expect(R"(
print(⟦error unclosed-string¦"""⟧
not on a line of their own."""))");
  kMonogram.expect(
      R"(
"""⟦error bad-specifier¦text"""⟧
```⟦error bad-specifier¦c++⟧
```
.a```⟦error bad-specifier¦b⟧
```
@a```a
```)");
  kMonogram.expect(R"(
```
⟦error bad-indentation¦ a⟧
  \(b ⟦error missing-separator¦c⟧)
  ```)");
}

}  // namespace polyasm::test::monogram
