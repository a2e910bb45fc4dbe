#pragma once

#include <vector>
#include "analysis/ide/definition.h"

namespace polyasm {

/// The visible mentions of what `mention` names, definitions included: by file, and in the order of
/// the text. The files are those that see the definition.
std::vector<Site> referencesTo(const Document& document, const Mention& mention);

/// The same for the name at the cursor; none if there is no name.
std::vector<Site> references(const Document& document, Position cursor);

enum class Access : uint8_t { Neither, Read, Write };

struct Occurrence {
  Range range;
  Access access = Access::Neither;
};

/// The references in this file alone. A form's opener, labels and closer are neither read nor
/// written.
std::vector<Occurrence> occurrences(const Document& document, Position cursor);

}  // namespace polyasm
