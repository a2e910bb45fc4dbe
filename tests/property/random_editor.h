// Makes seeded random edits to a document, and to a plain copy of its text.
#pragma once

#include <random>
#include <string>
#include <vector>

#include "analysis/document.h"

namespace polyasm::test {

class RandomEditor {
 public:
  /// The edits insert `fragments`, line ends, emoji and copied lines, and delete across pages.
  RandomEditor(Document& document, std::vector<std::string> fragments, unsigned seed);

  /// Makes a few edits, or undoes some. It leaves analysing to the caller.
  void editBatch();
  /// What the document must now hold, worked out with no code of the product's.
  const std::string& text() const { return text_; }
  Position end() const;

 private:
  struct Edit {
    size_t offset;
    size_t length;
    std::string text;
  };

  size_t below(size_t bound) { return random_() % bound; }
  bool isBoundary(size_t at) const;
  size_t boundaryBefore(size_t at) const;
  size_t lineStart(size_t at) const { return at == 0 ? 0 : text_.rfind('\n', at - 1) + 1; }
  Edit apply(Edit edit);
  Edit randomEdit();

  Document& document_;
  std::string text_;
  std::vector<std::string> fragments_;
  std::mt19937 random_;
  std::vector<Edit> undo_;
};

}  // namespace polyasm::test
