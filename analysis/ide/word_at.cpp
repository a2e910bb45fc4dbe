#include "analysis/ide/word_at.h"

#include "analysis/frontend.h"

namespace polyasm {

Word wordAt(const Document& document, Position cursor) {
  const Occurrence* occurrence = document.occurrenceAt(cursor);
  if (occurrence != nullptr && cursor < document.rangeOf(*occurrence).end) return {occurrence};
  auto construct = document.frontend().ide().constructAt(document, cursor);
  if (construct && (occurrence == nullptr || construct->atCursor.token.start == cursor))
    return {nullptr, std::move(construct)};
  return {occurrence};
}

}  // namespace polyasm
