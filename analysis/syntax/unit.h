// The text that a parser reads. A *unit* is a run of whole lines that is parsed in one go, such as
// a statement or a top-level form. The parser starts with one line and takes more until its
// construct is complete. The unit records what else the parser looked at, which is how the engine
// knows which units an edit concerns.
#pragma once

#include <cassert>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "analysis/syntax/token_view.h"
#include "lexer/text/source_text.h"

namespace polyasm {

inline constexpr uint32_t kMaxLookAhead = 100;

/// What the parse of a unit depends on besides the unit's own lines.
struct UnitDependencies {
  bool nextLine = false;
  bool linesAhead = false;
  bool fileModes = false;
};

class Unit {
 public:
  explicit Unit(const SourceText& text) : text_(&text) {}
  /// A unit that belongs to no text, for parsing single lines with `beginAlone`.
  Unit() = default;

  // What has been read

  /// The tokens of the lines taken, comments included. `takeLine` invalidates the span.
  std::span<const TokenView> tokens() const { return tokens_; }
  /// The lines taken, in order. Lines that a checkpoint skipped are missing.
  std::span<const LexedLine> lines() const { return lines_; }
  const LexedLine& lineOf(const TokenView& token) const;
  /// The text of a range within the unit.
  std::string slice(Range range) const {
    assert(text_ != nullptr);
    return text_->slice(range);
  }

  // Reading on

  /// Adds the next line to the unit. Returns false at the end of the text.
  bool takeLine();
  /// The line after the unit, without taking it; nothing at the end of the text.
  std::optional<LexedLine> peekLine();
  /// A line further down, where 1 is the next; nothing past the end or past `kMaxLookAhead`. Use it
  /// only to recover from an error, because an edit to any of those lines parses the unit again.
  std::optional<LexedLine> lookAhead(uint32_t distance);
  /// Has this unit parsed again whenever the frontend returns `Invalidation::DependentUnits`.
  void dependOnModes() { dependencies_.fileModes = true; }

  // For a macro expander

  /// Puts tokens in front of the one at `next`, in place of those that have been read, and returns
  /// the index of the first. If they need more room, the index of every token grows.
  TokenIndex unread(TokenIndex next, std::span<const TokenView> tokens);

  // For the engine

  /// Forgets the last unit, and takes the first line of a new one.
  void begin(uint32_t line);
  /// For a unit without a text: forgets the last line, and takes this one. No line follows it.
  void beginAlone(const LexedLine& line);
  /// The line that `takeLine` would take.
  uint32_t nextLine() const { return nextLine_; }
  void skipTo(uint32_t line);
  const UnitDependencies& dependencies() const { return dependencies_; }

 private:
  bool hasLine(uint32_t number) const { return text_ != nullptr && number < text_->lineCount(); }
  void append(const LexedLine& line);

  const SourceText* text_ = nullptr;
  std::vector<LexedLine> lines_;
  std::vector<TokenView> tokens_;
  uint32_t nextLine_ = 0;
  UnitDependencies dependencies_;
};

}  // namespace polyasm
