// Monogram gives no form a meaning, but by custom a few opening words start declarations.
#pragma once

#include <cstdint>
#include <string_view>

namespace polyasm::monogram {

enum class FormWord : uint8_t {
  Other,
  /// `def f(x)`
  Function,
  /// `fn f(x)` or `fn x`. A name without brackets is a parameter.
  Lambda,
  /// `class C`
  Class,
  /// `let x = 1`. The whole first part of the form is a list of declarations.
  Variable,
  /// `for x`
  Loop,
};

FormWord formWordOf(std::string_view opener);

/// Whether the word is one of those, or one such as `if` or `while`.
bool usuallyOpensForm(std::string_view word);

}  // namespace polyasm::monogram
