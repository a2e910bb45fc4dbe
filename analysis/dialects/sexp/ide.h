#pragma once

#include "analysis/ide/ide_support.h"

namespace polyasm::sexp {

class Advice final : public Advisor {
 public:
  std::optional<Help> describe(const Document& document, const Spot& spot) const override;
  const ByteSet& wordBytes() const override;
  void offer(const Document& document, Position start, Offers& offers) const override;
  std::optional<CallShape> callAt(const Document& document, Position cursor) const override;
  std::vector<Notation> notations() const override;

  // members.cpp
  std::optional<std::string> widenRename(std::vector<Site>& sites) const override;

  // indentation.cpp
  Indents indents(const Document& document, std::optional<uint32_t> step) const override;
};

}  // namespace polyasm::sexp
