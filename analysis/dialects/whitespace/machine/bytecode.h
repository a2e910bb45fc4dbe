// A Whitespace program as a list of instructions, with no trace of how any assembler spells them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <variant>
#include <vector>

#include "lexer/dialects/whitespace/operations.h"

namespace polyasm::whitespace {

/// The labels of a program are numbered from 0.
enum class LabelId : uint32_t {};

/// An index into `Bytecode::bigNumbers`.
enum class BigNumberId : uint32_t {};

/// An integer that does not fit in 64 bits.
struct BigNumber {
  bool negative = false;
  /// The magnitude, most significant first, with no leading zero.
  std::vector<uint8_t> bits;

  friend bool operator==(const BigNumber&, const BigNumber&) = default;
};

struct Instruction {
  /// Its category is `Core` or `Extension`.
  Op op = Op::End;
  std::variant<std::monostate, int64_t, BigNumberId, LabelId> operand;

  friend bool operator==(const Instruction&, const Instruction&) = default;
};

struct Bytecode {
  std::vector<Instruction> instructions;
  std::vector<BigNumber> bigNumbers;
  /// Every `LabelId` is less than this. A label need not be defined, nor only once.
  size_t labelCount = 0;
  /// The numbers that are not to be encoded in the usual way, by the index of their instruction.
  /// See `exactEncodingOf`.
  std::map<size_t, std::string> exactEncodings;
  /// Whether the instructions are followed by something that is no instruction. Its index is
  /// `instructions.size()`, and reaching it is a fault.
  bool hasUndecodableTail = false;
};

}  // namespace polyasm::whitespace
