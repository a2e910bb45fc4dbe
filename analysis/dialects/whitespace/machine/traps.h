// The instructions before which `Machine::runBriefly` pauses, for a debugger to look at the state.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "analysis/dialects/whitespace/machine/trace.h"

namespace polyasm::whitespace {

/// A test that a trace can make by itself.
struct Guard {
  bool inHeap = false;
  /// An address, or an item of the stack, counted from 0 at the top.
  int64_t index = 0;
  Condition condition;

  friend bool operator==(const Guard&, const Guard&) = default;
};

class Traps {
 public:
  /// The end of the program may have a trap too.
  explicit Traps(const LinkedProgram& program) : isSet_(program.instructions.size() + 1) {}

  void add(CodeAddress address) {
    isSet_[address] = true;
    guards_.erase(address);
  }
  /// The machine has to pause there if the guard holds, and may do so if it does not.
  void add(CodeAddress address, const Guard& guard) {
    if (!has(address) || guards_.contains(address)) guards_[address].push_back(guard);
    isSet_[address] = true;
  }

  bool has(CodeAddress address) const { return isSet_[address]; }
  /// Empty if the trap always pauses.
  std::span<const Guard> guardsAt(CodeAddress address) const {
    const auto found = guards_.find(address);
    return found == guards_.end() ? std::span<const Guard>() : found->second;
  }

  friend bool operator==(const Traps&, const Traps&) = default;

 private:
  std::vector<bool> isSet_;
  std::map<CodeAddress, std::vector<Guard>> guards_;
};

}  // namespace polyasm::whitespace
