#pragma once

#include "analysis/ide/ide_support.h"

namespace polyasm::sexp {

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

  // members.cpp
  std::optional<std::string> widenRename(std::vector<FileOccurrence>& sites) const override;

  // indentation.cpp
  Indents indents(const Document& document, std::optional<uint32_t> step) const override;
};

}  // namespace polyasm::sexp
