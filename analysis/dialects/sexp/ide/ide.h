// ASM's answers to the editing features. The larger ones are in files of their own beside this one.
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
  std::optional<TypedInclude> includeAt(const Document& document, Position cursor) const override;
  std::vector<std::string> includeSpellings(const Include& model,
                                            std::string_view name) const override;
  std::vector<Notation> notations() const override;
  std::optional<std::string> widenRename(std::vector<FileOccurrence>& sites) const override;
  Indents indents(const Document& document, std::optional<uint32_t> step) const override;
};

}  // namespace polyasm::sexp
