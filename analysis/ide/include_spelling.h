// How an include is written so that it names a given file.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "analysis/document.h"

namespace polyasm {

/// Where the document looks for the file of an include.
IncludeSearch searchFor(const Document& document, const Include& include);

/// The ways to write an include like `model` so that the document looks for `name`, which is a path
/// from one of the folders that are searched. The way that is most like the model comes first.
std::vector<std::string> spellingsFor(const Document& document, const Include& model,
                                      std::string_view name);

/// The range of the include's token without its quotes.
Range spellingRange(const Document& document, const PlacedInclude& placed);

}  // namespace polyasm
