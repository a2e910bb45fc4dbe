#include "analysis/ide/folding_ranges.h"

#include <algorithm>
#include <optional>

#include "analysis/document.h"
#include "analysis/ide/document_symbols.h"
#include "analysis/ide/support/doc_comment.h"
#include "lexer/support/ascii.h"

namespace polyasm {
namespace {

enum class RegionMark : uint8_t { None, Start, End };

/// The line must hold only comments. Editors' own grammars know `#region`, so a `#` may come first.
RegionMark regionMarkOn(const Document& document, uint32_t line) {
  const std::string_view text = document.text().line(line);
  if (text.find("egion") == std::string_view::npos && text.find("EGION") == std::string_view::npos)
    return RegionMark::None;
  const std::string words = commentOn(document, line);
  const size_t start = words.starts_with('#') ? 1 : 0;
  const std::string word = words.substr(start, kLetters.skip(words, start) - start);
  if (equalsIgnoringCase(word, "region")) return RegionMark::Start;
  return equalsIgnoringCase(word, "endregion") ? RegionMark::End : RegionMark::None;
}

/// Folds each block comment, each run of lines that hold only comments, and each region.
void addCommentFolds(const Document& document, std::vector<Fold>& folds) {
  const auto isCommentToken = [](Classification each) { return isComment(each.meaning); };
  std::vector<uint32_t> openRegions;
  std::optional<Fold> run;
  const auto endRun = [&] {
    if (run && run->lastLine > run->firstLine) folds.push_back(*run);
    run.reset();
  };
  for (uint32_t line = 0; line < document.text().lineCount(); ++line) {
    const auto tokens = document.lines().classificationsOf(line);
    if (tokens.empty()) continue;
    const bool endsInComment = isCommentToken(tokens.back());
    const bool onlyComments = endsInComment && std::ranges::all_of(tokens, isCommentToken);
    const bool inBlock = isCommentToken(tokens.front()) &&
                         document.text().lexedLine(line).tokens.front().continued();
    const RegionMark mark =
        onlyComments && !inBlock ? regionMarkOn(document, line) : RegionMark::None;
    if (mark == RegionMark::Start) openRegions.push_back(line);
    if (mark == RegionMark::End && !openRegions.empty()) {
      folds.push_back({openRegions.back(), line, FoldKind::Region});
      openRegions.pop_back();
      endRun();
      continue;
    }
    const bool continues = run && mark == RegionMark::None && isCommentToken(tokens.front()) &&
                           ((run->lastLine + 1 == line && endsInComment) || inBlock);
    if (continues) run->lastLine = line;
    if (continues && endsInComment) continue;
    endRun();
    if (onlyComments) run = Fold{line, line, FoldKind::Comment};
  }
  endRun();
}

}  // namespace

std::string_view nameOf(FoldKind kind) {
  if (kind == FoldKind::Code) return {};
  return kind == FoldKind::Comment ? "comment" : "region";
}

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
  std::ranges::stable_sort(std::span(all).subspan(code), {}, &Fold::firstLine);
  mergeFrom(code);

  // Of the folds from one line, the longest fold of code wins. Those come before any of comments.
  // A region starts on a line without code, and wins over the comments that start there.
  size_t kept = 0;
  for (const Fold& fold : all) {
    if (kept == 0 || all[kept - 1].firstLine != fold.firstLine) {
      all[kept++] = fold;
    } else if (fold.kind == FoldKind::Region) {
      all[kept - 1] = fold;
    } else if (fold.kind == FoldKind::Code) {
      all[kept - 1].lastLine = std::max(all[kept - 1].lastLine, fold.lastLine);
    }
  }
  all.resize(kept);
  return all;
}

}  // namespace polyasm
