#include "analysis/dialects/monogram/recovery/missing_closers.h"

#include <fmt/core.h>

#include <array>
#include <optional>
#include <string>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/monogram/syntax/closer_errors.h"
#include "analysis/dialects/monogram/syntax/form_words.h"
#include "analysis/dialects/monogram/syntax/vocabulary.h"
#include "lexer/dialects/monogram/lexer.h"

namespace polyasm::monogram {
namespace {

bool isSlipFor(const TokenView* word, std::string_view closer) {
  return word != nullptr && word->is(Kind::Identifier) && word->text != closer &&
         (word->text == kCloserPrefix || nearest(word->text, std::array{closer}));
}

/// Where a form ends that has no lines below its own. Nothing if a string is left open there.
std::optional<Position> endOnLine(std::span<const TokenView> line, const TokenView& opener) {
  Position end = opener.end();
  int depth = 0;
  for (const TokenView& token : line.subspan(&opener - line.data())) {
    depth += token.is(Kind::Open, Kind::StringStart, Kind::LinesStart) ? 1 : 0;
    depth -= token.is(Kind::Close, Kind::StringEnd) ? 1 : 0;
    if (depth < 0 || (depth == 0 && token.is(Kind::Comma, Kind::Semicolon))) return end;
    end = token.end();
  }
  return depth == 0 ? std::optional(end) : std::nullopt;
}

}  // namespace

void pointBelow(const SourceText& text, const Block& block, Diagnostic& unclosed) {
  if (!block.hasBody()) return;
  const Position below = text.clamp({block.last + 1, 0});
  unclosed.related.push_back({{below, below}, "by the indentation, its closer belongs here"});
}

void explainUnclosedForm(Blocks& blocks, const Block& block, const TokenView& opener,
                         Diagnostic& unclosed) {
  const std::string closer = closerFor(opener.text);
  if (isSlipFor(block.foot, closer)) {
    unclosed = wrongCloser(opener, closer, *block.foot);
    return;
  }
  const SourceText& text = blocks.code.text();
  pointBelow(text, block, unclosed);
  if (!block.hasBody() || text.lexedLine(block.last).endState != 0) return;
  const Position end = text.clamp({block.last, ~0U});
  const std::string_view indent = text.line(block.head).substr(0, blocks.code.indentOf(block.head));
  unclosed.fixes = {
      {"Add " + quote(closer), {{{end, end}, fmt::format("\n{}{}", indent, closer)}}}};
}

Diagnostic reportLostForm(Blocks& blocks, const Block& block, const TokenView& word) {
  const std::string closer = closerFor(word.text);
  if (isSlipFor(block.foot, closer) && block.foot->text.starts_with(kCloserPrefix)) {
    const std::string_view meant = block.foot->text.substr(kCloserPrefix.size());
    if (usuallyOpensForm(meant) && !usuallyOpensForm(word.text)) {
      Diagnostic misspelt{word.range(), Severity::Error, Code::UnexpectedToken,
                          fmt::format("{} opens no form{}", quote(word.text), didYouMean(meant))};
      misspelt.related.push_back({block.foot->range(), "its closer is here"});
      misspelt.suggest(meant);
      return misspelt;
    }
  }
  Diagnostic unclosed = neverClosed(word, closer);
  if (const auto end = block.hasBody() ? std::nullopt : endOnLine(blocks.code[block.head], word))
    unclosed.fixes.push_back({"Add " + quote(closer), {{{*end, *end}, " " + closer}}});
  explainUnclosedForm(blocks, block, word, unclosed);
  return unclosed;
}

}  // namespace polyasm::monogram
