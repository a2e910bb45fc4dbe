// A file's *house style*: the spelling of each instruction, the letter case and the comment styles
// that it uses most. style_hints.h points out where the file strays from them.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "analysis/dialects/whitespace/syntax/line_reader.h"
#include "lexer/dialects/whitespace/comment_styles.h"

namespace polyasm::whitespace {

enum class LetterCase : uint8_t { Lower, Upper, Capitalised };

/// Nothing for a mnemonic that does not start with a letter.
std::optional<LetterCase> caseOf(std::string_view mnemonic);
std::string inCase(std::string_view mnemonic, LetterCase letterCase);

/// Whether the statement is an instruction whose mnemonic counts towards the house style.
bool showsStyle(const LineStatement& statement);
/// Whether such a statement would mean the same with any other spelling of its operation.
bool hasSynonyms(const LineStatement& statement);
/// The same for a token: whether it opens a comment that counts.
bool showsCommentStyle(const TokenView& token);

class HouseStyle {
 public:
  /// `statements` are those of the line. `weight` is 1 when it arrives and -1 when it goes.
  void count(const LexedLine& line, std::span<const LineStatement> statements, int weight);
  /// Decides from the counts. Returns whether lines that did not change now need other hints.
  bool update();

  /// Whether the file has two forms of anything.
  bool isMixed() const { return mixed_; }
  /// Null if the file does not use the operation.
  const Mnemonic* spellingFor(Op op) const;
  /// If that spelling was chosen to match another, as `printi` matches `printc`: the other one.
  const Mnemonic* modelFor(Op op) const { return contestFor(op).model; }
  LetterCase letterCase() const;
  /// Null if the file has no line comment.
  const CommentStyle* usualLineComment() const;
  /// The usual style among those that are, like `style`, for blocks or for lines. Some comment of
  /// that sort must have been counted.
  const CommentStyle& usualInPlaceOf(const CommentStyle& style) const;

  /// How the file writes the operation, or else how the flavour does; empty if neither has it.
  std::string spell(Op op, const Flavour& flavour) const;

 private:
  /// The outcome among forms of which a file should use only one.
  struct Contest {
    /// The index of the form to use; nothing if the file has none of them.
    std::optional<size_t> winner;
    /// Some line uses another form.
    bool contested = false;
    const Mnemonic* model = nullptr;

    void enter(std::span<const int> counts, size_t form);
    bool changesHintsSince(const Contest& before) const;
  };

  struct Contests {
    std::array<Contest, kOps> spellings;
    Contest letterCase;
    Contest lineComments;
    Contest blockComments;
  };

  const Contest& contestFor(Op op) const { return contests_.spellings[static_cast<size_t>(op)]; }
  Contests decide() const;
  void matchCounterparts(Contests& contests, Op first, Op second) const;

  /// By `Mnemonic::index`, by `LetterCase`, and by index in `kCommentStyles`.
  std::vector<int> spellings_ = std::vector<int>(mnemonics().size());
  std::array<int, 3> casings_{};
  std::array<int, kCommentStyles.size()> comments_{};
  Contests contests_;
  bool mixed_ = false;
};

}  // namespace polyasm::whitespace
