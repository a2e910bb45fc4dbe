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

/// In order, at most one from each line. A line that starts with the closer stays outside its fold.
std::vector<Fold> folds(const Document& document);

}  // namespace polyasm
