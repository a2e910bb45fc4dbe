// What a file does, as counts that lines add to and take from. They come from the neutral reading
// of each line, so no mode that they decide can change them.
#pragma once

#include <tsl/robin_map.h>
#include <array>
#include <bit>
#include <cstdint>
#include <string_view>
#include <vector>

#include "analysis/dialects/whitespace/skim.h"

namespace polyasm::whitespace {

enum class Sign : uint8_t {
  Statement,
  /// A line that starts with `;` or has `;;`.
  CommentLike,
  /// A line on which each `;` touches the token before it and is followed by code; and any other.
  DelimiterLike,
  OtherSemicolon,
  /// What would be a mistake if `;` were a delimiter, and if it were a comment.
  FaultIfDelimiter,
  FaultIfComment,
  /// `#` with no blank after it, which two flavours do not read as a comment.
  GluedHash,
  HashDirective,
  DottedLabel,
  NumericLabel,
  PlainLabel,
  AtLabel,
  OtherSigilLabel,
  PercentTarget,
  OtherTarget,
  PrefixTarget,
  /// `^`, `3slide` or `"x" import`.
  Postfix,
  QuotedInclude,
  SpacedOperand,
  /// An instruction whose operand is not on its line.
  Dangling,
  NotLowerCase,
};

class Evidence {
 public:
  /// `weight` is 1 when the line arrives and -1 when it goes.
  void count(const LexedLine& line, int weight);

  int of(Sign sign) const { return signs_[static_cast<size_t>(sign)]; }
  /// How often the file relies on the trait.
  int of(Trait trait) const { return traits_[std::countr_zero(Traits{trait})]; }
  int of(const Mnemonic& mnemonic) const { return mnemonics_[mnemonic.index]; }
  int of(std::string_view spelling) const { return of(*findMnemonic(spelling)); }
  int of(Op op) const { return ops_[static_cast<size_t>(op)]; }

 private:
  /// Of the labels with one hash.
  struct LabelCounts {
    int uses = 0;
    int definitions = 0;
    int afterSemicolon = 0;

    bool lostToComment() const { return uses > 0 && definitions == 0 && afterSemicolon > 0; }
  };

  void add(Sign sign) { signs_[static_cast<size_t>(sign)] += weight_; }
  void add(Trait trait) { traits_[std::countr_zero(Traits{trait})] += weight_; }
  void add(const Mnemonic& mnemonic);
  void addLabel(std::string_view name, int LabelCounts::*count);
  void countDefinition(std::string_view name);
  void countInstruction(const ScannedStatement& statement, const Skimmer& skimmer);
  void countStatements(std::string_view text, std::span<const Token> tokens);
  void countToken(std::string_view text, Token token);
  /// What lies between one `;` and the next. A half-typed instruction speaks for neither reading.
  enum class Segment : uint8_t { Code, HalfTyped, Prose };
  Segment countSegment(std::string_view text, std::span<const Token> tokens, bool afterCode);
  void countSemicolon(std::string_view text, std::span<const Token> tokens);

  int weight_ = 0;
  std::array<int, static_cast<size_t>(Sign::NotLowerCase) + 1> signs_{};
  std::array<int, 64> traits_{};
  std::array<int, kOps> ops_{};
  std::vector<int> mnemonics_ = std::vector<int>(mnemonics().size());
  tsl::robin_map<uint64_t, LabelCounts> labels_;
  std::vector<Token> spare_;
  std::vector<Token> delimited_;
};

/// The form of a comment, from the text of its first token.
Trait commentForm(std::string_view text);

}  // namespace polyasm::whitespace
