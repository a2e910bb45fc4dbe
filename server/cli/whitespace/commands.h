// The subcommands that only Whitespace has. Each returns the exit status, and throws
// `std::runtime_error` if its file cannot be read.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "server/cli/input.h"
#include "server/cli/status.h"

namespace polyasm {

struct RunOptions {
  /// "stop", "keep", "0" or "-1", or empty for what the flavour expects.
  std::string endOfInput;
  std::optional<uint64_t> maxSteps;
};

/// Gives the program the standard streams.
Status runFile(const std::string& path, const ForcedChoice& forced, const RunOptions& options);

/// An empty `flavour` is the generic one.
Status disassembleFile(const std::string& path, std::string_view flavour);

}  // namespace polyasm
