#pragma once

#include "analysis/names/include_context.h"
#include "lexer/dialects/whitespace/flavours.h"

namespace polyasm::whitespace {

/// `extension` is that of the including file.
IncludeSearch searchForInclude(const Include& include, std::string_view extension,
                               const Flavour& flavour);

}  // namespace polyasm::whitespace
