#include "analysis/dialects/whitespace/ide/inlay_hints.h"

#include <algorithm>

#include "analysis/dialects/whitespace/ide/numbers.h"
#include "lexer/dialects/whitespace/lexer.h"
#include "lexer/dialects/whitespace/mnemonics.h"

namespace polyasm::whitespace {
namespace {

bool means(const ClassifiedToken& token, Op op, const Modes& modes) {
  return token.meaning == Meaning::Instruction && modes.mnemonicOf(token.text)->op == op;
}

/// The code of a line without its delimiters, and then the first token of code on the lines below.
ClassifiedTokens codeAndSequel(const Document& document, uint32_t line) {
  constexpr uint32_t kMostLinesAhead = 3;
  ClassifiedTokens code = codeOn(document, line);
  const size_t own = code.size();
  for (uint32_t next = line + 1;
       own > 0 && code.size() == own &&
       next < std::min(line + 1 + kMostLinesAhead, document.text().lineCount());
       ++next) {
    const ClassifiedTokens below = codeOn(document, next);
    if (!below.empty()) code.push_back(below[0]);
  }
  std::erase_if(code, [](const ClassifiedToken& token) { return token.is(Kind::Delimiter); });
  return code;
}

}  // namespace

void addCharacterHints(const Document& document, uint32_t line, const Modes& modes,
                       std::vector<InlayHint>& hints) {
  const ClassifiedTokens code = codeAndSequel(document, line);
  for (size_t at = 0; at < code.size() && code[at].start.line == line; ++at) {
    if (code[at].meaning != Meaning::Number) continue;
    const Mnemonic* before = at > 0 && code[at - 1].meaning == Meaning::Instruction
                                 ? modes.mnemonicOf(code[at - 1].text)
                                 : nullptr;
    const bool operand =
        before != nullptr && (before->takes == Takes::Number ||
                              (!modes.pushesBare && (takesOptionalNumbers(before->takes) ||
                                                     before->withNumber != before->op)) ||
                              code[at - 1].end() == code[at].start);
    const bool pushed = !operand || before->op == Op::Push;
    const bool printed = pushed ? at + 1 < code.size() && means(code[at + 1], Op::Printc, modes)
                                : before->op == Op::Printc;
    const auto character =
        printed ? characterOf(readInteger(code[at].text, modes.flavour->traits)) : std::nullopt;
    if (character) hints.push_back({code[at].end(), *character, HintKind::Character});
  }
}

}  // namespace polyasm::whitespace
