#include "analysis/dialects/dauug36/ide/ide.h"

#include "analysis/dialects/dauug36/ide/comment_out.h"
#include "analysis/dialects/dauug36/ide/completion.h"
#include "analysis/dialects/dauug36/ide/fixes.h"
#include "analysis/dialects/dauug36/ide/hover.h"
#include "analysis/dialects/dauug36/ide/notations.h"
#include "analysis/dialects/dauug36/ide/shifts.h"
#include "analysis/dialects/dauug36/ide/signature_help.h"
#include "analysis/dialects/dauug36/ide/statement_tokens.h"
#include "lexer/dialects/dauug36/number.h"

namespace polyasm::dauug36 {
namespace {

constexpr uint32_t kIndent = 4;

bool isHeading(const ClassifiedTokens& code) { return startsHeading(code[0]); }

class Ide final : public IdeSupport {
 public:
  std::optional<HoverInfo> describe(const Document& document,
                                    const ClassifiedToken& token) const override {
    return describeCode(document, token);
  }
  const ByteSet& wordBytes() const override { return kWordCharacters; }
  void complete(const Document& document, Position start,
                CompletionCollector& items) const override {
    completeAt(document, start, items);
  }
  std::optional<SignatureInfo> signatureAt(const Document& document,
                                           Position cursor) const override {
    return signatureOfStatement(document, cursor);
  }
  void hint(const Document& document, uint32_t line, std::vector<InlayHint>& hints) const override {
    hintShifts(document, line, hints);
  }
  std::vector<Notation> notations() const override { return integerNotations(); }
  void addFixes(const Document& document, Diagnostic& diagnostic) const override {
    addNameFixes(document, diagnostic);
  }
  std::optional<Fix> commentOut(const Document& document, Range range) const override {
    return encloseInComment(document, range);
  }
  Indents indents(const Document& document, std::optional<uint32_t> step) const override {
    return indentStatements(document, step.value_or(kIndent), isHeading);
  }
};

}  // namespace

const IdeSupport& ide() {
  static const Ide kIde;
  return kIde;
}

}  // namespace polyasm::dauug36
