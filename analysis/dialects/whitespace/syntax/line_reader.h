// Gives the statements of one line when nothing is known about its file. It runs the ordinary
// parser in the generic flavour, so the result does not depend on the modes and can be used to
// decide them.
//
//   LineReader reader;
//   for (const LineStatement& statement : reader.read(line)) count(statement);
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "analysis/dialects/whitespace/syntax/cursor.h"

namespace polyasm::whitespace {

/// A summary of one statement's node.
struct LineStatement {
  enum class Shape : uint8_t {
    /// A mnemonic with its operands: `push 1`, `label l`, or a directive. The header of a macro,
    /// `macro m:`, is one too, and the statements of the body follow it.
    Instruction,
    /// `5` or `"text"`.
    Literal,
    /// A literal and then the mnemonic that takes it: `3slide`, `1+` or `"x" import`.
    Postfix,
    /// `l call`
    PrefixJump,
    /// `l:`
    ColonLabel,
    /// `@l`, `.l` or `label_l`
    SigilLabel,
    /// The `stack` of `stack push 1`.
    GroupWord,
    /// `$$` or `]`
    MacroEnd,
    /// `m(...)` or `$number`, with all that follows up to a delimiter or `$$`.
    MacroCall,
    /// Anything else, likewise with all that follows.
    Unknown,
  };

  Shape shape = Shape::Unknown;
  /// The index in the line of the statement's first token, and that token's text.
  size_t index = 0;
  std::string_view text;
  /// Null except for an `Instruction`, a `Postfix` and a `PrefixJump`.
  const Mnemonic* mnemonic = nullptr;
  /// The tokens of an `Instruction` from its first operand on.
  std::span<const Token> operands;
  /// The habit that the statement would be a case of.
  std::optional<Habit> habit;
};

/// Keep one for many lines, because it reuses its memory.
class LineReader final : private NameQueries {
 public:
  /// The vocabulary must outlive the reader.
  explicit LineReader(const Vocabulary& vocabulary = Vocabulary::plain())
      : modes_{.habits = Habits().add(Habit::CharacterWord),
               .vocabulary = &vocabulary,
               .lineAlone = true} {}
  LineReader(const LineReader&) = delete;
  LineReader& operator=(const LineReader&) = delete;

  /// The result is valid until the next call, and for as long as the line is.
  std::span<const LineStatement> read(const LexedLine& line);
  const Modes& modes() const { return modes_; }

 private:
  Payload ask(const TokenView& token, NameSpace space, std::string_view name) override;
  LineStatement::Shape shapeOf(const SyntaxNode& node, const TokenView& head) const;
  bool joinsLast(const LineStatement& statement);

  const Modes modes_;
  Unit unit_;
  SyntaxTree tree_{unit_};
  SyntaxBuilder builder_{tree_};
  DiagnosticSink unheard_;
  std::vector<LineStatement> statements_;
};

}  // namespace polyasm::whitespace
