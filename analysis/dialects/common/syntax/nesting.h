// What the tree-shaped dialects share about brackets.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/incremental/unit.h"

namespace polyasm {

inline constexpr size_t kMaxNesting = 1000;

// Not inline: Clang 14 may then take the two ends of the view from different copies of its text.
constexpr std::string_view kOpeningBrackets = "([{";
constexpr std::string_view kClosingBrackets = ")]}";

/// 0, 1 or 2, for an opening or a closing bracket.
constexpr size_t bracketKind(char bracket) {
  if (bracket == '(' || bracket == ')') return 0;
  return bracket == '[' || bracket == ']' ? 1 : 2;
}

/// Whether the file as a whole lacks a bracket. Only then may a parser guess where a form was meant
/// to end, so that no guess can spoil valid code.
class BracketBalance {
 public:
  void count(char bracket, int weight) {
    surplus_[bracketKind(bracket)] +=
        kOpeningBrackets.find(bracket) == std::string_view::npos ? -weight : weight;
  }

  /// Returns whether an answer below has changed.
  bool settle();
  bool lacksCloser(char bracket) const { return signs_[bracketKind(bracket)] > 0; }
  bool lacksOpener(char bracket) const { return signs_[bracketKind(bracket)] < 0; }

 private:
  std::array<int, 3> surplus_{};
  std::array<int, 3> signs_{};
};

/// The line on which `open` constructs have all been closed, if `Unit::lookAhead` reaches it.
/// `step` gives 1 for a token that opens another, -1 for one that closes one, and else 0.
template <class Step>
std::optional<uint32_t> closingLine(Unit& unit, ptrdiff_t open, Step step) {
  for (uint32_t distance = 1; const auto line = unit.lookAhead(distance); ++distance) {
    for (const Token& token : line->tokens) {
      if ((open += step(*line, token)) == 0) return line->number;
    }
  }
  return std::nullopt;
}

/// For brackets of the kind of `bracket`. `Kind` has `Open` and `Close`.
template <class Kind>
std::optional<uint32_t> bracketClosingLine(Unit& unit, ptrdiff_t open, char bracket) {
  return closingLine(unit, open, [&](const LexedLine& line, Token token) {
    if (!token.is(Kind::Open) && !token.is(Kind::Close)) return 0;
    if (bracketKind(line.text[token.begin()]) != bracketKind(bracket)) return 0;
    return token.is(Kind::Open) ? 1 : -1;
  });
}

Diagnostic tooDeep(Range opener);

}  // namespace polyasm
