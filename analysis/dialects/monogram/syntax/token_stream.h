// Gives the parser a unit's tokens without comments and bad characters, and takes more lines into
// the unit as they are needed.
//
// The stream knows what is open, because in a file that lacks a closer it must guess where the unit
// ends. Here it ends the stream before `g(b)`, so that one missing bracket spoils one line:
//
//   f(a
//   g(b)
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "analysis/dialects/common/syntax/nesting.h"
#include "analysis/dialects/monogram/syntax/error_reporter.h"
#include "analysis/dialects/monogram/syntax/vocabulary.h"
#include "analysis/syntax/parse_context.h"
#include "lexer/dialects/monogram/lexer.h"

namespace polyasm::monogram {

/// A pointer that the stream gives is valid until it next peeks or takes. A token has its right
/// index only once it has been taken.
class TokenStream {
 public:
  /// The text that is being read: the file, or an interpolation, which is a document of its own.
  struct Region {
    const Vocabulary* words;
    /// The index of the interpolation's closing bracket.
    std::optional<size_t> end;
    /// How many of `openers` lie outside the region.
    size_t outerOpeners = 0;
  };

  TokenStream(const ParseContext& context, const Vocabulary& words, const BracketBalance& balance,
              ErrorReporter& errors)
      : openers(context.scratch),
        region{&words},
        unit_(context.unit),
        balance_(balance),
        errors_(errors) {}

  /// The first tokens of the brackets, surround forms and elements that are open.
  std::pmr::vector<TokenView> openers;
  Region region;
  /// Whether a line that starts inside one of those has been indented.
  bool sawIndentation = false;

  // Looking

  /// The next token, or null at the end. Its line is not added to the unit yet.
  const TokenView* peek() {
    const TokenView* next = nextInUnit();
    return next != nullptr ? next : peekBelow();
  }
  /// The next token if no line break comes before it; otherwise null.
  const TokenView* peekOnLine() const {
    const TokenView* next = nextInUnit();
    return next != nullptr && next->start.line == end_.line ? next : nullptr;
  }
  /// The token that comes `count` after the one that `peek` gave, if it is on the same line.
  std::optional<TokenView> ahead(size_t count = 1) const;
  /// Whether the token that `peek` gave is touched by exactly this sign, as in `else:`.
  bool nextTouches(char sign) const;
  /// Whether a token is left on the lines that the unit already has.
  bool hasMore() const { return nextInUnit() != nullptr; }
  /// After `peek` and `nextTouches('-')`: the token that follows the dash, on whichever line.
  std::optional<TokenView> afterCompoundDash();
  /// After `peek`: whether the next token starts a line that the unit does not have yet.
  bool atLineBelow() const { return lineBelow_.has_value() && !hasMore(); }
  /// Where the last token that was taken ends.
  Position end() const { return end_; }

  bool inInterpolation() const { return region.end.has_value(); }
  WordRole roleOf(const TokenView& token) const {
    return token.is(Kind::Identifier) ? region.words->roleOf(token.text) : WordRole::Plain;
  }

  // Guessing. These are called after `peek`, and speak of the innermost opener unless given one.

  /// The indentation of the line of a token that has been taken, up to 255.
  uint8_t indentOf(const TokenView& token) const;
  /// Whether the file as a whole has too few closers, or too few openers, of this kind.
  bool fileLacksCloser(const TokenView& opener);
  bool fileLacksOpener(const TokenView& closer);
  /// Whether the file lacks a closer for this kind of opener, and those that are open now do not
  /// all close within the lines that the parser may look at. No bracket may be left on the line.
  bool staysOpen(const TokenView& opener);
  /// Whether the opener stays open, and the next line is indented as if it had been closed.
  bool leavesOpener();
  /// Whether the next token, which would close the opener, is one closer too many.
  bool closerIsSurplus();
  /// If the next line starts with a slip for a compound label, as `else if` does in a form that
  /// would otherwise stay open, gives the number of its tokens. Otherwise 0.
  size_t damagedLabelLength();

  // Moving on

  /// Takes the token that `peek` or `peekOnLine` gave.
  TokenView take();
  /// Skips and reports the bad characters before the next token.
  void skipBadCharacters();
  void skipRestOfLine();
  void skipRestOfUnit();
  /// Within a string of several lines, makes `peekOnLine` look at this line.
  void moveTo(uint32_t line) { end_ = {line, 0}; }
  /// Forgets the line that `peek` found below the unit, because a checkpoint may have skipped it.
  void forgetLineBelow() { lineBelow_.reset(); }
  /// Ends the stream here.
  void stop() { stopped_ = true; }

 private:
  static bool isSkipped(TokenKind kind) {
    return static_cast<Kind>(kind) == Kind::Comment ||
           static_cast<Kind>(kind) == Kind::BadCharacter;
  }

  size_t endIndex() const { return region.end.value_or(unit_.tokens().size()); }

  const TokenView* nextInUnit() const {
    if (stopped_) return nullptr;
    const auto tokens = unit_.tokens();
    for (size_t index = next_, end = endIndex(); index < end; ++index) {
      if (!isSkipped(tokens[index].kind)) return &tokens[index];
    }
    return nullptr;
  }

  const TokenView* peekBelow();
  bool lineBelowStartsUnit();
  bool lineBelowStartsExpression() const;
  size_t tokensBeforeFormWord() const;

  Unit& unit_;
  const BracketBalance& balance_;
  ErrorReporter& errors_;
  size_t next_ = 0;
  /// The last token that `take` gave.
  TokenView last_;
  Position end_;
  bool stopped_ = false;
  /// The line below the unit on which `peek` found a token. Its tokens start with that one.
  std::optional<LexedLine> lineBelow_;
  TokenView tokenBelow_;
  /// For each opener's text, the line by which all such openers were seen to close.
  std::unordered_map<std::string_view, uint32_t> closingLines_;
};

/// The closer of a bracket or a surround form.
std::string closerOf(const TokenView& opener);

inline bool isSign(const TokenView* token, std::string_view sign) {
  return token != nullptr && token->is(Kind::Sign) && token->text == sign;
}

}  // namespace polyasm::monogram
