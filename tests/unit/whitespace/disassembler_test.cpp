#include "analysis/dialects/whitespace/disassembler/disassembler.h"

#include <doctest/doctest.h>

#include <bitset>

#include "analysis/dialects/whitespace/disassembler/label_names.h"
#include "analysis/dialects/whitespace/machine/encoder.h"
#include "tests/support/listing.h"
#include "tests/support/on_disk.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {
namespace {

using whitespace::Disassembly;

Disassembly disassembled(std::string_view listing, std::string_view flavour,
                         std::string_view tail = {}) {
  return disassemble(whitespace::decode(encode(bytecodeOf(listing)) + fromLetters(tail)),
                     whitespace::flavourNamed(flavour));
}

std::string refusalOf(const std::string& listing, std::string_view flavour) {
  const Disassembly result = disassembled(listing, flavour);
  CHECK(result.text.empty() == result.refusal.has_value());
  return result.refusal ? result.refusal->message : "";
}

/// A program that defines labels whose bits are these bytes.
whitespace::DecodedProgram withLabelsSpelling(const std::vector<std::string>& names) {
  std::string letters;
  for (const std::string& name : names) {
    letters += "LSS";
    for (const char byte : name) letters += std::bitset<8>(byte).to_string('S', 'T');
    letters += "L";
  }
  return whitespace::decode(fromLetters(letters));
}

void expectCleanReading(const std::string& text, std::string_view flavour) {
  CAPTURE(text);
  const ScratchFolder folder;
  const OnDisk read(folder.write("a.wsa", text));
  REQUIRE(read.document() != nullptr);
  CHECK(read.diagnostics(Severity::Information).empty());
  CHECK(text.substr(0, text.find('\n')).ends_with("flavour=" + std::string(flavour)));
}

TEST_CASE("Whitespace disassembler: labels are named by their use") {
  CHECK(disassembled("a: call c jz b jmp a b: end c: push -1 ret", "generic").text ==
        R"(; polyasm: dialect=whitespace flavour=generic
loop_1:
    call routine_3
    jz skip_2
    jmp loop_1

skip_2:
    end

routine_3:
    push -1
    ret
)");
}

TEST_CASE("Whitespace disassembler: labels keep the names that their bits spell") {
  const auto program = withLabelsSpelling(
      {"main", "io.print", ".Main", "end", "label", "label_x", "\x01", "skip_5"});
  CHECK(nameLabels(program) == std::vector<std::string>{"main", "io_print", "Main_1", "end_2",
                                                        "at_3", "at_label_x", "skip_4", "skip_5"});
  CHECK(nameLabels(withLabelsSpelling({"\x01", "\x02", "a"})).back() == "skip_3");
  for (const whitespace::Flavour& flavour : whitespace::flavours())
    expectCleanReading(disassemble(program, flavour).text, flavour.id);
}

TEST_CASE("Whitespace disassembler: each flavour's text is read without a finding") {
  const std::string everywhere = R"(
a: b:   push 0 push 2147483647 dup push 1 add push 0 sub push 2 mul c: div mod d: swap drop store
        retrieve push 3 call a jz b jn c printc printi readc push 4 readi jmp d a: ret end dup e:
)";
  for (const whitespace::Flavour& flavour : whitespace::flavours()) {
    const bool hasCopy = flavour.id != "burghard" && flavour.id != "littlebughunter";
    const Disassembly result = disassembled(
        everywhere + (hasCopy ? "push -2147483648 copy 0 dup copy 12 add slide 2 e:" : ""),
        flavour.id);
    CHECK(!result.refusal);
    CHECK(!result.mistake);
    expectCleanReading(result.text, flavour.id);
  }
  expectCleanReading(disassembled("shuffle dumptrace or not and dbg end", "generic").text,
                     "generic");
}

TEST_CASE("Whitespace disassembler: wsf gets its own forms, and a closing end") {
  CHECK(disassembled("push -1 dup copy 2 slide 3 sub", "wsf").text ==
        R"(# polyasm: dialect=whitespace flavour=wsf
    -1
    dup
    ^2
    3slide
    -
    end
)");
}

TEST_CASE("Whitespace disassembler: what a flavour cannot express is refused") {
  CHECK(refusalOf("copy 1", "burghard") == "the flavour burghard has no instruction copy");
  CHECK(refusalOf("slide 1", "littlebughunter").ends_with("no instruction slide"));
  CHECK(refusalOf("push -1", "littlebughunter").ends_with("no negative numbers"));
  CHECK(refusalOf("push 2147483648", "palaiologos").ends_with("more than 32 bits"));
  CHECK(refusalOf("push -9223372036854775808", "lime").empty());
  CHECK(refusalOf("push 9223372036854775808", "lime").ends_with("more than 64 bits"));
  CHECK(refusalOf("and", "whitelips").ends_with("no instruction and"));
  CHECK(refusalOf("and", "voliva").starts_with("the flavour voliva has no extensions"));
  const auto huge = whitespace::decode(fromLetters("SLS SSS" + std::string(70'000, 'T') + "L"));
  const auto refusal = disassemble(huge, whitespace::flavours().front()).refusal;
  REQUIRE(refusal);
  CHECK(refusal->instruction == 1);
  CHECK(refusal->message.ends_with("more than 20000 digits"));
}

TEST_CASE("Whitespace disassembler: a faulty program is written, and its mistake named") {
  const Disassembly undefined = disassembled("dup jz a end", "generic");
  CHECK(undefined.text.ends_with("jz undefined_1\n    end\n"));
  CHECK(undefined.mistake.value().instruction == 1);
  CHECK(disassembled("end a:", "generic", "TLL").mistake.value().instruction == 2);
  CHECK(!disassembled("end", "generic", "TLL").mistake);
}

}  // namespace
}  // namespace polyasm::test
