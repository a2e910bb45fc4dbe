// The parser's cursor over the words of a unit.
#pragma once

#include <optional>

#include "analysis/dialects/nuvm/syntax/word.h"
#include "analysis/syntax/parse_context.h"

namespace polyasm::nuvm {

/// Skips comments, and reports the flaws of each word that is taken.
class WordReader {
 public:
  explicit WordReader(const ParseContext& context) : context_(context), unit_(context.unit) {}

  /// The next word on the lines that the unit has so far, or null. `take` invalidates the pointer.
  const TokenView* peek();
  /// Whether the word that `peek` gave is the last on its line.
  bool nextIsLast() const;
  /// The first word on a later line, for when `peek` gives null. The blank lines and comments
  /// before that word join the unit, but its own line does not.
  std::optional<TokenView> peekBelow();
  /// Takes the word that `peek` or `peekBelow` gave.
  Word take();
  /// Skips the word that `peek` gave, without checking it.
  void skip() { ++next_; }
  /// Skips the rest of the line, without checking it.
  void skipLine() { next_ = static_cast<TokenIndex>(unit_.tokens().size()); }

 private:
  const ParseContext& context_;
  Unit& unit_;
  TokenIndex next_ = 0;
};

}  // namespace polyasm::nuvm
