// The parser's place among a unit's tokens, what is open there, and its way to complain.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "analysis/dialects/common/syntax/nesting.h"
#include "analysis/dialects/monogram/vocabulary.h"
#include "analysis/incremental/unit.h"
#include "lexer/dialects/monogram/lexer.h"

namespace polyasm::monogram {

/// Passes over comments and bad characters. A pointer that it gives holds until it next peeks or
/// takes.
class Stream {
 public:
  Stream(Unit& ofUnit, const Vocabulary& fileWords, const BracketBalance& brackets)
      : unit(ofUnit), words(&fileWords), balance(brackets) {}

  Unit& unit;
  /// Those of the file, or of the interpolation that is being read.
  const Vocabulary* words;
  const BracketBalance& balance;
  /// The openers of the brackets, surround forms and elements that are open.
  std::pmr::vector<TokenView> open{unit.scratch()};
  /// In an interpolation: the index of its closing bracket, and how many of `open` lie outside it.
  std::optional<size_t> limit;
  size_t floor = 0;
  /// An error has been reported that explains all that is wrong with the rest of the unit.
  bool silenced = false;
  std::optional<Position> endOfOpenString;
  /// Nothing more is given.
  bool stopped = false;

  /// The next token, without adding its line to the unit; null at the end. In a file that lacks a
  /// closer, that is also where an unindented line seems to start something new.
  const TokenView* peek() {
    const TokenView* next = firstCode(next_);
    return next != nullptr ? next : peekBelow();
  }
  /// After `peek`: whether the last opener is a bracket that lacks its closer, and the next line is
  /// indented no further than the bracket's.
  bool leavesBracket();
  /// The next token if no line break comes first, or null.
  const TokenView* peekOnLine() const {
    const TokenView* next = firstCode(next_);
    return next != nullptr && next->start.line == end_.line ? next : nullptr;
  }
  /// The token `count` after the one that `peek` gave, if on its line.
  std::optional<TokenView> ahead(size_t count = 1) const;
  /// The one that `peek` or `peekOnLine` gave.
  TokenView take();
  /// Whether the unit's lines have a token left.
  bool hasMore() const { return firstCode(next_) != nullptr; }
  /// Within a string of several lines, has `peekOnLine` look at the next.
  void moveTo(uint32_t line) { end_ = {line, 0}; }
  /// After `peek` found an item on the next line: `Unit::checkpoint`, with 31 bits of state.
  uint32_t checkpoint(NameId form, uint32_t state);
  /// Pass over the rest of the present line, or of the unit.
  void skipLine();
  void skipRest();
  Position end() const { return end_; }

  WordRole roleOf(const TokenView& token) const {
    return token.is(Kind::Identifier) ? words->roleOf(token.text) : WordRole::Plain;
  }
  /// Whether exactly this sign touches the token that `peek` gave.
  bool nextTouches(char sign) const;

  /// A line gets one error of grammar; what this returns for another is thrown away.
  Diagnostic& error(Range range, Code code, std::string message);
  /// Offers to put `text` after the last token, unless a string that is not closed would take it.
  void offerAtEnd(Diagnostic& found, std::string title, std::string text) const;
  /// For a mistake within one token, which is reported whatever else is wrong.
  Diagnostic& flaw(Range range, Code code, std::string message);
  Diagnostic& warn(Range range, Code code, std::string message);
  /// Reports the bad characters up to the next token.
  void passBadCharacters();

 private:
  static bool isSkipped(TokenKind kind) {
    return kind >= static_cast<TokenKind>(Kind::BadCharacter);
  }

  const TokenView* firstCode(size_t index) const {
    const auto tokens = unit.tokens();
    for (; index < limit.value_or(tokens.size()) && !stopped; ++index) {
      if (!isSkipped(tokens[index].kind)) return &tokens[index];
    }
    return nullptr;
  }

  const TokenView* peekBelow();
  bool startsAnew(const LexedLine& line);
  bool mayStartAnew(const LexedLine& line) const;
  bool staysOpen(const TokenView& opener);

  size_t next_ = 0;
  Position end_;
  /// What `peek` found on a line outside the unit.
  std::optional<LexedLine> lineBelow_;
  TokenView below_;
  bool sawIndentation_ = false;
  /// By opener, the line where the open ones were seen to close.
  std::unordered_map<std::string_view, uint32_t> closedBy_;
  std::unordered_set<uint32_t> faultyLines_;
  Diagnostic discarded_;
};

inline bool isSign(const TokenView* token, std::string_view sign) {
  return token != nullptr && token->is(Kind::Sign) && sameName(token->text, sign);
}

}  // namespace polyasm::monogram
