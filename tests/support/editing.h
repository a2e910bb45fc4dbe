// One check for each editing feature. `‸` is the cursor, and `⟦…⟧` what is expected.
#pragma once

#include <initializer_list>
#include <string_view>
#include "tests/support/reading.h"

namespace polyasm::test {

using Words = std::initializer_list<std::string_view>;

struct Editing : Reading {
  /// A range's label, if it has one, is its access: `read`, `write` or `neither`.
  void expectReferences(std::string_view marked) const;
  void expectRename(std::string_view marked, std::string_view name, std::string_view result) const;
  void expectRefusal(std::string_view marked, std::string_view name, std::string_view reason) const;
  /// With no words, there is no hover.
  void expectHover(std::string_view marked, Words words) const;
  /// The first offers are `first`, in order. A marked range is what they replace.
  void expectCompletions(std::string_view marked, Words first, Words absent = {}) const;
  /// `shown` has the active parameter in `⟦…⟧`.
  void expectSignature(std::string_view marked, std::string_view shown) const;
  /// Some quick fix for a diagnostic at the cursor gives this text.
  void expectFix(std::string_view marked, std::string_view result) const;
  /// Some refactoring at the cursor, or of the marked range, gives this text.
  void expectRefactoring(std::string_view marked, std::string_view result) const;
  /// `shown` is as `outer(inner other) last`.
  void expectOutline(std::string_view text, std::string_view shown) const;
  /// The folds are the lines of the marked ranges, with the label `comment` for that kind.
  void expectFolds(std::string_view marked) const;
  /// The marked ranges are among the steps from the cursor.
  void expectSelections(std::string_view marked) const;
  /// Each list is as `name×calls name×calls`.
  void expectCalls(std::string_view marked, std::string_view incoming,
                   std::string_view outgoing) const;
  /// The hints are the empty marked ranges, as in `⟦= 255¦⟧`.
  void expectHints(std::string_view marked) const;
  void expectFormatted(std::string_view text, std::string_view result) const;
};

}  // namespace polyasm::test
