// Semantic tokens: for a range, for the whole text, or as the changes since they were last sent.
#pragma once

#include <cstdint>
#include <vector>

#include "analysis/names/classification.h"
#include "lexer/text/position.h"

namespace polyasm {

class Document;

/// A semantic token is never empty, lies within one line, and overlaps no other. Its column and
/// length are in the `ColumnUnit` that was asked for.
struct SemanticToken {
  uint32_t line = 0;
  uint32_t column = 0;
  uint32_t length = 0;
  Classification classification;

  friend bool operator==(const SemanticToken&, const SemanticToken&) = default;
};

/// Replaces `removed` of the tokens that were sent, from index `start` on. The protocol places each
/// token relative to the one before, so the first token after a changed line is replaced too.
struct SemanticTokenEdit {
  uint32_t start = 0;
  uint32_t removed = 0;
  /// The line of the token that now comes before `added`, or 0 if none does. It is never the
  /// line of the first added one, unless both are 0.
  uint32_t previousLine = 0;
  std::vector<SemanticToken> added;
};

/// The tokens that overlap `range`, whose columns are bytes. They do not count as sent.
std::vector<SemanticToken> semanticTokensIn(const Document& document, Range range, ColumnUnit unit);

/// All tokens, which then count as sent.
std::vector<SemanticToken> takeSemanticTokens(Document& document, ColumnUnit unit);

/// The edits that turn the tokens that were sent into the present ones, which then count as sent.
/// They are in order and do not overlap. The cost depends only on what changed.
std::vector<SemanticTokenEdit> takeSemanticTokenEdits(Document& document, ColumnUnit unit);

}  // namespace polyasm
