// The parser's place in a unit, and its way to complain.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "analysis/dialects/whitespace/modes.h"
#include "analysis/dialects/whitespace/symbols.h"
#include "analysis/incremental/unit.h"

namespace polyasm::whitespace {

/// What one unit hands to the next.
struct State {
  /// The last label without a dot, where local labels are known.
  NameId parent;
  uint32_t openConditionals;
};

/// Passes over comments. A pointer that it gives holds until it takes another line.
class Cursor {
 public:
  Cursor(Unit& ofUnit, const Modes& inModes, State before)
      : unit(ofUnit), modes(inModes), state(before) {}

  Unit& unit;
  const Modes& modes;
  State state;
  /// The name of the macro whose body is being read; else empty.
  std::string_view macro;
  Position statementStart;
  /// A line that is a conditional branch by itself.
  std::optional<uint32_t> conditionalLine;
  /// Nothing from the token with this index on is seen.
  size_t limit = ~size_t{0};

  const Flavour& flavour() const { return *modes.flavour; }

  /// The next token among the lines that the unit has, or null.
  const TokenView* peek() const { return from(next_); }
  /// The token after `token` on its line, or null.
  const TokenView* after(const TokenView& token) const;
  /// The next token if it is on the line of the last one taken, or null.
  const TokenView* peekOnLine() const;
  /// The first token on a later line, whether or not the unit has that line, if no colon follows
  /// it. Call when `peekOnLine` is null.
  std::optional<TokenView> peekBelow();
  /// There must be a token, by any of the ways to peek.
  TokenView take();
  /// The end of the last token taken.
  Position end() const { return end_; }
  /// Reports the bad characters that are left.
  void finish() { passBadCharacters(); }

  /// Whether nothing more is said about the line of the last token taken.
  bool quiet() const { return quietLine_ == end_.line; }
  void suppressLine() { quietLine_ = end_.line; }
  /// The flags for an occurrence made now.
  uint16_t flags() const;

  /// On a quiet line, what these return is thrown away.
  Diagnostic& report(Range range, Severity severity, Code code, std::string message);
  /// For what only the flavour forbids. Nothing more is said about the line.
  Diagnostic& reportFlavourError(Range range, Code code, std::string message);
  /// Objects that the flavour has no `what`.
  Diagnostic& reportUnsupported(Range range, std::string_view what);
  /// The flavour's name for a message, saying so if it is only a guess.
  std::string flavourName() const;

 private:
  const TokenView* from(size_t index) const;
  void passBadCharacters();

  size_t next_ = 0;
  Position end_;
  std::optional<uint32_t> quietLine_;
  Diagnostic discarded_;
};

inline bool isLiteral(const TokenView& token) {
  return token.is(Kind::Number, Kind::Character, Kind::String);
}
inline bool isValue(const TokenView& token) { return isLiteral(token) || token.is(Kind::Word); }

}  // namespace polyasm::whitespace
