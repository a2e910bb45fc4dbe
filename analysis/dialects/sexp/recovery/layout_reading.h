// Reads brackets, and adds up how much the indentation of the lines disagrees with them.
#pragma once

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "analysis/syntax/token_view.h"

namespace polyasm::sexp {

/// It can be copied at any token, to try out a change there.
class LayoutReading {
 public:
  explicit LayoutReading(std::span<const TokenView> code);

  /// The index of the next token.
  size_t next() const { return next_; }
  size_t depth() const { return levels_.size() - 1; }
  /// The opener of an open bracket, where 0 is the innermost.
  const TokenView& opener(size_t outwards) const;
  /// How much the lines so far disagree with their brackets. 0 for code in any usual style.
  int disagreement() const { return disagreement_; }
  /// Whether every closer so far has matched the innermost open bracket.
  bool closersMatch() const { return closersMatch_; }

  void read();
  // Each of these makes a change before the next token, and moves the rest of its line to suit.
  void addOpener(char bracket);
  void addCloser();
  void dropNext();

 private:
  /// Columns this far apart are taken to be the same, which at worst overlooks a disagreement.
  static constexpr size_t kColumns = 128;

  /// An open bracket, or the top level.
  struct Level {
    /// The index of the opener, or of the token before which it was added.
    size_t token = 0;
    char bracket = '\0';
    uint32_t column = 0;
    /// The indentation of the opener's line.
    uint32_t indent = 0;
    /// Its items may stand to its left, because it ends its line or is a `lambda` or a `scope`.
    bool hangs = false;
    /// The column of the last item that started a line.
    std::optional<uint32_t> itemIndent;
    std::bitset<kColumns> itemColumns;
  };

  uint32_t enterToken(bool closes);
  bool nextHangs() const;
  void open(char bracket, uint32_t column, bool hangs);
  int judgeItem(uint32_t column) const;
  int judgeCloser(uint32_t column) const;

  std::span<const TokenView> code_;
  size_t next_ = 0;
  std::vector<Level> levels_;
  /// The line of the last token, its indentation, and how far a change has moved its rest.
  std::optional<uint32_t> line_;
  uint32_t indent_ = 0;
  int shift_ = 0;
  int disagreement_ = 0;
  bool closersMatch_ = true;
};

}  // namespace polyasm::sexp
