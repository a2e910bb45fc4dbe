#include "analysis/ide/folding_ranges.h"

#include <algorithm>
#include <map>
#include "analysis/document.h"
#include "analysis/dump/tree_dump.h"
#include "analysis/ide/document_symbols.h"
#include "analysis/ide/support/classified_tokens.h"

namespace polyasm {
namespace {

void foldComments(const Document& document, std::map<uint32_t, Fold>& byLine) {
  std::optional<Fold> run;
  for (uint32_t line = 0; line < document.text().lineCount(); ++line) {
    const ClassifiedTokens tokens = tokensOn(document, line);
    if (tokens.empty()) continue;
    const bool continues =
        run && tokens[0].comment &&
        (tokens[0].continued || (run->lastLine + 1 == line && tokens.back().comment));
    if (continues) {
      run->lastLine = line;
      byLine.try_emplace(run->firstLine, *run);
      if (Fold& held = byLine[run->firstLine]; held.comment) held.lastLine = line;
    }
    if (continues && tokens.back().comment) continue;
    run.reset();
    if (tokens.back().comment && std::ranges::all_of(tokens, &ClassifiedToken::comment))
      run = Fold{line, line, true};
  }
}

}  // namespace

std::vector<Fold> folds(const Document& document) {
  std::map<uint32_t, Fold> byLine;
  const auto add = [&](Range range, bool endsInCloser) {
    const auto tokens = document.text().lexedLine(range.end.line).tokens;
    const bool closerLeads =
        endsInCloser && !tokens.empty() &&
        (tokens[0].end() == range.end.column ||
         document.text().line(range.end.line).substr(tokens[0].begin()).starts_with("</"));
    const uint32_t last =
        range.end.line - (closerLeads && range.end.line > range.start.line ? 1 : 0);
    if (last <= range.start.line) return;
    Fold& fold = byLine[range.start.line];
    fold = {range.start.line, std::max(fold.lastLine, last)};
  };
  for (const OutlineEntry& entry : outline(document)) {
    if (entry.rank != 0) add(entry.range, false);
  }
  const auto tree = syntaxTree(document);
  // Backwards, the first node to end at a place is the one whose token that is.
  std::map<Position, bool> endsInCloser;
  for (size_t i = tree.size(); i-- > 1;) {
    const Range range = tree[i].range;
    const bool spans = range.start.line != range.end.line;
    const bool closer = endsInCloser.try_emplace(range.end, spans).first->second;
    if (spans) add(range, closer);
  }
  foldComments(document, byLine);

  std::vector<Fold> all;
  all.reserve(byLine.size());
  for (const auto& [line, fold] : byLine) all.push_back(fold);
  return all;
}

}  // namespace polyasm
