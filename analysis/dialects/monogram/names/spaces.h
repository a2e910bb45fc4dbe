// Monogram's namespaces, and the payloads of their occurrences.
#pragma once

#include <cstdint>

#include "analysis/dialects/common/names/lexical_scopes.h"

namespace polyasm::monogram {

enum class Space : NameSpace {
  /// Identifiers, with their escapes decoded. `LexicalScopes` makes the occurrences, each with an
  /// `IdentifierDetail`.
  Identifier = kLexicalSpace,
  /// The words of simple labels, such as `else`. Each such label is a marker.
  Label,
};

struct IdentifierDetail {
  /// It is escaped or interpolated, so the file may also have a label of that name.
  bool mayEqualLabel = false;

  friend bool operator==(IdentifierDetail, IdentifierDetail) = default;
};

}  // namespace polyasm::monogram
