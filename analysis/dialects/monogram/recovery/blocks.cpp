#include "analysis/dialects/monogram/recovery/blocks.h"

#include "lexer/dialects/monogram/lexer.h"

namespace polyasm::monogram {
namespace {

constexpr uint32_t kMostLines = 2000;

/// The lines of a string count as little as comments do.
bool showsLayout(const TokenView& token) {
  return !token.is(Kind::Comment) &&
         !(token.start.column == 0 && token.is(Kind::StringPiece, Kind::LinesEnd));
}

}  // namespace

Blocks::Blocks(const SourceText& text) : code(text, showsLayout) {}

std::optional<Block> Blocks::startingAt(uint32_t head, Labels labels) {
  const uint32_t indent = code.indentOf(head);
  Block block{head, head};
  while (const auto line = code.below(block.last)) {
    if (*line - head > kMostLines) return std::nullopt;
    if (code.indentOf(*line) < indent) break;
    if (code.indentOf(*line) == indent && (labels == Labels::None || !startsWithLabel(*line))) {
      block.foot = code[*line].data();
      break;
    }
    block.last = *line;
  }
  return block;
}

std::optional<uint32_t> Blocks::headAbove(uint32_t line, uint32_t column, Labels labels) {
  for (auto head = code.above(line); head && line - *head <= kMostLines; head = code.above(*head)) {
    if (code.indentOf(*head) < column && (labels == Labels::None || !startsWithLabel(*head)))
      return head;
  }
  return std::nullopt;
}

bool Blocks::startsWithLabel(uint32_t line) {
  const auto tokens = code[line];
  return tokens.size() > 1 && tokens[0].is(Kind::Identifier) &&
         tokens[1].start == tokens[0].end() && (tokens[1].text == ":" || tokens[1].text == "-");
}

}  // namespace polyasm::monogram
