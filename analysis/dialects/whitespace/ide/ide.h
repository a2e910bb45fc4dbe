// The editing features of Whitespace assembly. Each is in a file of its own beside this one.
#pragma once

#include "analysis/dialects/whitespace/flavours/house_style.h"
#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/ide/ide_support.h"

namespace polyasm::whitespace {

class Ide final : public IdeSupport {
 public:
  /// Both belong to the document's frontend, which keeps them up to date.
  Ide(const Modes& modes, const HouseStyle& style) : modes_(modes), style_(style) {}

  std::optional<HoverInfo> describe(const Document& document,
                                    const ClassifiedToken& token) const override;
  std::optional<std::string> expansionOf(const Document& document,
                                         const ClassifiedToken& token) const override;
  void hint(const Document& document, uint32_t line, std::vector<InlayHint>& hints) const override;
  std::vector<Notation> notations() const override;
  Indents indents(const Document& document, std::optional<uint32_t> step) const override;
  const ByteSet& wordBytes() const override;
  void complete(const Document& document, Position start,
                CompletionCollector& items) const override;
  std::optional<SignatureInfo> signatureAt(const Document& document,
                                           Position cursor) const override;
  std::vector<MnemonicGuess> guessMnemonic(const Document& document,
                                           const Diagnostic& diagnostic) const override;
  bool isRunnable(const Document& document) const override;
  std::string_view lineCommentOpener(const Document& document) const override;
  std::optional<TypedInclude> includeAt(const Document& document, Position cursor) const override;
  std::vector<std::string> includeSpellings(const Include& model,
                                            std::string_view name) const override;
  bool mayBeRedefined(const Occurrence& definition) const override;

 private:
  const Modes& modes_;
  const HouseStyle& style_;
};

}  // namespace polyasm::whitespace
