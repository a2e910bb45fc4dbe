// What can be chosen about assembling.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace polyasm::whitespace {

/// Passing one is an error. docs/limits.md gives the defaults.
struct AssemblyLimits {
  /// Of macros within macros, and of includes within includes.
  size_t depth = 256;
  /// These two count all expansions together. Reading a file once more counts as an expansion.
  size_t expansions = 1'000'000;
  size_t expandedBytes = size_t{1} << 24U;
  size_t instructions = 10'000'000;
  size_t findings = 100;
};

struct AssemblyOptions {
  /// Each is `name` or `name=value`. `ifoption` and `@ifdef` test the name, and `#if` the value.
  std::vector<std::string> settings;
  /// Whether to emit the instructions that only some interpreters have.
  bool extensions = false;
  AssemblyLimits limits;
  /// Whether to fill in `LoweredProgram::values`.
  bool listsValues = false;
};

}  // namespace polyasm::whitespace
