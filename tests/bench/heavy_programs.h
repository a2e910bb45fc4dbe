// Whitespace programs that take long, each by work of another kind.
#pragma once

#include <array>
#include <string_view>

namespace polyasm::bench {

struct HeavyProgram {
  std::string_view name;
  /// For `bytecodeOf`.
  std::string_view listing;
  std::string_view output;
};

inline constexpr std::array kHeavyPrograms = {
    HeavyProgram{"Sieve: arrays and variables in the heap", R"(
; Counts the primes below 1,000,000, ten times. Cell 0 is the round, 1 a candidate, 2 a multiple
; and 3 the count. Cell 10 + n holds the last round in which n was struck out.
        push 0 push 10 store
round:  push 1 push 2 store
        push 3 push 0 store
test:   push 1 retrieve push 10 add retrieve push 0 retrieve sub jz next
        push 3 push 3 retrieve push 1 add store
        push 2 push 1 retrieve dup mul store
strike: push 999999 push 2 retrieve sub jn next
        push 2 retrieve push 10 add push 0 retrieve store
        push 2 push 2 retrieve push 1 retrieve add store
        jmp strike
next:   push 1 push 1 retrieve push 1 add store
        push 1 retrieve push 1000000 sub jn test
        push 0 push 0 retrieve push 1 sub store
        push 0 retrieve jz done
        jmp round
done:   push 3 retrieve printi end
)",
                 "78498"},
    HeavyProgram{"Fibonacci: recursive calls", R"(
        push 36 call fib printi end
fib:    dup push 2 sub jn small
        dup push 1 sub call fib
        swap push 2 sub call fib
        add
small:  ret
)",
                 "14930352"},
    HeavyProgram{"Collatz: arithmetic on the stack, and branches that are hard to predict", R"(
; The most steps that a start up to 300,000 takes. The stack is: most, start, steps, number.
        push 0 push 300000
start:  push 0 copy 1
step:   dup push 1 sub jz done
        swap push 1 add swap
        dup push 2 mod jz even
        push 3 mul push 1 add jmp step
even:   push 2 div jmp step
done:   drop
        dup copy 3 sub jn fewer
        swap jmp next
fewer:  drop
next:   push 1 sub dup jz last
        jmp start
last:   drop printi end
)",
                 "442"},
};

}  // namespace polyasm::bench
