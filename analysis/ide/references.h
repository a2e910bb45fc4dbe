// Find references, and document highlights.
#pragma once

#include <optional>
#include <vector>
#include "analysis/ide/definition.h"

namespace polyasm {

/// The visible occurrences of what `occurrence` names, definitions included: by file, and in the
/// order of the text. The files are all those that share the name.
std::vector<FileOccurrence> referencesTo(const Document& document, const Occurrence& occurrence);

/// The same for the name at the cursor; none if there is no name.
std::vector<FileOccurrence> occurrencesAt(const Document& document, Position cursor);

struct Reference {
  const Document* document = nullptr;
  Range range;
  bool isDefinition = false;
  /// Nothing for a keyword, which is neither read nor written.
  std::optional<Access> access;
};

/// The references to the name at the cursor or, if there is none, the words of the construct there.
std::vector<Reference> references(const Document& document, Position cursor);

/// The references that lie in this file.
std::vector<Reference> documentHighlights(const Document& document, Position cursor);

}  // namespace polyasm
