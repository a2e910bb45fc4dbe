#include "analysis/ide/ide_support.h"

#include "analysis/frontend.h"

namespace polyasm {

std::string_view IdeSupport::lineCommentOpener(const Document& document) const {
  return document.frontend().punctuation().comments.front().opener;
}

Indents indentStatements(const Document& document, uint32_t step,
                         bool (*outdented)(const ClassifiedTokens& code)) {
  Indents indents(document.text().lineCount());
  for (uint32_t line = 0; line < indents.size(); ++line) {
    if (line > 0 && !document.lines().at(line - 1).endsUnit()) continue;
    const ClassifiedTokens code = codeOn(document, line);
    indents[line] = !code.empty() && outdented(code) ? 0 : step;
  }
  return indents;
}

}  // namespace polyasm
