#include "analysis/flow/statement_text.h"

#include <algorithm>

#include "analysis/ide/support/classified_tokens.h"

namespace polyasm {
namespace {

/// How many of a line's tokens start before the column.
size_t countBefore(std::span<const Token> tokens, uint32_t column) {
  const auto isBefore = [&](Token token) { return token.begin() < column; };
  return std::partition_point(tokens.begin(), tokens.end(), isBefore) - tokens.begin();
}

}  // namespace

StatementText::StatementText(const Document& document, std::optional<TokenKind> separator)
    : document_(document), classes_(document.frontend().tokenClasses()), separator_(separator) {}

bool StatementText::isCode(Token token) const {
  return token.kind() != separator_ && !isComment(classes_[token.kind()].meaning);
}

std::optional<Position> StatementText::codeAfter(Position position) const {
  for (; position.line < document_.text().lineCount(); position = {position.line + 1, 0}) {
    const auto tokens = document_.text().lexedLine(position.line).tokens;
    for (const Token token : tokens.subspan(countBefore(tokens, position.column))) {
      if (isCode(token)) return Position{position.line, token.begin()};
    }
  }
  return std::nullopt;
}

Range StatementText::whole(Range start) {
  if (!unit_ || start.start.line > unit_->lastLine()) {
    unit_ = std::make_unique<ReparsedUnit>(document_.text(), document_.frontend(),
                                           document_.lines(), document_.names(), start.start.line);
    statements_ = unit_->tree().roots();
  }
  while (!statements_.empty() && statements_.front().range.end <= start.start) statements_.take();
  if (statements_.empty() || statements_.front().range.start != start.start) return start;
  return {start.start, std::max(start.end, statements_.front().range.end)};
}

Range StatementText::removalOf(Range statements) const {
  const SourceText& text = document_.text();
  const auto [start, end] = statements;
  auto before = text.lexedLine(start.line).tokens;
  before = before.first(countBefore(before, start.column));
  auto after = text.lexedLine(end.line).tokens;
  after = after.subspan(countBefore(after, end.column));

  if (!before.empty()) {
    if (before.size() > 1 && before.back().kind() == separator_)
      before = before.first(before.size() - 1);
    return {{start.line, before.back().end()}, end};
  }
  if (std::ranges::none_of(after, [&](Token token) { return isCode(token); }) &&
      !lastTokenContinues(document_, end.line))
    return {{start.line, 0}, text.clamp({end.line + 1, 0})};
  if (after.size() > 1 && after.front().kind() == separator_) after = after.subspan(1);
  return {start, after.empty() ? end : Position{end.line, after.front().begin()}};
}

}  // namespace polyasm
