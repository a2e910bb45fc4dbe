// Recognises ASM's numbers, which are all floating point, and decodes its numbers and strings.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace polyasm::sexp {

/// Whether the whole of an atom, which must not be empty, is a number: `1e3` is, and `1+` is not.
bool isNumber(std::string_view atom);

/// The value in decimal. An integer keeps all its digits. Any other number is rounded to a double,
/// and written as briefly as possible.
std::string numberValue(std::string_view number);

/// The length of the escape that `text` starts with, or 0 if the escape is not valid.
size_t escapeLength(std::string_view text);

/// The bytes that a string stands for. `text` includes the quotes. Nothing if it lacks the closing
/// quote or has a bad escape.
std::optional<std::string> stringValue(std::string_view text);

}  // namespace polyasm::sexp
