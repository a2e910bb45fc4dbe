#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "analysis/syntax/attribute.h"
#include "lexer/text/position.h"

namespace polyasm {

class Document;

struct SyntaxNode {
  std::string_view kind;
  Range range;
  /// The root is at depth 0.
  uint32_t depth = 0;
  Attributes attributes;

  /// Empty if it has none of that name.
  std::string_view operator[](std::string_view name) const { return valueOf(attributes, name); }
};

/// The nodes in pre-order, so that no reader has to recurse. The root is a `unit`, whose attributes
/// give what was inferred about the whole file.
std::vector<SyntaxNode> syntaxTree(const Document& document);

/// The same for the unit that holds a line, without the root.
std::vector<SyntaxNode> syntaxAround(const Document& document, uint32_t line);

}  // namespace polyasm
