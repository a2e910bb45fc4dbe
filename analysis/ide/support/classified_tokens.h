// The stored tokens of an analysed document, with their meanings, as the editing features read
// them.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "analysis/names/classification.h"
#include "analysis/syntax/token_view.h"

namespace polyasm {

class Document;

/// Its `index` counts from the start of its line, as `Occurrence::token` does.
struct ClassifiedToken : TokenView {
  Meaning meaning = Meaning::None;
  Access access = Access::Read;

  bool isComment() const { return polyasm::isComment(meaning); }
  bool defines(Meaning what) const { return meaning == what && access == Access::Definition; }
};

using ClassifiedTokens = std::vector<ClassifiedToken>;

ClassifiedTokens tokensOn(const Document& document, uint32_t line);
/// The tokens of a line that are not comments.
ClassifiedTokens codeOn(const Document& document, uint32_t line);
/// The code that ends at or before `end`, from the start of its line.
ClassifiedTokens codeOnLineBefore(const Document& document, Position end);
/// The code that ends at or before `end`, from the start of its unit.
ClassifiedTokens codeInUnitBefore(const Document& document, Position end);

/// The token that the cursor is in or, failing that, just after.
std::optional<ClassifiedToken> tokenAt(const Document& document, Position cursor);

/// Whether the last token of a line, a comment or a string, goes on below.
bool lastTokenContinues(const Document& document, uint32_t line);

/// The file's line ending: that of its first line, or LF.
std::string_view lineEndOf(const Document& document);

}  // namespace polyasm
