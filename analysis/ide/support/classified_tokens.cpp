#include "analysis/ide/support/classified_tokens.h"

#include <algorithm>
#include "analysis/document.h"
#include "analysis/frontend.h"

namespace polyasm {
namespace {

ClassifiedTokens codeBefore(const Document& document, uint32_t firstLine, Position end) {
  ClassifiedTokens code;
  for (uint32_t line = firstLine; line <= end.line; ++line) {
    for (const ClassifiedToken& token : tokensOn(document, line)) {
      if (!token.comment && token.range.end <= end) code.push_back(token);
    }
  }
  return code;
}

}  // namespace

ClassifiedTokens tokensOn(const Document& document, uint32_t line) {
  const LexedLine lexed = document.text().lexedLine(line);
  const auto styles = document.lines().stylesOf(line);
  const auto classes = document.frontend().tokenClasses();
  ClassifiedTokens tokens;
  for (const Token token : lexed.tokens) {
    tokens.push_back({lexed.textOf(token),
                      {{line, token.begin()}, {line, token.end()}},
                      token.kind(),
                      styles[tokens.size()],
                      classes[token.kind()].name == "comment",
                      token.continued()});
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
    if (token.range.start <= cursor && cursor <= token.range.end) found = token;
  }
  return found;
}

std::string_view lineEndOf(const Document& document) {
  const std::string_view first = document.text().lexedLine(0).terminator;
  return first.empty() ? "\n" : first;
}

}  // namespace polyasm
