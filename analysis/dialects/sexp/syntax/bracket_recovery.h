// Guesses what the author meant where brackets do not match. The reader says which brackets it
// opens and closes, and asks here when it has a choice. This class reports nothing and builds no
// nodes. Its guesses rest on what the file as a whole lacks, so none can spoil valid code.
#pragma once

#include <array>
#include <cassert>
#include <cstddef>
#include <cstdint>

#include "analysis/dialects/common/syntax/nesting.h"
#include "analysis/syntax/unit.h"

namespace polyasm::sexp {

/// What to make of a closer that is not of the kind of the innermost open bracket.
enum class WrongCloser : uint8_t {
  /// `(a ] b)`: it closes nothing.
  Stray,
  /// `(a]`: it was typed in place of the right one.
  Mistyped,
  /// `(a [b)`: it closes an outer bracket, and the inner ones lack their closers.
  ClosesOuter,
};

/// Serves one unit.
class BracketRecovery {
 public:
  BracketRecovery(Unit& unit, const BracketBalance& balance) : unit_(unit), balance_(balance) {}

  void opened(char bracket) { ++open_[bracketKind(bracket)]; }
  void closed(char bracket) {
    assert(open_[bracketKind(bracket)] > 0);
    --open_[bracketKind(bracket)];
  }

  /// Whether the open form should end, unclosed, before the line that follows the unit. It should
  /// if that line has a `(` in its first column, and one of the open brackets is of a kind that the
  /// file lacks a closer for and is not closed within `kMaxLookAhead` lines.
  bool formEndsBefore(const LexedLine& next);

  /// `innermost` is the bracket that `closer` fails to match.
  WrongCloser judge(char innermost, char closer);

 private:
  bool staysOpen(char bracket, uint32_t line);

  Unit& unit_;
  const BracketBalance& balance_;
  /// For each `bracketKind`, how many brackets are open.
  std::array<size_t, 3> open_{};
  /// For each `bracketKind`, the line on which looking ahead last saw them all closed.
  std::array<uint32_t, 3> closedOnLine_{};
};

}  // namespace polyasm::sexp
