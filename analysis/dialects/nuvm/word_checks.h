// What can be wrong with one word, wherever it stands.
#pragma once

#include <string>

#include "analysis/incremental/unit.h"

namespace polyasm::nuvm {

/// A token, or all the tokens of a string that has several lines.
struct SourceWord : TokenView {
  /// Hides that of the first token.
  Range range() const { return {start, last}; }

  Position last;
  /// A mistake in the word has been reported, so nothing more is said about it.
  bool flawed = false;
};

/// The text of all the word's lines.
inline std::string wholeText(const Unit& unit, const SourceWord& word) {
  return unit.slice(word.range());
}

/// Reports a bad word, a bad string or a word that is too long, and returns whether it did.
bool reportFlaw(Unit& unit, const SourceWord& word);

/// Whether the word opens a comment in other languages.
bool isForeignComment(std::string_view word);

}  // namespace polyasm::nuvm
