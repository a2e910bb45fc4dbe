// The examples of the manual's page on characters and tokens, and the traps in it.
#include <doctest/doctest.h>

#include <string>

#include "tests/unit/dauug36/reading.h"

namespace polyasm::test {
namespace {

void expectValue(const std::string& text, const std::string& value) {
  CHECK(kDauug.tokens(text) == "number:" + text + "=" + value);
}

void expectNames(std::initializer_list<std::string> names) {
  for (const std::string& name : names) CHECK(kDauug.tokens(name) == "identifier:" + name);
}

/// `marked` is assigned to a signed or unsigned register, as suits it.
void expectConstant(const std::string& marked) {
  const std::string declaration = marked.find('~') == std::string::npos ? "u. x\n" : "s. x\n";
  kDauug.expect(declaration + "x = " + marked);
}

}  // namespace

TEST_CASE("Dauug|36: the ways to write 19") {
  for (const char* text : {"1110111100111110001111111`1", "0010011`b", "201`3", "19`10", "13`h",
                           "j`t", "23`o", "19`d", "1111111111111111111`u", "j`6_4", "019"}) {
    expectValue(text, "19");
  }
}

TEST_CASE("Dauug|36: the 64 digits") {
  const std::string digits = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'.";
  for (size_t value = 0; value < digits.size(); ++value) {
    expectValue(digits.substr(value, 1) + "`64", std::to_string(value));
  }
}

TEST_CASE("Dauug|36: the important 36-bit quantities, and those just past them") {
  for (const auto& [decimal, tribbles, value] : {
           std::tuple{"~34_359_738_368", "~w00000`t", "-34359738368"},
           std::tuple{"0", "000000`t", "0"},
           std::tuple{"34_359_738_367", "v.....`t", "34359738367"},
           std::tuple{"68_719_476_735", "......`t", "68719476735"},
       }) {
    expectValue(decimal, value);
    expectValue(tribbles, value);
    expectConstant(decimal);
    expectConstant(tribbles);
  }
  expectConstant("⟦error number-out-of-range¦68_719_476_736⟧");
  expectConstant("⟦error number-out-of-range¦~34_359_738_369⟧");
  expectConstant("⟦error number-out-of-range¦18446744073709551616⟧");
  expectValue("123456789012345678901234567890", "123456789012345678901234567890");
  expectValue("~0", "0");
  expectValue("110010_010000_111111_011010_101000_100010`b", "53972150818");
}

TEST_CASE("Dauug|36: underscores vanish from numbers and count in names") {
  for (const char* text : {"53316291173", "53_316_291_173", "5__3316291173__", "_53316291173"}) {
    expectValue(text, "53316291173");
  }
  kDauug.expect("unsigned Dauug36 Dauug_36 Dauug__36 _Dauug36 Dauug36_ _Dauug_36_");
}

TEST_CASE("Dauug|36: what lacks a radix and has a digit beyond 9 is a name") {
  expectNames({"x", "y", "Kitty", "a17", "_city_", "3.14159", "a'", "a''", "...", "'X'",
               "my.little.identifier", "'twas", "0.1", "0x10", "1e3", "10h", "_"});
  kDauug.expectMessage(R"(
u. x
x = 0xFF
)",
                       "write \"ff`h\"");
}

TEST_CASE("Dauug|36: a bad digit or radix is marked where it stands") {
  expectConstant("1⟦error bad-digit¦9⟧`o");
  kDauug.expectMessage(R"(
u. x
x = 19`o
)",
                       "9 is not an octal digit");
  expectConstant("⟦error bad-digit¦F⟧F`h");
  kDauug.expectMessage(R"(
u. x
x = FF`h
)",
                       "write f");
  expectConstant("10⟦error bad-digit¦2⟧`u");
  expectConstant("~1_⟦error bad-digit¦z⟧`35");
  expectConstant("⟦error bad-digit¦$⟧ff`h");
  expectConstant("12⟦error bad-radix¦`⟧");
  for (const std::string radix : {"0", "65", "x", "H", "`h", "hh", "99999999999999999999999"}) {
    expectConstant("1`⟦error bad-radix¦" + radix + "⟧");
  }
  expectConstant("⟦error bad-number¦_`h⟧");
}

TEST_CASE("Dauug|36: a dollar inside a radix-64 constant leaves it one token, and no error") {
  CHECK(kDauug.tokens("ab$c`t a$b") == "number:ab$c`t identifier:a symbol:$ identifier:b");
  expectConstant("ab⟦warning unknown-symbol¦$⟧c`t");
}

TEST_CASE("Dauug|36: a tilde makes a constant, and a minus a subtraction") {
  CHECK(kDauug.tokens("x = ~10") == "identifier:x symbol:= number:~10=-10");
  CHECK(kDauug.tokens("x = -10") == "identifier:x symbol:= symbol:- number:10=10");
  kDauug.expect(
      R"(
s. x
x = ~10
x = -10
x = ⟦warning detached-sign¦~⟧ 10
x = ⟦warning detached-sign¦~⟧x
)");
}

TEST_CASE("Dauug|36: symbols take the longest match, with no backtracking") {
  for (const std::string symbol :
       {"++", "--", "~--", "~-", "!&", "!|", "!^", "<=", "==", "!=", ">=",
        "::", "+",  "-",   "&",  "|",  "^",  "!",  "<",  "=",  ">",  ":"}) {
    CHECK(kDauug.tokens(symbol) == "symbol:" + symbol);
  }
  CHECK(kDauug.tokens("~-----") == "symbol:~-- symbol:-- symbol:-");
  CHECK(kDauug.tokens("~-1") == "symbol:~- number:1=1");
  CHECK(kDauug.tokens("a--1") == "identifier:a symbol:-- number:1=1");
  CHECK(kDauug.tokens(":::") == "symbol::: symbol::");
  CHECK(kDauug.tokens("< =") == "symbol:< symbol:=");
  CHECK(kDauug.tokens("<wrap>=") == "symbol:< identifier:wrap symbol:>=");
}

TEST_CASE("Dauug|36: a comment ends at a run of exactly its own length") {
  CHECK(kDauug.tokens("x ; (a") == "identifier:x comment:; (a");
  CHECK(kDauug.tokens("(a ( ; b)) c) x") == "comment:(a ( ; b)) c) identifier:x");
  CHECK(kDauug.tokens("(( a) b)))\n\nc)) x") == "comment:(( a) b)))\n\nc)) identifier:x");
  CHECK(kDauug.tokens("n(umber)s") == "identifier:n comment:(umber) identifier:s");
  kDauug.expect(R"(
u. x
x = 1 (a (b) ⟦error stray-closer¦)⟧
)");
  kDauug.expect("( Computes f(x) ⟦error stray-closer¦)⟧");
}

TEST_CASE("Dauug|36: comments are spaces, and carry a statement over lines") {
  kDauug.expect(R"(unsigned open_secret x a b c twelve_hundred pi_over_four
unsigned diameter double_diameter circumference
open_secret = 314159 ; a note
x = (any text?!?) 0
diameter = 10 ((( a note
  over lines (with parentheses). )))
double_diameter = diameter + diameter
circumference = diameter + double_diameter
b = 1
c = 2
a = b + (and) c
twelve_hundred = (
  ) 1200
pi_over_four (
  ) = 110010_010000_111111_011010_101000_100010`b
)");
  CHECK(kDauug.tree("a = (\r\n\r\n) 1") == kDauug.tree("a = 1"));
  kDauug.expect(R"(
u. a
a ⟦error missing-operand¦=⟧ ; ends here
nop
)");
}

TEST_CASE("Dauug|36: an unclosed comment is marked once, and points to a near miss") {
  kDauug.expect(R"(
u. x
x = ⟦error unclosed-comment¦(((⟧ a) b
 c ⟦related¦))⟧ 1
)");
  kDauug.expect("⟦error unclosed-comment¦(⟧a (b⟦related¦))⟧");
  kDauug.expectMessage("((( a", "exactly 3 \")\"");
}

TEST_CASE("Dauug|36: what an unclosed comment swallowed is not reported missing") {
  kDauug.expectWithHints(
      R"(
u. x
jump done
jump ⟦error undefined-label¦typo⟧
⟦error unclosed-comment¦(⟧
done: x = 1
)");
}

TEST_CASE("Dauug|36: source is printable ASCII") {
  kDauug.expect("\xEF\xBB\xBFunsigned\tx\r\nx = 1\r\n");
  kDauug.expect("u. x\nx = 1 ⟦error bad-character¦\a⟧");
  kDauug.expect(R"(
u. x
x = x ⟦error bad-character¦−⟧ 1
)");
  kDauug.expect("unsigned⟦error bad-character¦\u00A0⟧x\nx = 1");
  kDauug.expect("nop ; caf⟦warning non-ascii-comment¦é⟧ é");
  kDauug.expectMessage("x = a’", "a curly quote (U+2019)");
  kDauug.expect(R"(
u. a⟦warning unknown-symbol¦,⟧ b, c
c = a ⟦warning unknown-symbol¦*⟧ b
)");
}

}  // namespace polyasm::test
