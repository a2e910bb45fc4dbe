// The short description of each Dauug|36 operation that hover, completion and signature help show.
#pragma once

#include <string_view>

#include "analysis/dialects/dauug36/syntax/operations.h"

namespace polyasm::dauug36 {

struct ManualEntry {
  std::string_view name;
  std::string_view summary;
  /// What it does to the processor's flags. Empty where that is not known.
  std::string_view flags;
};

const ManualEntry& manualEntryOf(const Operation& operation);

}  // namespace polyasm::dauug36
