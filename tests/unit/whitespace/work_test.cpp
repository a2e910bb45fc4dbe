#include <doctest/doctest.h>
#include <fmt/core.h>

#include "tests/support/typing.h"
#include "tests/unit/whitespace/flavours.h"

namespace polyasm::test::wsa {
namespace {

constexpr uint32_t kLines = 100'000;
constexpr uint32_t kMiddle = kLines / 2;

std::string repeated(std::string_view block) {
  std::string text;
  for (uint32_t i = 0; i < kLines / 5; ++i) text += fmt::format(fmt::runtime(block), i);
  return text + "end\n";
}

}  // namespace

TEST_CASE("Whitespace: typing in 100,000 lines stays in its neighbourhood") {
  for (const std::string& block : {program(R"(
    step{0}:
     push 1 ; one
     dup
    .again: jz .again
     jmp step{0}
    )"),
                                   program(R"(
    step{0}: # a step
     push 1; dup
     add; dup
    .again: jz .again
     jmp step{0}
    )")}) {
    Typing typing(kInferred, repeated(block));
    typing.expectLocal(typing.after("push 1", kMiddle), "2", 6);
    typing.expectLocal(typing.after("step10000"), "x", 12);
    typing.expectLocal({0, 0}, "\n", 6);
    // Each is evidence for another flavour, mode or style.
    for (const char* line :
         {"doub\n", "pop\n", "mod\n", "DUP\n", ";\n", "dup; dup\n", "// note\n", "outnum\n"}) {
      typing.expectLocal({kMiddle, 0}, line, 6);
    }
  }
}

TEST_CASE("Whitespace: typing at a conditional or a macro's call stays in its neighbourhood") {
  const std::string steps = repeated(program(R"(
    mark step{0}
    ifoption x
     twin{0}: jz twin{0}
    endoption
     jmp step{0}
    )"));
  Typing typing(kGeneric, "macro mark: label $label $$\nifoption all\n" + steps + "endoption\n");
  typing.expectLocal(typing.after("ifoption all"), "x", 6);
  typing.expectLocal(typing.after("ifoption x", kMiddle), "y", 6);
  typing.expectLocal(typing.after("mark step10000"), "x", 12);
  typing.expectLocal(typing.after("macro mark:"), " dup", 12);
}

}  // namespace polyasm::test::wsa
