#include <doctest/doctest.h>
#include <fmt/core.h>

#include "analysis/dump/token_dump.h"
#include "tests/unit/whitespace/flavours.h"

namespace polyasm::test::wsa {
namespace {

std::string encoding(std::string_view literal) {
  std::string found = "none";
  forEachToken(*kGeneric.open(literal), [&](const ListedToken& token) {
    for (const Attribute& each : token.attributes) {
      if (each.name == "encoding") found = each.value;
    }
  });
  return found;
}

}  // namespace

TEST_CASE("Whitespace: the specification's integers, as the rulings correct them") {
  const std::vector<std::pair<std::string, std::string>> rows = {
      {"7", "STTT"},
      {"-7", "TTTT"},
      {"0b1", "ST"},
      {"0b01", "SST"},
      {"-0b1", "TT"},
      {"-0b01", "TST"},
      {"0o2", "STS"},
      {"0o02", "STS"},
      {"0o002", "STS"},
      {"-0o2", "TTS"},
      {"-0o02", "TTS"},
      {"-0o002", "TTS"},
      {"0x7", "STTT"},
      {"0x07", "STTT"},
      {"0x007", "STTT"},
      {"-0x7", "TTTT"},
      {"-0x07", "TTTT"},
      {"-0x007", "TTTT"},
      {"0x0a", "STSTS"},
      {"0b00001010", "SSSSSTSTS"},
      {"0", "S"},
      {"+0", "S"},
      {"-0", "T"},
      {"0b", ""},
      {"+0b", "S"},
      {"0b0", "SS"},
      {"+0b0", "SS"},
      {"0b00", "SSS"},
      {"+0b00", "SSS"},
      {"-0b", "T"},
      {"-0b0", "TS"},
      {"-0b00", "TSS"},
      {"0o0", "S"},
      {"+0o0", "S"},
      {"-0o0", "T"},
      {"0x0", "S"},
      {"+0x0", "S"},
      {"-0x0", "T"},
      {"0x1_0000_0000_0000_0000", "ST" + std::string(64, 'S')}};
  for (const auto& [literal, bits] : rows) {
    CHECK(encoding(literal) == bits);
    kGeneric.expect("push " + literal);
  }
  for (const std::string sign : {"", "+", "-"}) {
    for (const std::string digits : {"00", "007"})
      kGeneric.expect(fmt::format("push ⟦error leading-zero¦{}{}⟧", sign, digits));
    for (const std::string radix : {"0o", "0x"}) {
      kGeneric.expect(fmt::format("push ⟦error bad-number¦{}{}⟧", sign, radix));
      kGeneric.expect(fmt::format("push ⟦warning leading-zero¦{}{}00⟧", sign, radix));
    }
  }
  CHECK(kGeneric.tokens("-0XfF 0b 340282366920938463463374607431768211456") ==
        "number:-0XfF=-255 number:0b=0 "
        "number:340282366920938463463374607431768211456=340282366920938463463374607431768211456");
}

TEST_CASE("Whitespace: the specification's examples") {
  CHECK(statements("push 1") == "push 1");
  CHECK(kGeneric.tokens("3slide -1- ^2") ==
        "number:3=3 word:slide number:-1=-1 word:- word:^ number:2=2");
  CHECK(statements("3slide") == "slide 3");
  CHECK(statements("-1-") == "push -1, sub");
  CHECK(statements("^2") == "copy 2");
}

TEST_CASE("Whitespace: where a word ends") {
  CHECK(kGeneric.tokens("a,b#c") == "word:a comma:, word:b comment:#c");
  CHECK(kGeneric.tokens("loop-2 a/b grüezi 名前") == "word:loop-2 word:a/b word:grüezi word:名前");
  CHECK(kGeneric.tokens(program(R"(
    a--b
    c//d
    e/*f*/g{-h-})")) ==
        "word:a comment:--b word:c comment://d word:e comment:/*f*/ word:g comment:{-h-}");
  CHECK(as("palaiologos").tokens("dup/drop") == "word:dup delimiter:/ word:drop");
  CHECK(kGeneric.tokens("\xEF\xBB\xBF"
                        "a\r\nb") == "word:a word:b");
}

TEST_CASE("Whitespace: what may touch an integer") {
  CHECK(statements("2dup 4drop 1+ 2* 3/ 4% 2*3+") ==
        "dup 2, drop 4, push 1, add, push 2, mul, push 3, div, push 4, mod, push 2, mul, push 3, "
        "add");
  kInferred.expect(program(R"(
    push 12⟦error bad-digit¦a⟧b
    push 0b1⟦error bad-digit¦2⟧
    push 0o⟦error bad-digit¦8⟧
    push 0x⟦error bad-digit¦G⟧
    push 1⟦error bad-digit¦.⟧5)"));
}

TEST_CASE("Whitespace: leading zeros") {
  kInferred.expect("push ⟦warning leading-zero¦007⟧");
  as("lime").expect("push ⟦error leading-zero¦007⟧ push 0x00");
  as("wconrad").expect("push 007");
}

TEST_CASE("Whitespace: underscores in numbers") {
  kGeneric.expect("push 1__0 push 0x_f push 1⟦error bad-number¦_⟧");
  CHECK(kGeneric.tokens("_1") == "word:_1");
}

TEST_CASE("Whitespace: block comments") {
  CHECK(statements(program(R"(
    /* a /* 
     */ dup /* b */ add)")) == "dup, add");
  CHECK(statements(program(R"(
    {- {- 
     -} ; -} dup)")) == "dup");
  kInferred.expect(program(R"(
    jmp x
    ⟦error unclosed-comment¦{-⟧ {- -}
    x: end)"));
  kInferred.expect("dup ⟦error unclosed-comment¦/*⟧");
  kInferred.expect("dup ⟦error stray-closer¦-}⟧");
  as("burghard").expect(program(R"(
    ⟦error unclosed-comment¦{-⟧ ; -}
    -- -})"));
  kInferred.expect("doub {- ; -}");
}

TEST_CASE("Whitespace: characters and strings") {
  CHECK(kGeneric.tokens(R"(';' "#" '\'' ''' 'many' "\65\n")") ==
        "character:';'=; string:\"#\"=# character:'\\''=' character:'''=' character:'many'=many "
        "string:\"\\65\\n\"=A\n");
  kInferred.expect(program(R"(
    push 'c'
    push ⟦warning unclosed-string¦'⟧x
    push ⟦warning unclosed-string¦"⟧
    push ⟦error unclosed-string¦"⟧ab
    push ⟦error unclosed-string¦'⟧)"));
  kGeneric.expect("push ⟦error unclosed-string¦'⟧x");
  CHECK(as("burghard").tokens(R"("a\" x)") == R"(string:"a\"=a\ word:x)");
}

TEST_CASE("Whitespace: brackets are tokens only in a macro's definition") {
  CHECK(kGeneric.tokens(program(R"(
    a[1] macro m
    [b])")) == "word:a[1] word:macro word:m bracket:[ word:b bracket:]");
}

TEST_CASE("Whitespace: a pasted character is named") {
  kInferred.expect("push⟦warning bad-character¦\u00A0⟧1");
  kInferred.expectMessage("push “a”", "curly double quote");
}

}  // namespace polyasm::test::wsa
