// Why a run ends.
#pragma once

#include <cstdint>
#include <string>

namespace polyasm::whitespace {

enum class Stop : uint8_t {
  /// It has taken as many steps as it was given.
  Paused,
  /// By `end`, or by running off the end.
  Finished,
  /// A read found no input, under `EndOfInput::Stop`.
  InputEnded,
  OutputFailed,
  Faulted,
};

enum class FaultKind : uint8_t {
  StackUnderflow,
  NegativeCopy,
  DivisionByZero,
  UndefinedLabel,
  ReturnWithoutCall,
  BadCharacter,
  BadNumberInput,
  UndecodableTail,
  // Each of these five has its field in `Limits`.
  StackLimit,
  CallLimit,
  HeapLimit,
  IntegerLimit,
  BigIntegerMemoryLimit,
  OutOfMemory,
};

// The parts of the machine throw these two, and `Machine::run` catches them.

struct Fault {
  FaultKind kind;
  std::string message;
};

struct StreamEnded {
  /// `InputEnded` or `OutputFailed`.
  Stop stop;
};

}  // namespace polyasm::whitespace
