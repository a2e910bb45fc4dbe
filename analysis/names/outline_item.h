#pragma once

#include <cstdint>
#include <string>

#include "lexer/text/position.h"

namespace polyasm {

/// What a name stands for.
enum class SymbolKind : uint8_t {
  Section,
  Scope,
  Class,
  Function,
  Label,
  Macro,
  Variable,
  Constant
};

/// A named stretch of text: an entry of the outline.
struct OutlineItem {
  SymbolKind kind = SymbolKind::Label;
  /// Within `range`.
  Range name;
  Range range;
  /// If not 0, `range` is only a heading, and the block goes on to the last code before the next
  /// heading whose rank is no greater.
  uint8_t rank = 0;
  /// If empty, the text of `name`.
  std::string title;
};

/// A name that is known only within a part of its unit.
struct LocalName {
  Range name;
  Range extent;
  SymbolKind kind = SymbolKind::Variable;
};

}  // namespace polyasm
