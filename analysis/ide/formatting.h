// Formatting: indents lines, aligns trailing comments, and drops the blanks at line ends.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>
#include "analysis/diagnostics/diagnostic.h"

namespace polyasm {

class Document;
class SourceText;

/// What the user has set under `[format]`.
struct FormatSettings {
  /// The columns in one level. By default it is the language's custom, or 8 for a tab.
  std::optional<uint32_t> indent;
  /// Whether a level is a tab. By default it is if most indented lines start with one.
  std::optional<bool> tabs;

  friend bool operator==(const FormatSettings&, const FormatSettings&) = default;
};

/// Whether the text has the markers of an unresolved merge, which must stay at the margin.
bool hasMergeConflict(const SourceText& text);

/// The edits, in order, that format the lines from `first` to `last`. They touch only spaces and
/// tabs outside tokens, and no unit that has a syntax error. A text with a merge conflict gets
/// none.
std::vector<TextEdit> formatting(const Document& document, const FormatSettings& settings = {},
                                 uint32_t first = 0, uint32_t last = ~0U);

}  // namespace polyasm
