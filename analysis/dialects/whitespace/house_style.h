// The forms that prevail in a file, and hints where it strays from them.
#pragma once

#include <array>
#include <vector>

#include "analysis/incremental/unit.h"
#include "lexer/dialects/whitespace/mnemonics.h"

namespace polyasm::whitespace {

class HouseStyle {
 public:
  /// `weight` is 1 when the line arrives and -1 when it goes.
  void count(const LexedLine& line, int weight);
  /// Decides from the counts. Returns whether lines that did not change now need other hints.
  bool settle();
  /// For a unit that has been parsed.
  void hint(Unit& unit, const Flavour& flavour) const;

  /// How the file writes the operation, or else the flavour; empty if neither does.
  std::string spellingOf(Op op, const Flavour& flavour) const;

 private:
  static constexpr size_t kNone = ~size_t{0};

  /// Forms of which a file should use one: the spellings of an operation, say.
  struct Contest {
    /// The index of the form to use.
    size_t winner = kNone;
    /// Some line uses another form.
    bool contested = false;
    /// For an operation whose winner follows that of its counterpart: that counterpart.
    const Mnemonic* analogy = nullptr;

    friend bool operator==(const Contest&, const Contest&) = default;
  };

  /// The operations, then letter case, line comments and block comments.
  using Contests = std::array<Contest, kOps + 3>;

  Contests decide() const;
  void followAnalogy(Contests& contests, Op first, Op second) const;
  void hintMnemonic(Unit& unit, const TokenView& word, const Mnemonic& mnemonic) const;
  void hintComment(Unit& unit, const TokenView& comment) const;

  std::vector<int> spellings_ = std::vector<int>(mnemonics().size());
  std::array<int, 3> casings_{};
  std::array<int, 6> comments_{};
  Contests contests_{};
  bool anyContested_ = false;
};

}  // namespace polyasm::whitespace
