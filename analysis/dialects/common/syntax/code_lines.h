// The text as lines of code with their indentation. A parser reads forwards and sees one unit, so
// it may notice a slip far from where it was made. This is for finding that place afterwards.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "analysis/syntax/token_view.h"
#include "lexer/text/source_text.h"

namespace polyasm {

/// Valid until the text is edited. It reads only the lines that are asked for, and each once.
class CodeLines {
 public:
  using IsCode = bool (*)(const TokenView& token);

  CodeLines(const SourceText& text, IsCode isCode) : text_(text), isCode_(isCode) {}

  const SourceText& text() const { return text_; }
  /// The tokens of a line that are code. Their `index` counts all tokens of the line.
  std::span<const TokenView> operator[](uint32_t line);
  /// The column of a line's first code, which it must have.
  uint32_t indentOf(uint32_t line) { return (*this)[line].front().start.column; }
  /// From a line's first code, which it must have, to its last.
  Range rangeOf(uint32_t line);

  /// The nearest line with code, unless more than `kMaxLookAhead` lines without any come first.
  std::optional<uint32_t> above(uint32_t line);
  std::optional<uint32_t> below(uint32_t line);

 private:
  const SourceText& text_;
  IsCode isCode_;
  std::unordered_map<uint32_t, std::vector<TokenView>> read_;
};

}  // namespace polyasm
