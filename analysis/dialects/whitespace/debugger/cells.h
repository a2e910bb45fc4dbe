// Numbers as the user writes and reads them, and the places in the machine that hold them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "analysis/dialects/whitespace/machine/machine_state.h"

namespace polyasm::whitespace::debug {

/// An integer of any size. Unlike a `Value`, it stays valid when the machine runs or goes back.
class Numeral {
 public:
  /// `decimal` has no plus sign and no leading zero.
  explicit Numeral(std::string decimal = "0");
  /// Nothing if it has so many digits that `showValue` gives only its size.
  static std::optional<Numeral> of(Value value, const MachineState& state);

  const std::string& decimal() const { return decimal_; }
  /// Nothing for a big integer.
  const std::optional<int64_t>& word() const { return word_; }
  /// The result is valid until the machine next collects its big integers.
  Value valueIn(MachineState& state) const {
    return word_ ? Value::ofWord(*word_) : bigValueIn(state);
  }
  bool equals(Value value, const MachineState& state) const {
    // A digit holds fewer than four bits, so a longer integer need not be written out.
    return value.isWord()
               ? word_ == value.word()
               : !word_ && state.integers.describe(value, 4 * decimal_.size()) == decimal_;
  }

 private:
  Value bigValueIn(MachineState& state) const;

  std::string decimal_;
  std::optional<int64_t> word_;
};

enum class Area : uint8_t { Stack, Heap };

/// An item of the stack, counted from 0 at the top, or a cell of the heap.
struct Cell {
  Area area = Area::Heap;
  Numeral index;
};

/// Nothing if the stack has no such item.
std::optional<Value> readCell(Area area, Value index, MachineState& state);

/// Throws `std::runtime_error` if the stack has no such item, or the heap no room.
void writeCell(const Cell& cell, const Numeral& value, MachineState& state);

/// Such as `heap[5]`.
std::string showCell(const Cell& cell);

/// The decimal, and the character if it is the code of one: `72 'H'`. Of an integer with thousands
/// of digits, it gives only the size.
std::string showValue(Value value, const MachineState& state);

}  // namespace polyasm::whitespace::debug
