// Other people's files, under extensions that we share with them.
#include <doctest/doctest.h>

#include <random>

#include "tests/harness/client.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {
namespace {

const std::vector<std::pair<std::string, std::string>> kAssembly = {
    {"NASM",
     "section .text\nglobal _start\n_start:\n  push rbp\n  mov rbp, rsp\n  call work\n  pop rbp\n  "
     "ret\n"},
    {"MASM",
     ".model small\n.code\nmain proc\n  push ax\n  mov ah, 9\n  int 21h\n  pop ax\n  ret\nmain "
     "endp\nend main\n"},
    {"GAS", "# entry\n  .globl main\nmain:\n  pushq %rbp\n  movq %rsp, %rbp\n  call puts\n  ret\n"},
    {"ARM", "  .text\nloop:\n  push {r4, lr}\n  subs r0, r0, #1\n  bne loop\n  pop {r4, pc}\n"},
    {"MIPS",
     "# sum\n.data\nn: .word 5\n.text\nmain:\n  lw $t0, n\n  add $t1, $t1, $t0\n  jr $ra\n  nop\n"},
    {"ACME constants", "!ifdef lib !eof\nCOLS = 40\nROWS = 25\nBREAK = 0\n"},
    {"Game Boy", "Main::\n ld a, b\n call Foo\n jr Main\nFoo::\n xor a\n ld [hl], a\n ret\n"},
    {"C", "unsigned int x;\nint main() {\n x = 1;\n return 0;\n}\n"},
    {"JVM", ".version 52 0\n.class public Foo\n"},
    {"RISC-V", "main:\n  addi sp, sp, -16\n  call work\n  ret\n"},
    {"6502",
     "border = $d020\n* = $c000\nloop  inc border\n      lda #0\n      jmp loop\n      rts\n"},
    {"Z80",
     "Start::\n  ld a, 1\n  push af\n  call Wait\n  pop af\n  inc a\n  ld [hl], a\n  jr nz, "
     "Start\n  ret\n"},
    {"68000", "start:\n  move.l #10,d0\nloop:\n  dbra d0,loop\n  rts\n"},
    {"AVR", "reset:\n  ldi r16, 0xFF\n  out DDRB, r16\n  push r16\n  rjmp reset\n"},
    {"Hack", "(LOOP)\n@i\nD=M\n@END\nD;JGT\n@i\nM=M+1\n@LOOP\n0;JMP\n(END)\n"},
    {"Hack VM", "push constant 7\npush constant 8\nadd\npop local 0\n"},
    {"LC-3", ".ORIG x3000\n  LEA R0, TEXT\n  PUTS\n  HALT\nTEXT .STRINGZ \"hi\"\n.END\n"},
    {"WebAssembly", "(module\n  (func $f (result i32)\n    (if (i32.const 1) (then))))\n"},
    {"Ada", "procedure Hello is\nbegin\n  Put_Line (\"Hello\");\nend Hello;\n"},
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
  checkSkipped("libc.a", "!<arch>\nf.o/ 0 0 0 644 8 `\nx = 1\n");
  for (const std::string& bytes : binaries()) {
    for (const char* name : {"f.a", "f.asm", "f.a36", "f.nuvm", "f.wsa", "f.mg"})
      checkSkipped(name, bytes);
  }
}

}  // namespace polyasm::test
