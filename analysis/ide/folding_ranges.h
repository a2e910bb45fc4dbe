// The ranges of lines that an editor can fold: bodies of labels and scopes, forms, and comments.
#pragma once

#include <cstdint>
#include <vector>

namespace polyasm {

class Document;

struct Fold {
  uint32_t firstLine = 0;
  uint32_t lastLine = 0;
  bool comment = false;
};

/// The folds in order, at most one from each line. A line that starts with a closer stays outside
/// its fold.
std::vector<Fold> folds(const Document& document);

}  // namespace polyasm
