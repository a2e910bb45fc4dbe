// Collects the diagnostics that parsing and binding one unit produce.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"

namespace polyasm {

/// Every range must lie within the unit, including those of related places and fixes that the
/// caller adds to the returned diagnostic. That reference lasts until the next report.
class DiagnosticSink {
 public:
  Diagnostic& report(Diagnostic diagnostic) { return found_.emplace_back(std::move(diagnostic)); }
  Diagnostic& report(Range range, Severity severity, Code code, std::string message) {
    return report({range, severity, code, std::move(message)});
  }
  /// A diagnostic that nobody will see, for a caller that has decided to stay silent.
  Diagnostic& discard() { return discarded_ = {}; }

  // For the engine

  std::vector<Diagnostic>& found() { return found_; }

 private:
  std::vector<Diagnostic> found_;
  Diagnostic discarded_;
};

}  // namespace polyasm
