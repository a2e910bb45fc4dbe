// ASM's numbers, which are all floating point, and its strings.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace polyasm::sexp {

/// Whether all of an atom reads as a number.
bool isNumber(std::string_view atom);

/// An integer exactly, and anything else as the shortest decimal of the nearest double.
std::string numberValue(std::string_view number);

/// The length of the escape that `text` starts with, or 0 if it is no good one.
size_t escapeLength(std::string_view text);

/// `text` has its quotes. Nothing if it lacks the closing one, or has a bad escape.
std::optional<std::string> stringValue(std::string_view text);

}  // namespace polyasm::sexp
