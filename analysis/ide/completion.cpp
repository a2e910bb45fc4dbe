#include "analysis/ide/completion.h"

#include <algorithm>
#include <utility>
#include "analysis/document.h"
#include "analysis/frontend.h"
#include "analysis/ide/ide_support.h"
#include "analysis/ide/support/doc_comment.h"
#include "lexer/support/unicode.h"

namespace polyasm {
namespace {

bool takesNoWord(const Document& document, Position cursor) {
  if (cursor.column == 0) {
    const auto first = tokenAt(document, cursor);
    return first && first->continued;
  }
  const ClassifiedToken before =
      tokenAt(document, {cursor.line, cursor.column - 1}).value_or(ClassifiedToken());
  if (before.text.empty() || before.end() < cursor) return false;
  const bool isNewName = before.access == Access::Definition &&
                         wordAround(document, cursor).start < cursor &&
                         document.occurrenceAt(before.start) != nullptr;
  return isNewName || before.isComment() || before.meaning == Meaning::Number ||
         before.meaning == Meaning::String || before.meaning == Meaning::Regex;
}

/// Reading a comment takes all the tokens of its line, so the names on a huge line go without.
std::string shortCommentBeside(const FileOccurrence& definition) {
  constexpr size_t kLongestLine = 1000;
  const Document& owner = *definition.document;
  const uint32_t line = owner.rangeOf(*definition.occurrence).start.line;
  const bool isHuge = owner.text().line(line).size() > kLongestLine ||
                      (line > 0 && owner.text().line(line - 1).size() > kLongestLine);
  return isHuge ? "" : commentBeside(definition);
}

}  // namespace

Range wordAround(const Document& document, Position position) {
  const std::string_view line = document.text().line(position.line);
  const ByteSet& bytes = document.frontend().ide().wordBytes();
  const auto inWord = [&](size_t at) { return bytes.contains(line[at]) || !isAscii(line[at]); };
  Range word{position, position};
  while (word.start.column > 0 && inWord(word.start.column - 1)) --word.start.column;
  while (word.end.column < line.size() && inWord(word.end.column)) ++word.end.column;
  if (position.line == 0 && word.start.column == 0 && line.starts_with(kByteOrderMark))
    word.start.column = std::min<uint32_t>(kByteOrderMark.size(), position.column);
  return word;
}

bool invitesCompletion(const Document& document, Position cursor) {
  const std::string_view qualifier = document.frontend().punctuation().qualifier;
  const std::string_view before = document.text().line(cursor.line).substr(0, cursor.column);
  return wordAround(document, cursor).start < cursor ||
         (!qualifier.empty() && before.ends_with(qualifier));
}

Completions completions(const Document& document, Position cursor) {
  cursor = document.text().clamp(cursor);
  if (takesNoWord(document, cursor)) return {{cursor, cursor}};
  const Range word = wordAround(document, cursor);
  const std::string typed = document.text().slice({word.start, cursor});
  CompletionCollector items(typed, kMaxCompletions + 1);
  document.frontend().ide().complete(document, word.start, items);
  Completions found{word, std::move(items).ranked()};
  found.isIncomplete = found.items.size() > kMaxCompletions;
  if (found.isIncomplete) found.items.resize(kMaxCompletions);
  for (CompletionItem& item : found.items) {
    if (item.definition) item.documentation = shortCommentBeside(item.definition);
  }
  return found;
}

}  // namespace polyasm
