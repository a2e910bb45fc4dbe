// Tokens, and the interface that each dialect's lexer implements.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace polyasm {

inline constexpr unsigned kColumnBits = 26;
/// The longest text, chosen so that a token fits in eight bytes.
inline constexpr size_t kMaxTextBytes = (size_t{1} << kColumnBits) - 1;

/// A value of a dialect's own enumeration of token kinds.
using TokenKind = uint8_t;

/// A non-empty run of bytes within one line, which never includes the line's terminator. A comment
/// or string over several lines is a token on each; all but the first are `continued`.
class Token {
 public:
  Token() = default;

  template <class Kind>
  Token(Kind kind, size_t begin, size_t end, bool continued = false)
      : bits_(uint64_t{begin} | uint64_t{end} << kColumnBits |
              uint64_t{continued} << kContinuedBit |
              uint64_t{static_cast<TokenKind>(kind)} << kKindBit) {}

  uint32_t begin() const { return static_cast<uint32_t>(bits_ & kMaxTextBytes); }
  uint32_t end() const { return static_cast<uint32_t>(bits_ >> kColumnBits & kMaxTextBytes); }
  bool continued() const { return (bits_ >> kContinuedBit & 1U) != 0; }
  TokenKind kind() const { return static_cast<TokenKind>(bits_ >> kKindBit); }

  template <class Kind>
  bool is(Kind other) const {
    return kind() == static_cast<TokenKind>(other);
  }

  friend bool operator==(Token, Token) = default;

 private:
  static constexpr unsigned kContinuedBit = 2 * kColumnBits;
  static constexpr unsigned kKindBit = 56;

  uint64_t bits_ = 0;
};

/// All that a lexer carries from one line to the next. A text starts in state 0.
using LexState = uint32_t;

/// A line to lex. LF, CRLF and a lone CR each end one, whatever the language makes of them.
struct RawLine {
  /// Without the terminator.
  std::string_view text;
  /// Empty on the last line.
  std::string_view terminator;
  /// Where lexing starts: 0, or just past the byte-order mark.
  size_t begin = 0;
};

/// A line and its tokens. Valid until the text is edited or lexed again.
struct LexedLine {
  uint32_t number = 0;
  std::string_view text;
  std::string_view terminator;
  std::span<const Token> tokens;
  LexState endState = 0;

  std::string_view textOf(Token token) const {
    return {text.data() + token.begin(), token.end() - token.begin()};
  }
};

class Lexer {
 public:
  virtual ~Lexer() = default;

  /// Appends the line's tokens, in order and not overlapping, and returns the state at its end. The
  /// result may depend on nothing but the arguments and the lexer's settings.
  virtual LexState lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const = 0;
};

}  // namespace polyasm
