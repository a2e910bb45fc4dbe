// Finds what a macro does with the labels that it is given, so that its calls can define them and
// be checked without being expanded.
//
//   macro mark: label $label $$       `mark spot` defines `spot`
//   macro twice: mark $label ... $$   and so does `twice spot`, by way of `mark`
//   @define go(l) jmp l               `go(spot)` jumps to it
#pragma once

#include <cstddef>
#include <vector>

#include "analysis/dialects/whitespace/syntax/cursor.h"

namespace polyasm::whitespace {

/// The role of the operand that follows a word, if that is a mnemonic.
LabelRole roleAfterMnemonic(const Cursor& cursor, std::string_view word);

/// One for each of the `count` parameters of the body that has the tokens from `first` up to `end`.
std::vector<ArgumentRole> rolesInMacroBody(Cursor& cursor, size_t first, size_t end, size_t count);

/// One for each parameter of the `@define` whose list of parameters opens with `parenthesis`.
std::vector<ArgumentRole> rolesInReplacement(Cursor& cursor, const TokenView& parenthesis);

}  // namespace polyasm::whitespace
