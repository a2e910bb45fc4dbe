// Short programs in languages that are not ours, each under the name of its language.
#pragma once

#include <string_view>
#include <utility>
#include <vector>

namespace polyasm::test {

inline const std::vector<std::pair<std::string_view, std::string_view>> kOtherLanguages = {
    {"modula3", R"((* A stack of any element. *)
GENERIC MODULE Stack(Elem);
PROCEDURE Push(VAR s: T; x: Elem.T) =
  BEGIN s := NEW(T, head := x, tail := s) END Push;
BEGIN
END Stack.
)"},
    {"mangle", R"(# Who may read what.
member("ann", "staff").
member("bob", "guests").
reads(User, File) :-
  member(User, Group),
  shared(File, Group).
)"},
    {"magma", R"(R<x> := PolynomialRing(Integers());
f := x^3 - 2;
for p in PrimesUpTo(20) do
  print p, Factorization(ChangeRing(f, GF(p)));
end for;
)"},
    {"wsh", R"(<?xml version="1.0"?>
<package>
  <job id="greet">
    <script language="JScript">WScript.Echo("hi");</script>
  </job>
</package>
)"},
    {"vbscript", R"(' Greets the user.
Dim name
name = InputBox("Who?")
WScript.Echo "Hello, " & name
)"},
    {"c", R"(#include <stdio.h>
unsigned total;
int main(void) {
  total = 3;
  return 0;
}
)"},
    {"java", R"(public class Hello {
  public static void main(String[] words) {
    System.out.println("hi");
  }
}
)"},
    {"javascript", R"(const limit = 3;
for (let i = 0; i < limit; i++) {
  console.log(i);
}
module.exports = { limit };
)"},
    {"python", R"(import sys

def double(x):
    return 2 * x

print(double(len(sys.argv)))
)"},
    {"ruby", R"(def greet(name)
  puts "Hello, #{name}"
end
greet("you")
)"},
    {"go", R"(package main

import "fmt"

func main() {
	fmt.Println("hi")
}
)"},
    {"rust", R"(fn main() {
    let mut total = 0;
    for i in 0..3 {
        total += i;
    }
    println!("{total}");
}
)"},
    {"shell", R"(#!/bin/sh
for file in *.txt; do
  echo "$file"
  wc -l $file
done
)"},
    {"lua", R"(-- Adds two numbers.
local function add(a, b)
  return a + b
end
print(add(1, 2))
)"},
    {"pascal", R"(program Hello;
var i: integer;
begin
  for i := 1 to 3 do writeln(i);
end.
)"},
    {"fortran", R"(program hello
  implicit none
  call greet(3, 'you')
  print *, 'done'
end program hello
)"},
    {"scheme", R"((define (square x)
  (* x x))
(define (cube x)
  (* x (square x)))
(display (cube 3))
)"},
    {"forth", R"(\ Prints a square.
: square dup * ;
: show square . cr ;
3 show
)"},
    {"sql", R"(CREATE TABLE users (id INTEGER, name TEXT);
INSERT INTO users VALUES (1, 'ann');
SELECT name FROM users;
)"},
    {"nasm", R"(section .text
_start:
    push 1
    mov eax, 60
    xor edi, edi
    syscall
)"},
    {"motorola", R"(* Counts down.
Start:  move.l  #10,d0
Loop:   subq.l  #1,d0
        bne.s   Loop
        rts
)"},
    {"acme", R"(!to "demo.prg", cbm
* = $0801
start   lda #0
        sta $d020
        rts
)"},
    {"prose", R"(Push the lever, then swap the plates.
Add oil and call the office.
End of the notes.
)"},
};

}  // namespace polyasm::test
