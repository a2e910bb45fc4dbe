// Which diagnostics the `polyasm: ignore=CODE` comments of a document switch off. Such a comment
// holds for its own line or, if no code shares that line, for the next.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"

namespace polyasm {

class Document;

/// Valid until the document is edited. Questions about one line are fastest one after the other.
class IgnoreComments {
 public:
  explicit IgnoreComments(const Document& document) : document_(document) {}

  /// Whether a diagnostic with this code that starts on this line is ignored.
  bool ignore(uint32_t line, Code code);

 private:
  const Document& document_;
  std::optional<uint32_t> line_;
  std::vector<Code> codes_;
};

/// The fix that has the diagnostic ignored; nothing where no comment can stand.
std::optional<Fix> ignoringFix(const Document& document, const Diagnostic& diagnostic);

}  // namespace polyasm
