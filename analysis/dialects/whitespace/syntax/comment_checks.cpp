#include "analysis/dialects/whitespace/syntax/comment_checks.h"

#include <fmt/core.h>

#include "analysis/diagnostics/wording.h"
#include "lexer/dialects/whitespace/comment_styles.h"

namespace polyasm::whitespace {

void checkComments(Cursor& cursor) {
  const Flavour& flavour = cursor.flavour();
  const auto tokens = cursor.unit.tokens();
  for (const TokenView& comment : tokens) {
    if (!comment.is(Kind::LineComment, Kind::BlockComment) || comment.continued) continue;
    const CommentStyle& style = commentStyleOf(comment.text);
    const bool trails =
        comment.index > 0 && tokens[comment.index - 1].start.line == comment.start.line;
    const Range opener = comment.part(0, style.opener.size());
    if (!flavour.has(style.trait)) {
      Diagnostic& found = cursor.reportUnsupported(
          opener, fmt::format("comments that open with {}", quote(style.opener)));
      if (comment.is(Kind::LineComment) && flavour.has(kSemicolonComments | kHashComments))
        found.suggest(flavour.has(kSemicolonComments) ? ";" : "#");
    } else if (trails && flavour.has(kOnlyWholeLineComments)) {
      cursor.reportUnsupported(opener, "comments after an instruction");
    }
  }
}

}  // namespace polyasm::whitespace
