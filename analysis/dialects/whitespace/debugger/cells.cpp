#include "analysis/dialects/whitespace/debugger/cells.h"

#include <fmt/core.h>

#include <charconv>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "analysis/dialects/whitespace/machine/fault.h"
#include "lexer/support/ascii.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace::debug {
namespace {

/// Writing a decimal takes time in proportion to the square of its length.
constexpr size_t kMostShownBits = 16384;

Value* findItem(Value index, MachineState& state) {
  // A negative or big index is huge as an unsigned word.
  const auto depth = static_cast<uint64_t>(index.word());
  return depth < state.stack.size() ? &state.stack.fromTop(static_cast<size_t>(depth)) : nullptr;
}

/// As it is written between quotes. Empty if there is nothing to see.
std::string spellCharacter(int64_t code) {
  switch (code) {
    case '\t': return "\\t";
    case '\n': return "\\n";
    case '\r': return "\\r";
    case '\'': return "\\'";
    case '\\': return "\\\\";
    default: break;
  }
  std::string text;
  if (code >= 0 && code <= 0x10FFFF && isVisible(static_cast<char32_t>(code)))
    appendUtf8(text, static_cast<char32_t>(code));
  return text;
}

}  // namespace

Numeral::Numeral(std::string decimal) : decimal_(std::move(decimal)) {
  int64_t word = 0;
  const auto result = std::from_chars(decimal_.data(), decimal_.data() + decimal_.size(), word);
  if (result.ec == std::errc() && Value::fitsWord(word)) word_ = word;
}

std::optional<Numeral> Numeral::of(Value value, const MachineState& state) {
  std::string text = state.integers.describe(value, kMostShownBits);
  return kDigits.contains(text.back()) ? std::optional(Numeral(std::move(text))) : std::nullopt;
}

Value Numeral::bigValueIn(MachineState& state) const {
  const bool negative = decimal_.starts_with('-');
  return state.integers.parse(negative, std::string_view(decimal_).substr(negative ? 1 : 0), 10);
}

std::optional<Value> readCell(Area area, Value index, MachineState& state) {
  if (area == Area::Heap) return state.heap.load(index);
  const Value* item = findItem(index, state);
  return item == nullptr ? std::nullopt : std::optional(*item);
}

void writeCell(const Cell& cell, const Numeral& value, MachineState& state) {
  try {
    const Value index = cell.index.valueIn(state);
    Value* target = cell.area == Area::Heap ? &state.heap.cellAt(index) : findItem(index, state);
    if (target == nullptr) throw std::runtime_error("there is no " + showCell(cell));
    *target = value.valueIn(state);
  } catch (const Fault& fault) {
    throw std::runtime_error(fault.message);
  }
}

std::string showCell(const Cell& cell) {
  return fmt::format("{}[{}]", cell.area == Area::Stack ? "stack" : "heap", cell.index.decimal());
}

std::string showValue(Value value, const MachineState& state) {
  if (!value.isWord()) return state.integers.describe(value, kMostShownBits);
  const std::string character = spellCharacter(value.word());
  if (character.empty()) return std::to_string(value.word());
  return fmt::format("{} '{}'", value.word(), character);
}

}  // namespace polyasm::whitespace::debug
