// Go to definition.
#pragma once

#include <optional>

#include "analysis/document.h"

namespace polyasm {

struct Definition {
  /// The token under the cursor.
  Range origin;
  const Document* document = nullptr;
  Range target;
};

/// Where the name at the cursor is defined, or where the construct that has a word there is opened.
/// The cursor may be just after the token's last character.
std::optional<Definition> definitionOfWord(const Document& document, Position cursor);

/// The same, or else the start of the file that the include at the cursor names.
std::optional<Definition> definition(const Document& document, Position cursor);

}  // namespace polyasm
