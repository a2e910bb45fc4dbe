#include "analysis/dialects/dauug36/ide.h"

#include "lexer/dialects/dauug36/number.h"

namespace polyasm::dauug36 {
namespace {

constexpr uint32_t kIndent = 4;

bool isHeading(const Spots& code) {
  return code[0].style == Style::ScopeDefinition || code[0].style == Style::LabelDefinition;
}

class Advice final : public Advisor {
 public:
  std::optional<Help> describe(const Document& document, const Spot& spot) const override {
    return describeSpot(document, spot);
  }
  const ByteSet& wordBytes() const override { return kWordCharacters; }
  void offer(const Document& document, Position start, Offers& offers) const override {
    offerAt(document, start, offers);
  }
  std::optional<CallShape> callAt(const Document& document, Position cursor) const override {
    return statementAt(document, cursor);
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

const Advisor& advisor() {
  static const Advice kAdvice;
  return kAdvice;
}

}  // namespace polyasm::dauug36
