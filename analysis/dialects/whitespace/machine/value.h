// The integers on the stack and in the heap, and the arithmetic of those that fit a machine word.
#pragma once

#include <cstdint>
#include <limits>

#include "lexer/dialects/whitespace/operations.h"

namespace polyasm::whitespace {

/// A *word*, which is the integer itself, or the index of a big integer in `BigIntegers`.
///
/// The indexes take the lowest 2^32 values of an `int64_t`. Unlike a tag bit, that leaves words
/// almost their full range and needs no shifting. An integer that can be a word always is one.
class Value {
 public:
  static constexpr bool fitsWord(int64_t number) { return number >= kMinWord; }
  static constexpr Value ofWord(int64_t word) { return Value(word); }
  static constexpr Value ofBig(uint32_t index) { return Value(kFirstBig + index); }

  Value() = default;

  constexpr bool isWord() const { return fitsWord(bits_); }
  /// For a big integer this is some negative number, so a test for zero or for a range of positive
  /// numbers need not ask `isWord` first.
  constexpr int64_t word() const { return bits_; }
  constexpr uint32_t bigIndex() const { return static_cast<uint32_t>(bits_ - kFirstBig); }

 private:
  static constexpr int64_t kFirstBig = std::numeric_limits<int64_t>::min();
  static constexpr int64_t kMinWord = kFirstBig + (int64_t{1} << 32U);

  constexpr explicit Value(int64_t bits) : bits_(bits) {}

  int64_t bits_;
};

/// Applies an operation with two operands to words. Division is floored. Returns false, and leaves
/// `result` alone, if the result is no word or the divisor is 0.
[[gnu::always_inline]] inline bool calculateWords(Op op, int64_t left, int64_t right,
                                                  Value& result) {
  int64_t exact = 0;
  switch (op) {
    case Op::Add:
      if (__builtin_add_overflow(left, right, &exact)) return false;
      break;
    case Op::Sub:
      if (__builtin_sub_overflow(left, right, &exact)) return false;
      break;
    case Op::Mul:
      if (__builtin_mul_overflow(left, right, &exact)) return false;
      break;
    case Op::And: exact = left & right; break;
    case Op::Or: exact = left | right; break;
    default: {
      if (right == 0) return false;
      int64_t quotient = left / right;
      int64_t remainder = left % right;
      if ((left ^ right) < 0 && remainder != 0) [[unlikely]] {
        quotient -= 1;
        remainder += right;
      }
      exact = op == Op::Div ? quotient : remainder;
    }
  }
  if (!Value::fitsWord(exact)) [[unlikely]]
    return false;
  result = Value::ofWord(exact);
  return true;
}

/// As `calculateWords`, and false too if an operand is big.
[[gnu::always_inline]] inline bool calculateIfWords(Op op, Value left, Value right, Value& result) {
  if (!left.isWord() || !right.isWord()) [[unlikely]]
    return false;
  return calculateWords(op, left.word(), right.word(), result);
}

}  // namespace polyasm::whitespace
