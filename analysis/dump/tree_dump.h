// A document's syntax tree in words, as `polyasm tree` prints it.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "analysis/syntax/attribute.h"
#include "lexer/text/position.h"

namespace polyasm {

class Document;

struct DumpedNode {
  std::string_view name;
  Range range;
  /// The root is at depth 0.
  uint32_t depth = 0;
  Attributes attributes;
};

/// The named nodes, each before its children, so that no reader has to recurse. The root is a
/// `unit`, whose attributes give the file's modes.
std::vector<DumpedNode> dumpTree(const Document& document);

}  // namespace polyasm
