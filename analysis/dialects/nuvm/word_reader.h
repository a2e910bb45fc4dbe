#pragma once

#include <cstddef>
#include <optional>

#include "analysis/dialects/nuvm/word_checks.h"
#include "analysis/incremental/unit.h"
#include "lexer/dialects/nuvm/lexer.h"

namespace polyasm::nuvm {

/// Reads a unit's words, passing over comments, and reports their flaws.
class WordReader {
 public:
  explicit WordReader(Unit& unit) : unit_(unit) {}

  /// The next word among the lines that the unit has, or null. `take` invalidates it.
  const TokenView* peek();
  /// Whether `peek` gives the last word of the lines that the unit has.
  bool nextIsLast() const;
  /// The first word on a later line, without taking that line. Call when `peek` is
  /// null.
  std::optional<TokenView> peekBelow();
  /// There must be a word, by `peek` or `peekBelow`.
  SourceWord take();
  /// Passes over the word that `peek` gives, unchecked.
  void skip() { ++next_; }
  /// Passes over the rest of the unit's last line, unchecked.
  void skipLine() { next_ = unit_.tokens().size(); }

 private:
  Unit& unit_;
  size_t next_ = 0;
};

}  // namespace polyasm::nuvm
