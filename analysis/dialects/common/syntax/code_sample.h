// The first lines of code in a text, from which its language is detected.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>

#include "lexer/token.h"

namespace polyasm {

/// Detection always sees this many first lines. It skips the rest of a header without lexing it.
inline constexpr uint32_t kTopLines = 5;
/// Detection looks at this much code, and at this much of any one line.
inline constexpr size_t kSampleBytes = 16384;

/// Whether a line can be part of a file's header: it is blank, or a line comment in some dialect.
bool isHeaderLine(std::string_view line);

/// Hands the code at the start of a text to each dialect in turn, and records how far they looked.
class CodeSample {
 public:
  using CommentTest = bool (*)(Token token);
  /// Gets a line with its comment tokens removed, and returns whether to go on. The terminator is
  /// empty if the line is the last of the text, and so may be half typed.
  using Visitor = std::function<bool(const LexedLine& line)>;

  /// `text` may be just the start of a file. It must outlive the sample.
  explicit CodeSample(std::string_view text);

  /// Without its terminator or a byte-order mark.
  std::string_view firstLine() const;

  /// Visits the lines that have code, until `kSampleBytes` of them are seen. The header may have
  /// any length; other comments end the sample after 1 MiB.
  void forEachLine(const Lexer& lexer, CommentTest isComment, const Visitor& visit);

  /// No line from this one on has been looked at.
  uint32_t linesExamined() const { return linesExamined_; }
  /// Whether a visit came to the end of the text, so that more text could change its result.
  bool reachedEnd() const { return reachedEnd_; }

 private:
  std::string_view text_;
  uint32_t linesExamined_ = 0;
  bool reachedEnd_ = false;
};

}  // namespace polyasm
