// What the editing features need to know about Monogram.
#pragma once

#include "analysis/ide/ide_support.h"

namespace polyasm::monogram {

class Ide final : public IdeSupport {
 public:
  std::optional<HoverInfo> describe(const Document& document,
                                    const ClassifiedToken& token) const override;
  const ByteSet& wordBytes() const override;
  void complete(const Document& document, Position start,
                CompletionCollector& items) const override;
  std::optional<SignatureInfo> signatureAt(const Document& document,
                                           Position cursor) const override;
  std::vector<Notation> notations() const override;
  std::optional<Construct> constructAt(const Document& document, Position cursor) const override;
  Indents indents(const Document& document, std::optional<uint32_t> step) const override;
};

}  // namespace polyasm::monogram
