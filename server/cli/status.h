// How a command ends.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"

namespace polyasm {

/// The exit status. If several apply, the greatest wins.
enum class Status : uint8_t {
  Clean = 0,
  ErrorsFound = 1,
  Failed = 2,
  /// A program that was run met a fault or a limit.
  Faulted = 3,
};

Status statusOf(const std::vector<Diagnostic>& diagnostics);

/// As `statusOf`, and names the first error on standard error.
Status explainStatus(std::string_view path, const std::vector<Diagnostic>& diagnostics);

}  // namespace polyasm
