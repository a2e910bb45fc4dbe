// Tokens with their places and colours, as the editing features look at them.
#pragma once

#include <optional>
#include <string_view>
#include <vector>
#include "analysis/names/classification.h"
#include "lexer/text/position.h"
#include "lexer/token.h"

namespace polyasm {

class Document;

/// Valid until the document is edited.
struct ClassifiedToken {
  std::string_view text;
  Range range;
  TokenKind kind = 0;
  Style style = Style::None;
  /// By its class, which for an expression that is commented out is not its style.
  bool comment = false;
  bool continued = false;

  template <class... Kinds>
  bool is(Kinds... kinds) const {
    return ((kind == static_cast<TokenKind>(kinds)) || ...);
  }
};

using ClassifiedTokens = std::vector<ClassifiedToken>;

ClassifiedTokens tokensOn(const Document& document, uint32_t line);
/// Without comments.
ClassifiedTokens codeOn(const Document& document, uint32_t line);
/// The code that ends at or before `end`, from the start of its line or of its unit.
ClassifiedTokens codeOnLineBefore(const Document& document, Position end);
ClassifiedTokens codeInUnitBefore(const Document& document, Position end);

/// The token that the cursor is in or, failing that, just after.
std::optional<ClassifiedToken> tokenAt(const Document& document, Position cursor);

/// What the file ends its lines with: as its first line does, or LF.
std::string_view lineEndOf(const Document& document);

}  // namespace polyasm
