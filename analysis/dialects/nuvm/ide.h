#pragma once

#include "analysis/dialects/nuvm/signatures.h"
#include "analysis/ide/ide_support.h"

namespace polyasm::nuvm {

class Advice final : public Advisor {
 public:
  /// The syntax is the document's, as it changes.
  explicit Advice(const Syntax& syntax) : syntax_(syntax) {}

  std::optional<Help> describe(const Document& document, const Spot& spot) const override;
  const ByteSet& wordBytes() const override;
  void offer(const Document& document, Position start, Offers& offers) const override;
  std::optional<CallShape> callAt(const Document& document, Position cursor) const override;
  void hint(const Document& document, uint32_t line, std::vector<InlayHint>& hints) const override;
  std::vector<Notation> notations() const override;
  bool canRename(const Symbol& defined) const override;
  Indents indents(const Document& document, std::optional<uint32_t> step) const override;

 private:
  const Syntax& syntax_;
};

}  // namespace polyasm::nuvm
