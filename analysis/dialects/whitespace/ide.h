#pragma once

#include "analysis/dialects/whitespace/house_style.h"
#include "analysis/dialects/whitespace/modes.h"
#include "analysis/ide/ide_support.h"

namespace polyasm::whitespace {

class Advice final : public Advisor {
 public:
  /// Both are the document's, as they change.
  Advice(const Modes& modes, const HouseStyle& style) : modes_(modes), style_(style) {}

  // help.cpp
  std::optional<Help> describe(const Document& document, const Spot& spot) const override;
  void hint(const Document& document, uint32_t line, std::vector<InlayHint>& hints) const override;
  std::vector<Notation> notations() const override;
  Indents indents(const Document& document, std::optional<uint32_t> step) const override;

  // completion.cpp
  const ByteSet& wordBytes() const override;
  void offer(const Document& document, Position start, Offers& offers) const override;
  std::optional<CallShape> callAt(const Document& document, Position cursor) const override;

 private:
  /// What follows the operation's mnemonic in this flavour.
  std::vector<std::string> operandsOf(Op op) const;
  void offerMnemonics(Offers& offers) const;
  void offerLabels(const Document& document, Position start, Offers& offers) const;

  const Modes& modes_;
  const HouseStyle& style_;
};

}  // namespace polyasm::whitespace
