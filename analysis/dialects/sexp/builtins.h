// What every program starts with: the interpreter's names, and those of `imports.core`.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace polyasm::sexp {

struct Builtin {
  /// Syntax is what does not simply evaluate its arguments.
  enum class Sort : uint8_t { Value, Function, Syntax };

  Sort sort;
  /// Between spaces.
  std::string_view names;
  /// Between spaces. One in brackets is optional, and one with dots may repeat.
  std::string_view parameters;
  std::string_view help;
};

std::span<const Builtin> builtins();

/// Null if there is none.
const Builtin* findBuiltin(std::string_view name);

}  // namespace polyasm::sexp
