// The subcommands that only Whitespace has. Each returns the exit status, and throws
// `std::runtime_error` if its file cannot be read.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "server/cli/input.h"
#include "server/cli/status.h"

namespace polyasm {

/// How assembly is turned into Whitespace.
struct SourceOptions {
  /// Each is `name` or `name=value`, for the program's conditionals.
  std::vector<std::string> settings;
  bool extensions = false;
  /// Whether the values of constants are wanted too.
  bool listsValues = false;
};

/// Writes nothing if the source has errors. An empty `outputPath` is standard output.
Status assembleFile(const std::string& path, const ForcedChoice& forced,
                    const SourceOptions& options, const std::string& outputPath);

struct RunOptions {
  /// "stop", "keep", "0" or "-1", or empty for what the flavour expects.
  std::string endOfInput;
  std::optional<uint64_t> maxSteps;
  SourceOptions source;
};

/// Assembles the file unless it is a `.ws` file. Gives the program the standard streams.
Status runFile(const std::string& path, const ForcedChoice& forced, const RunOptions& options);

/// An empty `flavour` is the generic one.
Status disassembleFile(const std::string& path, std::string_view flavour);

}  // namespace polyasm
