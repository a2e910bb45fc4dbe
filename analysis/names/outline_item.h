// What a binder contributes to the outline and to the completion of local names.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "lexer/text/position.h"

namespace polyasm {

/// What a name stands for, as the outline and completion show it.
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

struct OutlineItem {
  SymbolKind kind = SymbolKind::Label;
  /// Lies within `range`.
  Range name;
  Range range;
  /// If not 0, `range` is only a heading, like a label. The item then extends to the last code
  /// before the next heading of the same or a smaller level.
  uint8_t headingLevel = 0;
  /// If empty, the text of `name` is shown.
  std::string title;
};

/// A name that is known only within a part of its unit.
struct LocalName {
  Range name;
  Range extent;
  SymbolKind kind = SymbolKind::Variable;
};

/// What one unit declares, in any order.
struct UnitOutline {
  std::vector<OutlineItem> items;
  std::vector<LocalName> locals;
};

}  // namespace polyasm
