// The ranges of lines that an editor can fold: bodies of labels and scopes, forms, comments and
// marked regions.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace polyasm {

class Document;

enum class FoldKind : uint8_t {
  Code,
  Comment,
  /// From a comment that starts with `region` to one that starts with `endregion`.
  Region,
};

/// As the protocol has it; empty for code.
std::string_view nameOf(FoldKind kind);

struct Fold {
  uint32_t firstLine = 0;
  uint32_t lastLine = 0;
  FoldKind kind = FoldKind::Code;
};

/// The folds in order, at most one from each line. A line that starts with a closer stays outside
/// its fold.
std::vector<Fold> folds(const Document& document);

}  // namespace polyasm
