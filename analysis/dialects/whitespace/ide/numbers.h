// The ways to show a number: in the notations of a flavour, and as a character.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/ide/ide_support.h"
#include "lexer/dialects/whitespace/literal.h"

namespace polyasm::whitespace {

/// The notations that the flavour accepts, decimal first.
std::vector<Notation> notationsOf(const Flavour& flavour);

/// `'A'` or `'\n'`; nothing if the number is no character that can be shown.
std::optional<std::string> characterOf(const Integer& integer);

}  // namespace polyasm::whitespace
