#include "analysis/ide/semantic_tokens.h"

#include <algorithm>
#include <limits>
#include <optional>

#include "analysis/document.h"

namespace polyasm {
namespace {

constexpr uint32_t kNowhere = std::numeric_limits<uint32_t>::max();

/// Other tokens are left to the colours of the editor's own grammar.
bool isColoured(Meaning meaning) { return meaning != Meaning::None && meaning != Meaning::Bracket; }

/// Appends the tokens of a line that overlap the byte columns `from` to `to`, and returns how many.
uint32_t appendLine(const Document& document, uint32_t number, ColumnUnit unit,
                    std::vector<SemanticToken>& semanticTokens, uint32_t from = 0,
                    uint32_t to = kNowhere) {
  const LexedLine line = document.text().lexedLine(number);
  const auto classifications = document.lines().classificationsOf(number);
  uint32_t count = 0;
  uint32_t byte = 0;
  uint32_t column = 0;
  for (size_t i = 0; i < classifications.size() && line.tokens[i].begin() < to; ++i) {
    const Token token = line.tokens[i];
    if (!isColoured(classifications[i].meaning) || token.end() <= from) continue;
    column += lengthIn(unit, line.text.substr(byte, token.begin() - byte));
    const uint32_t length = lengthIn(unit, line.textOf(token));
    semanticTokens.push_back({number, column, length, classifications[i]});
    column += length;
    byte = token.end();
    ++count;
  }
  return count;
}

/// Takes the changed lines from `line` on, up to the next token that has not changed.
/// Returns the line to search on from.
uint32_t takeRun(Document& document, uint32_t line, ColumnUnit unit, SemanticTokenEdit& edit) {
  const ParsedLines& lines = document.lines();
  while (line < lines.lineCount()) {
    const ParsedLine parsed = lines.at(line);
    if (parsed.has(kReclassified)) {
      edit.removed += parsed.sentTokens;
      document.setSentTokens(line, appendLine(document, line, unit, edit.added));
      ++line;
    } else if (parsed.sentTokens > 0) {
      const size_t changed = edit.added.size();
      appendLine(document, line, unit, edit.added);
      edit.added.resize(changed + 1);
      ++edit.removed;
      break;
    } else {
      line = std::min(lines.nextTallied(kReclassified, line).value_or(kNowhere),
                      lines.nextTallied(kSentTokens, line).value_or(kNowhere));
    }
  }
  return line;
}

}  // namespace

std::vector<SemanticToken> semanticTokensIn(const Document& document, Range range,
                                            ColumnUnit unit) {
  const Position from = document.text().clamp(range.start);
  const Position to = document.text().clamp(range.end);
  std::vector<SemanticToken> semanticTokens;
  for (uint32_t line = from.line; line <= to.line; ++line) {
    appendLine(document, line, unit, semanticTokens, line == from.line ? from.column : 0,
               line == to.line ? to.column : kNowhere);
  }
  return semanticTokens;
}

std::vector<SemanticToken> takeSemanticTokens(Document& document, ColumnUnit unit) {
  std::vector<SemanticToken> semanticTokens;
  for (uint32_t line = 0; line < document.text().lineCount(); ++line) {
    document.setSentTokens(line, appendLine(document, line, unit, semanticTokens));
  }
  return semanticTokens;
}

std::vector<SemanticTokenEdit> takeSemanticTokenEdits(Document& document, ColumnUnit unit) {
  const ParsedLines& lines = document.lines();
  std::vector<SemanticTokenEdit> edits;
  // The counts above the present run have already been updated, and have grown by this much.
  uint32_t growth = 0;
  uint32_t done = 0;
  while (const auto line = lines.nextTallied(kReclassified, done)) {
    const uint32_t above = lines.tallyBefore(kSentTokens, *line);
    SemanticTokenEdit edit;
    edit.start = above - growth;
    if (above > 0) edit.previousLine = lines.lineHolding(kSentTokens, above - 1).value_or(0);
    done = takeRun(document, *line, unit, edit);
    growth += static_cast<uint32_t>(edit.added.size()) - edit.removed;
    if (edit.removed > 0 || !edit.added.empty()) edits.push_back(std::move(edit));
  }
  return edits;
}

}  // namespace polyasm
