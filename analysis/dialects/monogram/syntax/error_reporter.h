// Reports the syntax errors of one unit, and holds back those that only follow from another.
#pragma once

#include <cstdint>
#include <string>
#include <unordered_set>

#include "analysis/diagnostics/diagnostic_sink.h"

namespace polyasm::monogram {

/// Each function returns its diagnostic, even one that was held back, so that the caller can add
/// fixes without asking.
class ErrorReporter {
 public:
  explicit ErrorReporter(DiagnosticSink& sink) : sink_(sink) {}

  /// An error that is reported whatever else is wrong on its line, such as a bad digit.
  Diagnostic& always(Range range, Code code, std::string message);
  /// An error that is reported only if its line has none yet.
  Diagnostic& firstOnLine(Range range, Code code, std::string message);
  /// A warning, which is left out on a line that has an error.
  Diagnostic& warn(Range range, Code code, std::string message);

  /// A line is *damaged* once it has an error, or the parser has guessed that something ends there.
  /// It then gets no further error of grammar.
  void markDamaged(uint32_t line) { linesWithErrors_.insert(line); }
  bool isDamaged(uint32_t line) const { return linesWithErrors_.contains(line); }

  /// Says that the last error explains all that is wrong with the rest of the unit.
  void silence() { silenced_ = true; }
  bool isSilenced() const { return silenced_; }
  /// Reports an error of that kind, unless there was one before.
  void silenceWith(Diagnostic last);

 private:
  DiagnosticSink& sink_;
  std::unordered_set<uint32_t> linesWithErrors_;
  bool silenced_ = false;
};

}  // namespace polyasm::monogram
