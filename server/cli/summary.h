// The line on standard error that ends `check` and `format`, and says what they did.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"

namespace polyasm {

struct Summary {
  /// The files that were checked or formatted.
  size_t files = 0;
  size_t changed = 0;
  size_t errors = 0;
  size_t warnings = 0;

  // These are not among `files`.

  /// Files that no dialect claims.
  size_t skipped = 0;
  /// Files that `format` left alone because they may be in another language.
  size_t leftAlone = 0;
  /// Paths that could not be read or written.
  size_t failed = 0;

  /// Counts a checked file with its errors and warnings.
  void addFile(const std::vector<Diagnostic>& diagnostics);
  Summary& operator+=(const Summary& other);

  /// Such as "2 errors and 1 warning in 19 files (3 skipped)".
  std::string describeFindings() const;
  /// Such as "2 of 19 files changed (3 skipped)", where `verb` is "changed".
  std::string describeChanges(std::string_view verb) const;
};

}  // namespace polyasm
