// One check for each feature, so that a test is just marked source text.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/document.h"

namespace polyasm::test {

/// Reads texts in one dialect: `constexpr Reading kNuvm{"nuvm"};`
struct Reading {
  std::string_view dialect;
  std::string_view flavour;

  /// An analysed document.
  std::unique_ptr<Document> open(std::string_view text) const;

  /// The errors and warnings are exactly the marked ones, as in `⟦error bad-digit¦9⟧`. Hints count
  /// too if any is marked. Ranges labelled `related` are exactly the related places, if any is.
  void expect(std::string_view marked) const;
  /// As `expect`, and hints always count.
  void expectWithHints(std::string_view marked) const;
  /// Every cursor leads to the marked range, or nowhere if there is none.
  void expectDefinition(std::string_view marked) const;
  /// Some message holds `words`.
  void expectMessage(std::string_view text, std::string_view words) const;
  /// Each marked range is one semantic token, classified as its label says:
  /// `⟦LabelDefinition¦loop⟧`.
  void expectMeanings(std::string_view marked) const;

  /// The tokens as `kind:text`, with `=value` where there is one, between spaces.
  std::string tokens(std::string_view text) const;
  /// The tree below the root as `(kind name=value children...)`.
  std::string tree(std::string_view text) const;
};

/// Severity, code, range, message and related places, on one line.
std::string show(const Diagnostic& diagnostic);

/// Whether `document` has a diagnostic of this severity or a graver one.
bool draws(const Document& document, Severity severity);

}  // namespace polyasm::test
