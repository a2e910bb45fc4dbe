#pragma once

#include "analysis/dialects/nuvm/signatures.h"
#include "analysis/ide/ide_support.h"

namespace polyasm::nuvm {

class Ide final : public IdeSupport {
 public:
  /// The syntax is the document's, as it changes.
  explicit Ide(const Syntax& syntax) : syntax_(syntax) {}

  std::optional<HoverInfo> describe(const Document& document,
                                    const ClassifiedToken& token) const override;
  const ByteSet& wordBytes() const override;
  void complete(const Document& document, Position start,
                CompletionCollector& items) const override;
  std::optional<SignatureInfo> signatureAt(const Document& document,
                                           Position cursor) const override;
  void hint(const Document& document, uint32_t line, std::vector<InlayHint>& hints) const override;
  std::vector<Notation> notations() const override;
  bool canRename(const NameEntry& defined) const override;
  Indents indents(const Document& document, std::optional<uint32_t> step) const override;

 private:
  const Syntax& syntax_;
};

}  // namespace polyasm::nuvm
