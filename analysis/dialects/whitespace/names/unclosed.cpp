#include "analysis/dialects/whitespace/names/unclosed.h"

#include <fmt/core.h>

#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/common/names/swallowed_names.h"
#include "analysis/dialects/whitespace/names/payloads.h"
#include "lexer/dialects/whitespace/comment_styles.h"
#include "lexer/dialects/whitespace/lexer.h"

namespace polyasm::whitespace {
namespace {

/// Goes outwards from the branch that the text ends in.
void checkConditionals(const Document& document, std::vector<Diagnostic>& found) {
  const NameIndex& names = document.names();
  NameId branch = document.lines().stateBefore(document.text().lineCount()).as<BindState>().branch;
  for (; branch != NameId::None; branch = ownerOf(names[branch].key())) {
    // What an else opened is no conditional of its own, or has a message already.
    if (!names[branch].isIn(Space::Conditional)) continue;
    const Range keyword = document.rangeOf(names[names[branch].first(Role::Marker)]);
    const bool likeC = document.text().slice(keyword).starts_with('@');
    found.push_back({keyword, Severity::Error, Code::UnclosedBlock,
                     fmt::format("this conditional is never closed; end it with {}",
                                 quote(likeC ? "@endif" : "endoption"))});
  }
}

}  // namespace

std::optional<Diagnostic> unclosedComment(const Document& document) {
  const SourceText& text = document.text();
  if (!isInComment(text.lexedLine(text.lineCount() - 1).endState)) return std::nullopt;
  const Position opening = lastOpening(text);
  const CommentStyle& style = commentStyleOf(text.line(opening.line).substr(opening.column));
  const Position lineEnd = text.clamp({opening.line, ~0U});
  const std::string closer(style.closer);
  return Diagnostic{
      {opening, {opening.line, opening.column + 2}},
      Severity::Error,
      Code::UnclosedComment,
      fmt::format("this comment is never closed; end it with {}", quote(closer)),
      {},
      {{"Close the comment at the end of its line", {{{lineEnd, lineEnd}, " " + closer}}}}};
}

void checkUnclosed(const Document& document, std::vector<Diagnostic>& found) {
  std::optional<Diagnostic> comment = unclosedComment(document);
  // A comment may have swallowed the end of a conditional.
  if (!comment) return checkConditionals(document, found);
  dropSwallowedNames(document, comment->range.start, found);
  found.push_back(std::move(*comment));
}

}  // namespace polyasm::whitespace
