#include "analysis/dialects/monogram/syntax/error_reporter.h"

#include <utility>

namespace polyasm::monogram {

Diagnostic& ErrorReporter::always(Range range, Code code, std::string message) {
  if (silenced_) return sink_.discard();
  linesWithErrors_.insert(range.start.line);
  return sink_.report(range, Severity::Error, code, std::move(message));
}

Diagnostic& ErrorReporter::firstOnLine(Range range, Code code, std::string message) {
  if (linesWithErrors_.contains(range.start.line)) return sink_.discard();
  return always(range, code, std::move(message));
}

Diagnostic& ErrorReporter::warn(Range range, Code code, std::string message) {
  if (silenced_ || linesWithErrors_.contains(range.start.line)) return sink_.discard();
  return sink_.report(range, Severity::Warning, code, std::move(message));
}

void ErrorReporter::silenceWith(Diagnostic last) {
  if (!std::exchange(silenced_, true)) sink_.report(std::move(last));
}

}  // namespace polyasm::monogram
