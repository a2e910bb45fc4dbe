// The paths in the includes of Whitespace assembly: where one is being typed, and how one is spelt.
#pragma once

#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/ide/ide_support.h"

namespace polyasm::whitespace {

std::optional<TypedInclude> typedIncludeAt(const Document& document, Position cursor,
                                           const Modes& modes);

std::vector<std::string> spellingsOfInclude(const Include& model, std::string_view name,
                                            const Modes& modes);

}  // namespace polyasm::whitespace
