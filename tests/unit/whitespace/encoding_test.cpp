#include <doctest/doctest.h>

#include "analysis/dialects/whitespace/machine/decoder.h"
#include "analysis/dialects/whitespace/machine/encoder.h"
#include "tests/support/listing.h"
#include "tests/support/reading.h"

namespace polyasm::test {
namespace {

using whitespace::Bytecode;
using whitespace::decode;
using whitespace::encode;

void expectDecoded(std::string_view letters, std::string_view listing, bool hasTail = false) {
  CAPTURE(letters);
  const Bytecode decoded = decode(fromLetters(letters)).bytecode;
  const Bytecode expected = bytecodeOf(listing);
  CHECK(decoded.instructions == expected.instructions);
  CHECK(decoded.bigNumbers == expected.bigNumbers);
  CHECK(decoded.labelCount == expected.labelCount);
  CHECK(decoded.hasUndecodableTail == hasTail);
}

void expectEncoded(std::string_view listing, std::string_view letters) {
  CHECK_MESSAGE(encode(bytecodeOf(listing)) == fromLetters(letters), listing);
  expectDecoded(letters, listing);
}

struct LiteralRow {
  std::string_view literal;
  std::string_view inTable;
  /// What is written instead, if that differs.
  std::string_view written = inTable;
};

void expectRow(const LiteralRow& row) {
  CAPTURE(row.literal);
  const whitespace::Integer literal = whitespace::readInteger(row.literal, 0);
  const std::string push = "push " + whitespace::exactValue(literal).value();
  Bytecode bytecode = bytecodeOf(push);
  if (const auto exact = whitespace::exactEncodingOf(literal)) bytecode.exactEncodings[0] = *exact;
  CHECK(encode(bytecode) == fromLetters("SS" + std::string(row.written) + "L"));
  expectDecoded("SS" + std::string(row.inTable) + "L", push);
}

TEST_CASE("Whitespace encoding: every instruction has its code") {
  expectEncoded("push 1 dup copy 2 swap drop slide 3", "SS STL  SLS  STS STSL  SLT  SLL  STL STTL");
  expectEncoded("add sub mul div mod store retrieve", "TSSS TSST TSSL TSTS TSTT TTS TTT");
  expectEncoded("a: call b jmp a jz c jn b ret end",
                "LSS TL LST TSL LSL TL LTS TTL LTT TSL LTL LLL");
  expectEncoded("printc printi readc readi", "TLSS TLST TLTS TLTT");
  expectEncoded("shuffle dumpstack dumpheap dumptrace", "STTS LLSSS LLSST LLT");
  expectEncoded("or not and dbg", "TSLS TSLT TSLL LLS");
}

TEST_CASE("Whitespace encoding: the specification's table of integers") {
  // Only binary keeps leading zeros; the specification's prose overrules its table.
  for (const LiteralRow& row : std::initializer_list<LiteralRow>{{"7", "S TTT"},
                                                                 {"-7", "T TTT"},
                                                                 {"0b1", "S T"},
                                                                 {"0b01", "S ST"},
                                                                 {"-0b1", "T T"},
                                                                 {"-0b01", "T ST"},
                                                                 {"0o2", "S TS"},
                                                                 {"0o02", "S STS", "S TS"},
                                                                 {"0o002", "S SSSSTS", "S TS"},
                                                                 {"-0o2", "T TS"},
                                                                 {"-0o02", "T STS", "T TS"},
                                                                 {"-0o002", "T SSSSTS", "T TS"},
                                                                 {"0x7", "S TTT"},
                                                                 {"0x07", "S STTT", "S TTT"},
                                                                 {"0x007", "S SSSSSTTT", "S TTT"},
                                                                 {"-0x7", "T TTT"},
                                                                 {"-0x07", "T STTT", "T TTT"},
                                                                 {"-0x007", "T SSSSSTTT", "T TTT"}})
    expectRow(row);
}

TEST_CASE("Whitespace encoding: the specification's table of zeros") {
  // Unless it is binary, a zero gets one digit.
  for (const LiteralRow& row : std::initializer_list<LiteralRow>{{"0", "S", "SS"},
                                                                 {"+0", "S", "SS"},
                                                                 {"-0", "T", "TS"},
                                                                 {"0b", ""},
                                                                 {"+0b", "S"},
                                                                 {"0b0", "S S"},
                                                                 {"+0b0", "S S"},
                                                                 {"0b00", "S SS"},
                                                                 {"+0b00", "S SS"},
                                                                 {"-0b", "T"},
                                                                 {"-0b0", "T S"},
                                                                 {"-0b00", "T SS"},
                                                                 {"0o0", "S", "SS"},
                                                                 {"+0o0", "S", "SS"},
                                                                 {"-0o0", "T", "TS"},
                                                                 {"0x0", "S", "SS"},
                                                                 {"+0x0", "S", "SS"},
                                                                 {"-0x0", "T", "TS"}})
    expectRow(row);
}

TEST_CASE("Whitespace encoding: what the two tables call illegal is reported") {
  const auto draw = [](const std::string& literal, Severity severity) {
    return draws(*Reading{"whitespace", "generic"}.open("push " + literal + "\nend\n"), severity);
  };
  for (const std::string sign : {"", "+", "-"}) {
    for (const char* digits : {"007", "00", "0o", "0x"})
      CHECK(draw(sign + digits, Severity::Error));
    for (const char* digits : {"0o00", "0x00"}) CHECK(draw(sign + digits, Severity::Warning));
  }
}

TEST_CASE("Whitespace encoding: numbers around 64 bits") {
  const std::string zeros(63, 'S');
  expectEncoded("push 9223372036854775807", "SS S" + std::string(63, 'T') + "L");
  expectEncoded("push 9223372036854775808", "SS S T" + zeros + "L");
  expectEncoded("push -9223372036854775808", "SS T T" + zeros + "L");
  expectEncoded("push -18446744073709551615", "SS T" + std::string(64, 'T') + "L");
  expectEncoded("push 18446744073709551616", "SS S TS" + zeros + "L");
  expectDecoded("SS T" + zeros + zeros + "TST L", "push -5");
}

TEST_CASE("Whitespace decoding: labels are strings of bits, and may be empty") {
  expectDecoded("LSS L  LSS SL  LSS SSL  LSS STL  LSS TL  LSL SSL  LSL L",
                "a: b: c: d: e: jmp c jmp a");
}

TEST_CASE("Whitespace decoding: other bytes are comments, and places count them") {
  const auto program = decode(fromLetters("#!lwsvm SxS\rSTL é SLS ab TT"));
  CHECK(program.bytecode.instructions == bytecodeOf("push 1 dup").instructions);
  CHECK(program.offsets == std::vector<size_t>{7, 16, 21});
}

TEST_CASE("Whitespace decoding: what is no instruction starts the tail") {
  expectDecoded("", "");
  expectDecoded("LLL L", "end", true);
  expectDecoded("SLS SS STT", "dup", true);
  expectDecoded("SLS LSS TT", "dup", true);
  expectDecoded("SLS TLL LLL", "dup", true);
}

TEST_CASE("Whitespace decoding: dbg before a push is told from a dump") {
  expectEncoded("dbg push 1 printi end", "LLS SS STL TLST LLL");
  expectEncoded("dumpstack push 1 printi end", "LLSSS SS STL TLST LLL");
}

}  // namespace
}  // namespace polyasm::test
