// Writes a program as Whitespace itself: spaces, tabs and line feeds.
#pragma once

#include <optional>
#include <string>

#include "analysis/dialects/whitespace/machine/bytecode.h"
#include "lexer/dialects/whitespace/literal.h"

namespace polyasm::whitespace {

/// A number is its sign and its bits with no leading zero, except that zero has one digit, which
/// every interpreter can read. A label is its id plus 1, in binary. An undecodable tail is left
/// out.
std::string encode(const Bytecode& bytecode);

/// The entry for `Bytecode::exactEncodings`, as `S` and `T`, if the literal says more than its
/// value: binary digits are the encoded bits, and `-0` keeps its sign.
std::optional<std::string> exactEncodingOf(const Integer& literal);

}  // namespace polyasm::whitespace
