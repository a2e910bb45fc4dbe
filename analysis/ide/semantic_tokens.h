// Colour by meaning: for a range, for the whole text, or as changes since it was last asked for.
#pragma once

#include <cstdint>
#include <vector>

#include "analysis/names/classification.h"
#include "lexer/text/position.h"

namespace polyasm {

class Document;

/// Never empty, never across lines, never overlapping. Column and length count the unit asked for.
struct SemanticToken {
  uint32_t line = 0;
  uint32_t column = 0;
  uint32_t length = 0;
  Style style = Style::None;

  friend bool operator==(const SemanticToken&, const SemanticToken&) = default;
};

/// Replaces `removed` highlights of the baseline, from index `start` on. The first highlight after
/// a changed line is replaced too, so that every highlight kept has its old distance from the one
/// before it.
struct SemanticTokenEdit {
  uint32_t start = 0;
  uint32_t removed = 0;
  /// The line of the highlight that now comes before `added`, or 0 if none does. It is never the
  /// line of the first added one, unless both are 0.
  uint32_t previousLine = 0;
  std::vector<SemanticToken> added;
};

/// The highlights that overlap `range`, whose columns are bytes. Leaves the baseline alone.
std::vector<SemanticToken> semanticTokensIn(const Document& document, Range range, ColumnUnit unit);

/// All highlights; they become the baseline.
std::vector<SemanticToken> takeSemanticTokens(Document& document, ColumnUnit unit);

/// The edits, in order and apart, that turn the baseline into the present highlights, which become
/// the baseline. A new document's baseline is empty. The cost follows what changed.
std::vector<SemanticTokenEdit> takeSemanticTokenEdits(Document& document, ColumnUnit unit);

}  // namespace polyasm
