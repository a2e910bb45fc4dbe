#include "analysis/ide/support/classified_tokens.h"

#include "analysis/document.h"

namespace polyasm {
namespace {

ClassifiedTokens codeBefore(const Document& document, uint32_t firstLine, Position end) {
  ClassifiedTokens code;
  for (uint32_t line = firstLine; line <= end.line; ++line) {
    for (const ClassifiedToken& token : tokensOn(document, line)) {
      if (!token.isComment() && token.end() <= end) code.push_back(token);
    }
  }
  return code;
}

}  // namespace

ClassifiedTokens tokensOn(const Document& document, uint32_t line) {
  const LexedLine lexed = document.text().lexedLine(line);
  const auto classifications = document.lines().classificationsOf(line);
  ClassifiedTokens tokens;
  tokens.reserve(lexed.tokens.size());
  for (TokenIndex index = 0; index < lexed.tokens.size(); ++index) {
    tokens.push_back({TokenView::of(lexed, lexed.tokens[index], index),
                      classifications[index].meaning, classifications[index].access});
  }
  return tokens;
}

ClassifiedTokens codeOn(const Document& document, uint32_t line) {
  return codeBefore(document, line, {line, ~0U});
}

ClassifiedTokens codeOnLineBefore(const Document& document, Position end) {
  return codeBefore(document, end.line, end);
}

ClassifiedTokens codeInUnitBefore(const Document& document, Position end) {
  return codeBefore(document, document.lines().unitStart(end.line), end);
}

std::optional<ClassifiedToken> tokenAt(const Document& document, Position cursor) {
  cursor = document.text().clamp(cursor);
  std::optional<ClassifiedToken> found;
  for (const ClassifiedToken& token : tokensOn(document, cursor.line)) {
    if (token.start <= cursor && cursor <= token.end()) found = token;
  }
  return found;
}

bool lastTokenContinues(const Document& document, uint32_t line) {
  while (++line < document.text().lineCount()) {
    const auto tokens = document.text().lexedLine(line).tokens;
    if (!tokens.empty()) return tokens[0].continued();
  }
  return false;
}

std::string_view lineEndOf(const Document& document) {
  const std::string_view first = document.text().lexedLine(0).terminator;
  return first.empty() ? "\n" : first;
}

}  // namespace polyasm
