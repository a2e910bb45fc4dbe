#pragma once

#include <optional>

#include "analysis/names/names.h"
#include "lexer/text/position.h"

namespace polyasm {

class Document;

/// An occurrence, and the file that it is in.
struct FileOccurrence {
  const Document* document = nullptr;
  const Occurrence* occurrence = nullptr;

  explicit operator bool() const { return occurrence != nullptr; }
  friend bool operator==(const FileOccurrence&, const FileOccurrence&) = default;
};

/// The definition that an occurrence stands for, if any. A definition stands for itself.
FileOccurrence definitionOf(const Document& document, const Occurrence& occurrence);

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
