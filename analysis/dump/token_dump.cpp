#include "analysis/dump/token_dump.h"

#include <optional>

#include "analysis/document.h"
#include "analysis/frontend.h"

namespace polyasm {

void forEachToken(const Document& document, const std::function<void(const ListedToken&)>& visit) {
  const Frontend& frontend = document.frontend();
  std::optional<Range> range;
  TokenKind kind = 0;
  const auto flush = [&] {
    if (!range) return;
    ListedToken token{range->start, frontend.tokenClasses()[kind].name,
                      document.text().slice(*range)};
    token.attributes = frontend.describeToken(kind, token.text);
    visit(token);
  };

  for (uint32_t line = 0; line < document.text().lineCount(); ++line) {
    for (const Token token : document.text().lexedLine(line).tokens) {
      if (!token.continued() || !range) {
        flush();
        range = Range{{line, token.begin()}};
        kind = token.kind();
      }
      range->end = {line, token.end()};
    }
  }
  flush();
}

}  // namespace polyasm
