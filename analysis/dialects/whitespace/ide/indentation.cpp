#include "analysis/dialects/whitespace/ide/indentation.h"

#include "lexer/dialects/whitespace/lexer.h"
#include "lexer/dialects/whitespace/mnemonics.h"

namespace polyasm::whitespace {
namespace {

constexpr uint32_t kIndent = 4;

bool isOutdented(const ClassifiedTokens& code, const Modes& modes) {
  const bool hasGroupWord = code.size() > 1 && code[0].meaning == Meaning::Keyword;
  const ClassifiedToken& first = code[hasGroupWord ? 1 : 0];
  const bool directive = first.meaning == Meaning::Directive;
  if (const Mnemonic* mnemonic = directive || first.meaning == Meaning::Instruction
                                     ? modes.mnemonicOf(first.text)
                                     : nullptr) {
    return mnemonic->op == Op::Label ||
           (isDirective(mnemonic->op) && operationOf(mnemonic->op).category != Category::TypeNote);
  }
  const bool postfixImport =
      code.size() > 1 && first.is(Kind::String) && code[1].meaning == Meaning::Directive;
  return first.defines(Meaning::Label) || directive || postfixImport;
}

}  // namespace

Indents indentLines(const Document& document, std::optional<uint32_t> step, const Modes& modes) {
  Indents indents(document.text().lineCount());
  for (uint32_t line = 0; line < indents.size(); ++line) {
    const ClassifiedTokens code = codeOn(document, line);
    indents[line] = !code.empty() && isOutdented(code, modes) ? 0 : step.value_or(kIndent);
  }
  return indents;
}

}  // namespace polyasm::whitespace
