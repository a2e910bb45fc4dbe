// The parts of completion and signature help that ASM and Monogram share. Both have nested
// brackets, and bind their names with `LexicalScopes`.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/ide/ide_support.h"

namespace polyasm {

/// Adds the names that are visible at `start`: first the locals of the scopes around it, then the
/// file's top-level names, and then those of imported files.
void completeNamesInScope(const Document& document, Position start, CompletionCollector& items);

/// The innermost bracket that is open at a place, with the code around it. For `x (f (g 1) y ‸`,
/// `before` is `x (` and `inside` is `f ) y`.
struct OpenBracket {
  /// The code from the start of the unit up to and including the bracket.
  ClassifiedTokens before;
  /// The code between the bracket and the place, without disabled code. A nested pair of brackets
  /// is represented by its closer alone.
  ClassifiedTokens inside;
};

/// Nothing if no bracket is open.
std::optional<OpenBracket> openBracketAt(const Document& document, Position position);

/// The parameters and the comment of the function or macro that `name` uses; otherwise nothing.
/// `restMarker` is the flag that stands before a parameter which takes all remaining arguments.
std::optional<SignatureInfo> signatureOfDefinition(const Document& document,
                                                   const ClassifiedToken& name,
                                                   std::string_view restMarker = {});

}  // namespace polyasm
