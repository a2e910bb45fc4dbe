// The ways to write a comment in Whitespace assembly.
#pragma once

#include <array>
#include <cassert>
#include <cstddef>
#include <string_view>

#include "lexer/dialects/whitespace/flavours.h"

namespace polyasm::whitespace {

struct CommentStyle {
  /// The trait of the flavours that have this style.
  Trait trait;
  std::string_view opener;
  /// Empty if the comment ends with its line.
  std::string_view closer;

  bool isBlock() const { return !closer.empty(); }
};

inline constexpr auto kCommentStyles = std::to_array<CommentStyle>({
    {kSemicolonComments, ";"},
    {kHashComments, "#"},
    {kSlashComments, "//"},
    {kDashComments, "--"},
    {kStarComments, "/*", "*/"},
    {kNestedComments, "{-", "-}"},
});

/// The index in `kCommentStyles` for a text that starts with a comment's opener.
inline size_t commentStyleIndex(std::string_view comment) {
  size_t index = 0;
  while (index + 1 < kCommentStyles.size() && !comment.starts_with(kCommentStyles[index].opener))
    ++index;
  assert(comment.starts_with(kCommentStyles[index].opener));
  return index;
}

inline const CommentStyle& commentStyleOf(std::string_view comment) {
  return kCommentStyles[commentStyleIndex(comment)];
}

}  // namespace polyasm::whitespace
