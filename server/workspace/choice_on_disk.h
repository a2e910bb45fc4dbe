// Chooses the dialect of a file on disk without reading more of it than that takes.
#pragma once

#include <string>

#include "analysis/detection/dialect_choice.h"

namespace polyasm {

struct ChoiceOnDisk {
  DialectChoice choice;
  /// The part of the file that was read, decoded. It leads to the same choice as the whole.
  TextStart start;
};

/// `clues.text` is ignored. Throws `std::exception` if the file cannot be read.
ChoiceOnDisk chooseOnDisk(const std::string& path, const DialectClues& clues);

}  // namespace polyasm
