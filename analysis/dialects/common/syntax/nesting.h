// What the parsers of ASM and Monogram share about brackets: the limit on nesting, and the
// evidence with which they recover from a missing bracket.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/syntax/unit.h"

namespace polyasm {

#ifdef __wasm__
/// A level takes up to 1 kB of the engine's own stack, and a web worker has only 500 kB.
inline constexpr size_t kMaxNesting = 300;
#else
inline constexpr size_t kMaxNesting = 1000;
#endif

// These two must not be `inline`. If they are, Clang 14 may take the start and the end of a view
// from different copies of its text.
constexpr std::string_view kOpeningBrackets = "([{";
constexpr std::string_view kClosingBrackets = ")]}";

/// The index of a bracket, or of its partner, in the two lists above.
constexpr size_t bracketKind(char bracket) {
  if (bracket == '(' || bracket == ')') return 0;
  return bracket == '[' || bracket == ']' ? 1 : 2;
}

/// Counts a file's brackets, to tell whether the file as a whole lacks one. Only then may a parser
/// guess where a form was meant to end, so that no guess can spoil valid code.
class BracketBalance {
 public:
  /// `weight` is 1 for a bracket that arrives, and -1 for one that goes.
  void count(char bracket, int weight) {
    surplus_[bracketKind(bracket)] +=
        kOpeningBrackets.find(bracket) == std::string_view::npos ? -weight : weight;
  }

  /// Brings the answers below up to date with the counts. Returns whether any has changed.
  bool update();

  /// Both speak of the brackets of the same kind as `bracket`.
  bool lacksCloser(char bracket) const { return signs_[bracketKind(bracket)] > 0; }
  bool lacksOpener(char bracket) const { return signs_[bracketKind(bracket)] < 0; }

 private:
  /// For each `bracketKind`, the number of openers minus the number of closers.
  std::array<int, 3> surplus_{};
  /// The sign of each surplus at the last `update`.
  std::array<int, 3> signs_{};
};

/// Looks ahead from the end of a unit, where `open` constructs are open, for the line on which the
/// last of them is closed. Nothing if `Unit::lookAhead` does not reach such a line. `step` returns
/// 1 for a token that opens another construct, -1 for one that closes one, and otherwise 0.
template <class Step>
std::optional<uint32_t> closingLine(Unit& unit, ptrdiff_t open, Step step) {
  for (uint32_t distance = 1; const auto line = unit.lookAhead(distance); ++distance) {
    for (const Token& token : line->tokens) {
      if ((open += step(*line, token)) == 0) return line->number;
    }
  }
  return std::nullopt;
}

/// `closingLine` for the brackets of the same kind as `bracket`. `Kind` is the dialect's
/// enumeration of token kinds, and must have `Open` and `Close`.
template <class Kind>
std::optional<uint32_t> bracketClosingLine(Unit& unit, ptrdiff_t open, char bracket) {
  return closingLine(unit, open, [&](const LexedLine& line, Token token) {
    if (!token.is(Kind::Open) && !token.is(Kind::Close)) return 0;
    if (bracketKind(line.text[token.begin()]) != bracketKind(bracket)) return 0;
    return token.is(Kind::Open) ? 1 : -1;
  });
}

/// The error for the first opener that lies deeper than `kMaxNesting`.
Diagnostic tooDeep(Range opener);

}  // namespace polyasm
