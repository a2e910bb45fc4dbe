// What the tree-shaped dialects share about brackets.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "analysis/diagnostic.h"

namespace polyasm {

inline constexpr size_t kMaxNesting = 1000;

inline constexpr std::string_view kOpeningBrackets = "([{";
inline constexpr std::string_view kClosingBrackets = ")]}";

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

Diagnostic tooDeep(Range opener);

}  // namespace polyasm
