#pragma once

#include "analysis/dialects/whitespace/house_style.h"
#include "analysis/dialects/whitespace/modes.h"
#include "analysis/ide/ide_support.h"

namespace polyasm::whitespace {

class Ide final : public IdeSupport {
 public:
  /// Both are the document's, as they change.
  Ide(const Modes& modes, const HouseStyle& style) : modes_(modes), style_(style) {}

  // help.cpp
  std::optional<HoverInfo> describe(const Document& document,
                                    const ClassifiedToken& token) const override;
  void hint(const Document& document, uint32_t line, std::vector<InlayHint>& hints) const override;
  std::vector<Notation> notations() const override;
  Indents indents(const Document& document, std::optional<uint32_t> step) const override;

  // completion.cpp
  const ByteSet& wordBytes() const override;
  void complete(const Document& document, Position start,
                CompletionCollector& items) const override;
  std::optional<SignatureInfo> signatureAt(const Document& document,
                                           Position cursor) const override;

 private:
  /// What follows the operation's mnemonic in this flavour.
  std::vector<std::string> operandsOf(Op op) const;
  void completeMnemonics(CompletionCollector& items) const;
  void completeLabels(const Document& document, Position start, CompletionCollector& items) const;

  const Modes& modes_;
  const HouseStyle& style_;
};

}  // namespace polyasm::whitespace
