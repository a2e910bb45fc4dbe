// Types into a large document, and checks how much work that causes.
#pragma once

#include <memory>
#include <string_view>

#include "analysis/document.h"
#include "tests/support/reading.h"

namespace polyasm::test {

/// A large open document, for tests of how much work an edit causes.
class Typing {
 public:
  /// The text must draw no error.
  Typing(const Reading& reading, std::string_view text);

  Document& document() { return *document_; }
  /// Just after the first `needle` from line `from` on.
  Position after(std::string_view needle, uint32_t from = 0) const;
  WorkCounts replace(Range range, std::string_view text);
  WorkCounts insert(Position at, std::string_view text) { return replace({at, at}, text); }
  /// Types one line's worth at `at` and deletes it again. Each step may do at most `most` of every
  /// kind of work, and send at most `mostSemanticTokens`; afterwards there is no error again.
  void expectLocal(Position at, std::string_view text, uint64_t most,
                   size_t mostSemanticTokens = 40);

 private:
  std::unique_ptr<Document> document_;
};

}  // namespace polyasm::test
