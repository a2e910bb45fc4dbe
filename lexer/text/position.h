// Places in a text, and the one home of column arithmetic.
#pragma once

#include <compare>
#include <cstdint>
#include <string_view>

namespace polyasm {

/// Both numbers count from 0. Below the server, a column is always a byte offset into its line.
struct Position {
  uint32_t line = 0;
  uint32_t column = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  friend auto operator<=>(const Position&, const Position&) = default;
};

/// The end is exclusive.
struct Range {
  Position start;
  Position end;

  /// Both of these count the ends as inside.
  bool holds(Position position) const { return start <= position && position <= end; }
  bool holds(const Range& other) const { return start <= other.start && other.end <= end; }

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  friend auto operator<=>(const Range&, const Range&) = default;
};

/// What a column counts outside the engine. A byte that is not valid UTF-8 is 1 in every unit.
enum class ColumnUnit : uint8_t { Utf8, Utf16, Utf32 };

/// The length of `text` in `unit`.
uint32_t lengthIn(ColumnUnit unit, std::string_view text);

/// The byte offset of a column that counts `unit`. A column inside a character means that
/// character's start, and one past the end of `line` means its end.
uint32_t byteColumn(std::string_view line, uint32_t column, ColumnUnit unit);

}  // namespace polyasm
