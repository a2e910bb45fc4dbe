#include "analysis/dialects/nuvm/detection.h"

#include "analysis/dialects/common/syntax/code_sample.h"
#include "lexer/dialects/nuvm/lexer.h"
#include "lexer/support/ascii.h"

namespace polyasm::nuvm {

ContentEvidence detect(std::string_view extension, CodeSample& sample) {
  static constexpr int kWords = 4;
  if (extension == ".bak") return ContentEvidence::None;
  int matched = 0;
  sample.forEachLine(
      Lexer(), [](Token token) { return token.is(Kind::Comment); },
      [&](const LexedLine& line) {
        for (const Token token : line.tokens) {
          const std::string_view word = line.textOf(token);
          if (!(matched == 0 ? word == ".version" : kDigits.spans(word))) return false;
          if (++matched == kWords) return false;
        }
        return true;
      });
  return matched == kWords ? ContentEvidence::For : ContentEvidence::None;
}

}  // namespace polyasm::nuvm
