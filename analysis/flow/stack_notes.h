// What a stack machine's routines and statements do to the stack, for hints and hovers.
#pragma once

#include <algorithm>
#include <cstdint>
#include <deque>
#include <vector>

#include "analysis/flow/text_shift.h"

namespace polyasm {

/// A number of items on a stack, or a change in that number.
using ItemCount = int32_t;
/// Stands for any number from here on.
inline constexpr ItemCount kUnbounded = ItemCount{1} << 30U;

/// The depths that the stack may have at some place. By default there are none, as where no path
/// arrives.
struct DepthRange {
  ItemCount least = 0;
  ItemCount most = -1;

  bool isEmpty() const { return most < least; }

  friend bool operator==(const DepthRange&, const DepthRange&) = default;
};

struct StackEffect {
  enum class Kind : uint8_t { Exact, Varies, NeverReturns };

  Kind kind = Kind::Exact;
  /// If it is exact: how many items the routine works on, and how many it leaves in their place.
  ItemCount takes = 0;
  ItemCount leaves = 0;
};

template <class Value>
struct StackNote {
  /// That of a statement.
  Range range;
  Value value;
};

/// The notes of one kind, in the order of the text. An edit is only recorded, and is applied to the
/// notes that are asked for, so it costs the same however many there are.
template <class Value>
class StackNoteList {
 public:
  bool empty() const { return notes_.empty(); }

  /// A note on the same statement as the last one replaces it, and one further up is passed over.
  void add(Range range, Value value) {
    if (!empty() && notes_.back().range == range) notes_.pop_back();
    if (empty() || notes_.back().range.end <= range.start) notes_.push_back({range, value});
  }

  void follow(const TextShift& shift) {
    if (shifts_.size() == kMostShifts) *this = {};
    if (!empty()) shifts_.push_back(shift);
  }

  /// The first `most` of those that overlap or touch the range.
  std::vector<StackNote<Value>> within(Range range, size_t most) const {
    auto note = std::ranges::partition_point(
        notes_, [&](const StackNote<Value>& each) { return moved(each.range).end < range.start; });
    std::vector<StackNote<Value>> found;
    for (; note != notes_.end() && found.size() < most; ++note) {
      const Range place = moved(note->range);
      if (range.end < place.start) break;
      if (place.start != place.end) found.push_back({place, note->value});
    }
    return found;
  }

 private:
  /// After so many edits without a pause, the notes are given up.
  static constexpr size_t kMostShifts = 1000;

  Range moved(Range range) const {
    for (const TextShift& shift : shifts_) range = shift.moved(range);
    return range;
  }

  /// Not a vector, whose growth would make one step of a pass long.
  std::deque<StackNote<Value>> notes_;
  std::vector<TextShift> shifts_;
};

struct StackNotes {
  /// On the labels at which routines start.
  StackNoteList<StackEffect> routines;
  StackNoteList<StackEffect> calls;
  /// The depth after each statement.
  StackNoteList<DepthRange> depths;
};

}  // namespace polyasm
