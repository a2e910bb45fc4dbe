// What the advisors of the tree-shaped dialects share.
#pragma once

#include <optional>
#include <string>
#include <vector>
#include "analysis/ide/definition.h"
#include "analysis/ide/ide_support.h"

namespace polyasm {

/// Offers the names of the scopes around `start`, and those of the top level here and in imports.
void offerNamesInScope(const Document& document, Position start, Offers& offers);

/// The innermost bracket that is open at a place.
struct OpenBracket {
  /// The code before it in its unit, and then the bracket itself.
  Spots before;
  /// The code between it and the place. Of a pair of brackets there, only the closer is left.
  Spots inside;
};

std::optional<OpenBracket> openBracketAt(const Document& document, Position position);

/// The parameters and the comment of the function or macro that a name stands for, if it does.
std::optional<CallShape> shapeOfDefinition(const Document& document, const Spot& name);

}  // namespace polyasm
