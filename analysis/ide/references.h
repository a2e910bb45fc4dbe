#pragma once

#include <vector>
#include "analysis/ide/definition.h"

namespace polyasm {

/// The visible occurrences of what `occurrence` names, definitions included: by file, and in the
/// order of the text. The files are those that see the definition.
std::vector<FileOccurrence> referencesTo(const Document& document, const Occurrence& occurrence);

/// The same for the name at the cursor; none if there is no name.
std::vector<FileOccurrence> references(const Document& document, Position cursor);

enum class Access : uint8_t { Neither, Read, Write };

struct DocumentHighlight {
  Range range;
  Access access = Access::Neither;
};

/// The references in this file alone. A form's opener, labels and closer are neither read nor
/// written.
std::vector<DocumentHighlight> documentHighlights(const Document& document, Position cursor);

}  // namespace polyasm
