#pragma once

#include <string_view>
#include "lexer/dialects/nuvm/vocabulary.h"

namespace polyasm::nuvm {

struct ManualEntry {
  /// Their names, between spaces.
  std::string_view operands;
  std::string_view meaning;
};

const ManualEntry& manualEntryOf(Word word);

}  // namespace polyasm::nuvm
