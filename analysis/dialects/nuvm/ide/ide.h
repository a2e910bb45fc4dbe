// What the editing features need to know about nuvm: hover, completion, signatures, inlay hints and
// indentation.
#pragma once

#include "analysis/dialects/nuvm/syntax/signatures.h"
#include "analysis/ide/ide_support.h"

namespace polyasm::nuvm {

class Ide final : public IdeSupport {
 public:
  /// `version` belongs to the frontend, which changes it as the document is edited.
  explicit Ide(const SyntaxVersion& version) : version_(version) {}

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
  const SyntaxVersion& version_;
};

}  // namespace polyasm::nuvm
