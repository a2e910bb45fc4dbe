// What the manual says of each operation, in short.
#pragma once

#include <string_view>
#include "analysis/dialects/dauug36/operations.h"

namespace polyasm::dauug36 {

struct ManualEntry {
  std::string_view name;
  std::string_view meaning;
  /// Empty where they are not known.
  std::string_view flags;
};

const ManualEntry& manualEntryOf(const Operation& operation);

}  // namespace polyasm::dauug36
