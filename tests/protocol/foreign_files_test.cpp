// Other people's files, under extensions that we share with them.
#include <doctest/doctest.h>

#include <random>

#include "tests/harness/client.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {
namespace {

const std::vector<std::pair<std::string, std::string>> kAssembly = {
    {"NASM",
     R"(section .text
global _start
_start:
  push rbp
  mov rbp, rsp
  call work
  pop rbp
  ret
)"},
    {"MASM",
     R"(.model small
.code
main proc
  push ax
  mov ah, 9
  int 21h
  pop ax
  ret
main endp
end main
)"},
    {"GAS", R"(# entry
  .globl main
main:
  pushq %rbp
  movq %rsp, %rbp
  call puts
  ret
)"},
    {"ARM", R"(  .text
loop:
  push {r4, lr}
  subs r0, r0, #1
  bne loop
  pop {r4, pc}
)"},
    {"MIPS",
     R"(# sum
.data
n: .word 5
.text
main:
  lw $t0, n
  add $t1, $t1, $t0
  jr $ra
  nop
)"},
    {"ACME constants", R"(!ifdef lib !eof
COLS = 40
ROWS = 25
BREAK = 0
)"},
    {"Game Boy", R"(Main::
 ld a, b
 call Foo
 jr Main
Foo::
 xor a
 ld [hl], a
 ret
)"},
    {"C", R"(unsigned int x;
int main() {
 x = 1;
 return 0;
}
)"},
    {"JVM", ".version 52 0\n.class public Foo\n"},
    {"RISC-V", R"(main:
  addi sp, sp, -16
  call work
  ret
)"},
    {"6502",
     R"(border = $d020
* = $c000
loop  inc border
      lda #0
      jmp loop
      rts
)"},
    {"Z80",
     R"(Start::
  ld a, 1
  push af
  call Wait
  pop af
  inc a
  ld [hl], a
  jr nz, Start
  ret
)"},
    {"68000", R"(start:
  move.l #10,d0
loop:
  dbra d0,loop
  rts
)"},
    {"AVR", R"(reset:
  ldi r16, 0xFF
  out DDRB, r16
  push r16
  rjmp reset
)"},
    {"Hack", R"((LOOP)
@i
D=M
@END
D;JGT
@i
M=M+1
@LOOP
0;JMP
(END)
)"},
    {"Hack VM", R"(push constant 7
push constant 8
add
pop local 0
)"},
    {"LC-3", R"(.ORIG x3000
  LEA R0, TEXT
  PUTS
  HALT
TEXT .STRINGZ "hi"
.END
)"},
    {"WebAssembly", R"((module
  (func $f (result i32)
    (if (i32.const 1) (then))))
)"},
    {"Ada", R"(procedure Hello is
begin
  Put_Line ("Hello");
end Hello;
)"},
};

std::vector<std::string> binaries() {
  using namespace std::string_literals;
  std::mt19937 random(1);
  std::string noise = "(";
  while (noise.size() < 4096) noise += static_cast<char>(random());
  return {
      "\x7F"
      "ELF\2\1\1\0\0\0\0\0\0\0\0\0\3\0>\0"s,
      noise};
}

void checkSkipped(const std::string& name, const std::string& bytes) {
  const ScratchFolder folder;
  folder.write(name, bytes);
  ChildProcess check({.arguments = {"check", "--quiet", name}, .folder = folder.path()});
  CHECK(check.finish() == 0);
  CHECK(check.output.empty());
  CHECK(check.errors.starts_with("polyasm: skipped " + name));
  CHECK(check.errors.find('\n') == check.errors.size() - 1);
}

}  // namespace

TEST_CASE("other assembly gets no diagnostics and no tokens, unless the user chose a dialect") {
  Client client;
  for (const auto& sample : kAssembly) {
    for (const std::string name : {"f.asm", "f.a"}) {
      INFO(sample.first, " as ", name);
      checkSkipped(name, sample.second);
      const std::string uri = "file:///project/" + name;
      client.open(sample.second, uri);
      CHECK(client.published()["diagnostics"].empty());
      CHECK(client.tokens(uri).empty());
      client.open("; polyasm: dialect=dauug36\n" + sample.second, uri);
      CHECK_FALSE(client.tokens(uri).empty());
    }
  }
}

TEST_CASE("archives and binaries are skipped, whatever they are called") {
  checkSkipped("libc.a", R"(!<arch>
f.o/ 0 0 0 644 8 `
x = 1
)");
  for (const std::string& bytes : binaries()) {
    for (const char* name : {"f.a", "f.asm", "f.a36", "f.nuvm", "f.wsa", "f.mg"})
      checkSkipped(name, bytes);
  }
}

}  // namespace polyasm::test
