// The names that every program starts with: the interpreter's own, and those of `imports.core`,
// which it always loads.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace polyasm::sexp {

struct Builtin {
  /// `Syntax` is a macro or special form, which does not simply evaluate its arguments.
  enum class Sort : uint8_t { Value, Function, Syntax };

  Sort sort;
  /// The names that share this description, separated by spaces.
  std::string_view names;
  /// Separated by spaces. `[name]` is optional, and `name...` may be repeated.
  std::string_view parameters;
  std::string_view help;
};

std::span<const Builtin> builtins();

/// Null if no builtin has this name.
const Builtin* findBuiltin(std::string_view name);

}  // namespace polyasm::sexp
