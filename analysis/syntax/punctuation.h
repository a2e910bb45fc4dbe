// What shared code needs to know about a dialect's punctuation. The dialect gives it as data.
#pragma once

#include <span>
#include <string_view>

namespace polyasm {

struct CommentMarks {
  std::string_view opener;
  /// Empty for a comment that ends with its line.
  std::string_view closer;
  /// What custom puts at the start of a block comment's later lines, such as `*`.
  std::string_view continuation;
};

/// A member is empty where the dialect has no such thing.
struct Punctuation {
  std::span<const CommentMarks> comments;
  /// Stands between a scope and one of its names, like `::`.
  std::string_view qualifier;
  /// Follows a label at its definition, like `:`.
  std::string_view labelSuffix;
  /// Starts a closer that has several tokens, like the `</` of an end tag.
  std::string_view endTagOpener;
};

}  // namespace polyasm
