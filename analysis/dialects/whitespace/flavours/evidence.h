// What a file does, as counts that each line adds to when it arrives and takes from when it goes.
// They come from each line's neutral tokens, read alone, so the modes that they decide cannot
// change them.
#pragma once

#include <tsl/robin_map.h>

#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "analysis/dialects/whitespace/syntax/line_reader.h"

namespace polyasm::whitespace {

/// Something that a file may show, besides mnemonics and the traits of flavours.
enum class Sign : uint8_t {
  Statement,

  // What a line with a `;` looks like. Each such line shows at most one of these three.

  /// The line starts with `;` or has `;;`.
  CommentLike,
  /// Each `;` touches the token before it, and code follows: `push 1; dup`.
  DelimiterLike,
  OtherSemicolon,

  /// Something that would be a mistake if `;` were a delimiter, such as prose after it.
  FaultIfDelimiter,
  /// Something that would be a mistake if `;` opened a comment, which would hide a label that is
  /// used or the end of a macro.
  FaultIfComment,
  /// A `#` with no blank after it, which may be a number such as `#ff` and no comment.
  GluedHash,
  /// `#define` or `#if`
  HashDirective,

  // Definitions of labels: `.l:`, `1:`, `l:`, `@l`, and `.l` or `label_l`.

  DottedLabel,
  NumericLabel,
  PlainLabel,
  AtLabel,
  OtherSigilLabel,

  // Targets: `jmp %l`, `jmp l` and `l jmp`.

  PercentTarget,
  OtherTarget,
  PrefixTarget,

  /// `^`, `3slide` or `"x" import`
  Postfix,
  /// `include "x"`
  QuotedInclude,
  /// An optional operand, as in `add 1`.
  SpacedOperand,
  /// An instruction whose operand is not on its line.
  Dangling,
  /// A mnemonic with a capital letter.
  NotLowerCase,
  /// A character with both its quotes.
  ClosedCharacter,
  /// A string that has more or fewer characters than one.
  LongerString,
  /// A macro or constant with the name of a mnemonic.
  MacroLikeMnemonic,
  /// No sign, but the number of them.
  Count,
};

class Evidence {
 public:
  /// The vocabulary must outlive the evidence.
  explicit Evidence(const Vocabulary& vocabulary) : segmentReader_(vocabulary) {}

  /// `line` has the neutral tokens, and `statements` are read from those. `weight` is 1 when the
  /// line arrives and -1 when it goes.
  void count(const LexedLine& line, std::span<const LineStatement> statements, int weight);

  int of(Sign sign) const { return signs_[static_cast<size_t>(sign)]; }
  /// How often the file relies on the trait.
  int of(Trait trait) const { return traits_[std::countr_zero(Traits{trait})]; }
  /// 0 for a taught one, and for one that names a macro of the file.
  int of(const Mnemonic& mnemonic) const {
    return mnemonic.isTaught() || macroNames_[mnemonic.index] > 0 ? 0 : mnemonics_[mnemonic.index];
  }
  int of(Habit habit) const { return habits_[static_cast<size_t>(habit)]; }
  bool definesMacros() const { return of(Op::Macro) + of(Op::Define) + of(Op::DefineLine) > 0; }
  int of(std::string_view spelling) const { return of(*findMnemonic(spelling)); }
  int of(Op op) const { return ops_[static_cast<size_t>(op)]; }

 private:
  /// The counts for the labels whose names have one hash.
  struct LabelCounts {
    int uses = 0;
    int definitions = 0;
    /// The definitions that stand after a `;`, which `definitions` leaves out.
    int afterSemicolon = 0;

    bool lostToComment() const { return uses > 0 && definitions == 0 && afterSemicolon > 0; }
  };

  /// What lies between one `;` and the next. A half-typed instruction speaks neither for a comment
  /// nor for a delimiter.
  enum class Segment : uint8_t { Code, HalfTyped, Prose };

  void add(Sign sign) { signs_[static_cast<size_t>(sign)] += weight_; }
  void add(Trait trait) { traits_[std::countr_zero(Traits{trait})] += weight_; }
  void add(const Mnemonic& mnemonic);
  void addLabel(std::string_view name, int LabelCounts::*count);
  void countDefinition(std::string_view name);
  void countMacroName(std::string_view name);
  void countInstruction(const LexedLine& line, const LineStatement& statement);
  void countStatements(const LexedLine& line, std::span<const LineStatement> statements);
  void countToken(std::string_view text, Token token);
  Segment countSegment(const LexedLine& segment, bool afterCode);
  void countSemicolon(const LexedLine& line);

  int weight_ = 0;
  std::array<int, static_cast<size_t>(Sign::Count)> signs_{};
  std::array<int, 64> traits_{};
  std::array<int, kOps> ops_{};
  std::vector<int> mnemonics_ = std::vector<int>(mnemonics().size());
  std::vector<int> macroNames_ = std::vector<int>(mnemonics().size());
  std::array<int, kHabits> habits_{};
  tsl::robin_map<uint64_t, LabelCounts> labels_;
  /// For reading the text after a `;` as if it were code.
  std::vector<Token> delimited_;
  LineReader segmentReader_;
};

}  // namespace polyasm::whitespace
