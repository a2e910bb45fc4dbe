// A message about a mistake, with its related places and fixes. All dialects use these types.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/diagnostics/codes.h"
#include "lexer/text/position.h"

namespace polyasm {

enum class Severity : uint8_t { Error, Warning, Information, Hint };

/// "error", "warning", "information" or "hint".
std::string_view nameOf(Severity severity);

/// Another place that explains a diagnostic, such as the first of two definitions.
struct RelatedPlace {
  Range range;
  std::string message;
  /// The `Document::path` of the file that it is in; empty for the diagnostic's own file.
  std::string path;

  friend bool operator==(const RelatedPlace&, const RelatedPlace&) = default;
};

struct TextEdit {
  Range range;
  std::string text;

  friend bool operator==(const TextEdit&, const TextEdit&) = default;
};

/// A change that mends a mistake. An LF in it stands for the file's own line end.
struct Fix {
  std::string title;
  std::vector<TextEdit> edits;

  friend bool operator==(const Fix&, const Fix&) = default;
};

/// The fix that puts `text` in place of `range`, under a title that says so.
Fix replacement(Range range, std::string text);

struct Diagnostic {
  Range range;
  Severity severity = Severity::Error;
  Code code = Code::None;
  /// One line of valid UTF-8 with no control characters.
  std::string message;
  std::vector<RelatedPlace> related;
  /// The likeliest fix comes first.
  std::vector<Fix> fixes;
  /// The code of an error elsewhere that this was reported in place of.
  Code withdrawnError = Code::None;

  /// Adds the fix that puts `text` in place of the diagnostic's range.
  void suggest(std::string_view text) { fixes.push_back(replacement(range, std::string(text))); }

  friend bool operator==(const Diagnostic&, const Diagnostic&) = default;
};

}  // namespace polyasm
