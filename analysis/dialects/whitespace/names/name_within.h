// Finds the part of a token that is the name itself, which is what rename replaces.
#pragma once

#include <string_view>

#include "analysis/document.h"
#include "lexer/dialects/whitespace/flavours.h"

namespace polyasm::whitespace {

/// The `l` of `%l`, `.l`, `main.l` or `label_l`, for example. `Frontend::nameIn` has the contract.
std::string_view nameWithin(std::string_view token, const Occurrence& occurrence,
                            const Document& document, const Flavour& flavour);

}  // namespace polyasm::whitespace
