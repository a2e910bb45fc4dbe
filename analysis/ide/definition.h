#pragma once

#include <optional>

#include "analysis/names/names.h"
#include "lexer/text/position.h"

namespace polyasm {

class Document;

/// A mention, and the file that it is in.
struct Site {
  const Document* document = nullptr;
  const Mention* mention = nullptr;

  explicit operator bool() const { return mention != nullptr; }
  friend bool operator==(const Site&, const Site&) = default;
};

/// The definition that a mention stands for, if any. A definition stands for itself.
Site definitionOf(const Document& document, const Mention& mention);

struct Definition {
  /// The token under the cursor.
  Range origin;
  const Document* document = nullptr;
  Range target;
};

/// Where the name at `cursor` is defined, or the start of the file that the include there names.
/// The cursor may be just after the token's last character.
std::optional<Definition> definition(const Document& document, Position cursor);

}  // namespace polyasm
