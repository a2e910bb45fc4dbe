#include "analysis/ide/support/doc_comment.h"

#include <algorithm>

#include "analysis/diagnostics/ignore_directive.h"
#include "analysis/frontend.h"
#include "analysis/ide/support/classified_tokens.h"
#include "lexer/support/ascii.h"

namespace polyasm {
namespace {

constexpr size_t kMostCommentBytes = 2000;
constexpr uint32_t kMostCommentLines = 20;
constexpr std::string_view kBlankBytes = " \t";
/// Tells the operating system how to run a script, and documents nothing.
constexpr std::string_view kShebang = "#!";

std::string_view withoutLeading(std::string_view text, std::string_view bytes) {
  return text.substr(ByteSet(bytes).skip(text));
}

std::string_view withoutTrailing(std::string_view text, std::string_view bytes) {
  return text.substr(0, text.find_last_not_of(bytes) + 1);
}

/// The words of one line's piece of a comment. Marks are often drawn out, as in `;;;` or `/** **/`.
std::string_view wordsOf(const ClassifiedToken& piece, bool endsComment,
                         std::span<const CommentMarks> styles) {
  std::string_view text = withoutLeading(piece.text, kBlankBytes);
  // A later line does not show how its comment was opened, so any block style may apply.
  const auto applies = [&](const CommentMarks& marks) {
    return piece.continued ? !marks.closer.empty() : piece.text.starts_with(marks.opener);
  };
  for (const CommentMarks& marks : styles) {
    if (!applies(marks) || !endsComment || marks.closer.empty() || !text.ends_with(marks.closer))
      continue;
    text.remove_suffix(marks.closer.size());
    if (marks.closer.size() > 1) text = withoutTrailing(text, marks.closer.substr(0, 1));
    break;
  }
  for (const CommentMarks& marks : styles) {
    if (applies(marks))
      text = withoutLeading(text, piece.continued ? marks.continuation : marks.opener);
  }
  return withoutTrailing(withoutLeading(text, kBlankBytes), kBlankBytes);
}

void appendComments(const Document& document, uint32_t line, size_t firstToken, std::string& text) {
  const ClassifiedTokens tokens = tokensOn(document, line);
  for (const ClassifiedToken& token : std::span(tokens).subspan(firstToken)) {
    if (!token.isComment()) continue;
    const bool endsComment = &token != &tokens.back() || !lastTokenContinues(document, line);
    const std::string_view words =
        wordsOf(token, endsComment, document.frontend().punctuation().comments);
    if (!words.empty() && !words.starts_with(kDirectiveMarker))
      text.append(text.empty() ? "" : "\n").append(words);
  }
}

bool isCommentLine(const Document& document, uint32_t line) {
  const ClassifiedTokens tokens = tokensOn(document, line);
  return !tokens.empty() && std::ranges::all_of(tokens, &ClassifiedToken::isComment) &&
         !tokens[0].text.starts_with(kShebang);
}

}  // namespace

std::string shortened(std::string text, size_t mostBytes) {
  if (text.size() <= mostBytes) return text;
  text.resize(byteColumn(text, static_cast<uint32_t>(mostBytes), ColumnUnit::Utf8));
  return text + "...";
}

std::string commentOn(const Document& document, uint32_t line) {
  std::string text;
  appendComments(document, line, 0, text);
  return text;
}

std::string commentBeside(const Document& owner, Position definition) {
  const uint32_t line = definition.line;
  const ClassifiedToken token = tokenAt(owner, definition).value();
  std::string text;
  appendComments(owner, line, token.index, text);
  // The comments above a parameter are about its function.
  if (text.empty() && token.meaning != Meaning::Parameter) {
    uint32_t first = line;
    while (first > 0 && line - first < kMostCommentLines && isCommentLine(owner, first - 1))
      --first;
    for (; first < line; ++first) appendComments(owner, first, 0, text);
  }
  return shortened(std::move(text), kMostCommentBytes);
}

std::string commentBeside(const FileOccurrence& definition) {
  const Document& owner = *definition.document;
  return commentBeside(owner, owner.rangeOf(*definition.occurrence).start);
}

}  // namespace polyasm
