// What can be chosen about a run.
#pragma once

#include <cstddef>
#include <cstdint>

#include "lexer/dialects/whitespace/flavours.h"

namespace polyasm::whitespace {

/// Passing one is a fault. With the defaults, which docs/limits.md gives, a run stays within 2 GB.
struct Limits {
  size_t stackItems = size_t{1} << 25U;
  size_t callDepth = size_t{1} << 24U;
  /// The cells that may be stored to at addresses outside the heap's dense range.
  size_t sparseCells = size_t{1} << 22U;
  /// Of the magnitude of one integer. At least 64.
  size_t integerBits = size_t{1} << 22U;
  /// Of all big integers that are in use. It is checked only when the unused ones are collected.
  size_t bigIntegerBytes = size_t{1} << 28U;
};

struct MachineOptions {
  EndOfInput endOfInput = EndOfInput::Stop;
  /// Whether output is passed on at each line feed, as suits a terminal.
  bool flushesLines = false;
  Limits limits;
};

}  // namespace polyasm::whitespace
