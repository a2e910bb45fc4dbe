// Says how a file is read and why, for `polyasm which` and `polyasm/documentInfo`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "server/workspace/source.h"

namespace polyasm {

/// How a text is read, and why, in words for people. What does not apply is empty.
struct ReadingReport {
  std::string_view dialect;
  std::string dialectReason;
  std::string_view flavour;
  std::string flavourReason;
  /// Those that could be declared.
  std::vector<std::string_view> flavours;
  std::string configurationFile;
};

/// The source's document must be analysed.
ReadingReport reportOn(const Source& source);

}  // namespace polyasm
