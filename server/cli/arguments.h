// Reads the command line. It is the only place that knows CLI11.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace polyasm {

struct Arguments {
  /// If not empty, the answer to `--help` or `--version`. Nothing else is then to be done.
  std::string helpText;
  /// Empty for the language server.
  std::string subcommand;
  /// The paths, or the code for `explain`, as given but for `internalPath`. Their number suits the
  /// subcommand.
  std::vector<std::string> operands;

  std::optional<int64_t> clientProcessId;
  std::string logFile;

  std::string dialect;
  std::string flavour;
  std::string format = "text";
  bool noIgnore = false;
  bool quiet = false;
  bool warningsAsErrors = false;
  size_t jobs = 0;
  bool write = false;
  bool checkOnly = false;
  std::string outputPath;
  std::vector<std::string> settings;
  bool extensions = false;
  std::string endOfInput;
  std::optional<uint64_t> maxSteps;
};

/// `words` does not include the program's name. Throws `std::runtime_error` on bad usage.
Arguments parseArguments(const std::vector<std::string>& words);

}  // namespace polyasm
