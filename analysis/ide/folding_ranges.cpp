#include "analysis/ide/folding_ranges.h"

#include <algorithm>
#include <optional>

#include "analysis/document.h"
#include "analysis/ide/document_symbols.h"

namespace polyasm {
namespace {

/// Folds each block comment, and each run of lines that hold only comments.
void addCommentFolds(const Document& document, std::vector<Fold>& folds) {
  const auto isCommentToken = [](Classification each) { return isComment(each.meaning); };
  std::optional<Fold> run;
  const auto endRun = [&] {
    if (run && run->lastLine > run->firstLine) folds.push_back(*run);
    run.reset();
  };
  for (uint32_t line = 0; line < document.text().lineCount(); ++line) {
    const auto tokens = document.lines().classificationsOf(line);
    if (tokens.empty()) continue;
    const bool endsInComment = isCommentToken(tokens.back());
    const bool continues = run && isCommentToken(tokens.front()) &&
                           ((run->lastLine + 1 == line && endsInComment) ||
                            document.text().lexedLine(line).tokens.front().continued());
    if (continues) run->lastLine = line;
    if (continues && endsInComment) continue;
    endRun();
    if (std::ranges::all_of(tokens, isCommentToken)) run = Fold{line, line, true};
  }
  endRun();
}

}  // namespace

std::vector<Fold> folds(const Document& document) {
  std::vector<Fold> all;
  const auto mergeFrom = [&](size_t sorted) {
    std::ranges::inplace_merge(all, all.begin() + static_cast<ptrdiff_t>(sorted), {},
                               &Fold::firstLine);
    return all.size();
  };
  for (const OutlineItem& item : outlineItemsWithBodies(document)) {
    if (item.headingLevel != 0 && item.range.end.line > item.range.start.line)
      all.push_back({item.range.start.line, item.range.end.line});
  }
  const size_t headings = all.size();
  for (const auto [first, last] : document.nodeFolds()) all.push_back({first, last});
  const size_t code = mergeFrom(headings);
  addCommentFolds(document, all);
  mergeFrom(code);

  // Of the folds from one line, the longest fold of code wins. Those come before any of comments.
  size_t kept = 0;
  for (const Fold& fold : all) {
    if (kept == 0 || all[kept - 1].firstLine != fold.firstLine) {
      all[kept++] = fold;
    } else if (!fold.comment) {
      all[kept - 1].lastLine = std::max(all[kept - 1].lastLine, fold.lastLine);
    }
  }
  all.resize(kept);
  return all;
}

}  // namespace polyasm
