// What the advisors of the tree-shaped dialects share.
#pragma once

#include <optional>
#include <string>
#include <vector>
#include "analysis/ide/definition.h"
#include "analysis/ide/ide_support.h"

namespace polyasm {

/// Offers the names of the scopes around `start`, and those of the top level here and in imports.
void completeNamesInScope(const Document& document, Position start, CompletionCollector& items);

/// The innermost bracket that is open at a place.
struct OpenBracket {
  /// The code before it in its unit, and then the bracket itself.
  ClassifiedTokens before;
  /// The code between it and the place. Of a pair of brackets there, only the closer is left.
  ClassifiedTokens inside;
};

std::optional<OpenBracket> openBracketAt(const Document& document, Position position);

/// The parameters and the comment of the function or macro that a name stands for, if it does.
std::optional<SignatureInfo> signatureOfDefinition(const Document& document,
                                                   const ClassifiedToken& name);

}  // namespace polyasm
