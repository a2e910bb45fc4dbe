#include "lexer/dialects/monogram/lexer.h"

#include "lexer/dialects/monogram/number.h"
#include "lexer/dialects/monogram/strings.h"
#include "lexer/support/ascii.h"
#include "lexer/support/unicode.h"

namespace polyasm::monogram {
namespace {

constexpr ByteSet kBlanks(" \t\v\f");
constexpr ByteSet kSigns(".*/%+-<>~!&^|?:=$@");
constexpr ByteSet kIdentifierBytes = kLetters | kDigits | ByteSet("_");
constexpr ByteSet kOpeners("([{");

/// What carries from one line to the next: the string of several lines that is open, if any.
struct OpenLines {
  /// Null if there is none.
  const Quote* quote = nullptr;
  bool raw = false;
  /// The last token was text of the string, so the next piece of text continues that token.
  bool inText = false;

  // In a `LexState`, the lowest bits hold the index of the quote plus 1.
  static constexpr LexState kQuoteBits = 7;
  static constexpr LexState kRawBit = 8;
  static constexpr LexState kInTextBit = 16;

  static OpenLines from(LexState state) {
    if (state == 0) return {};
    return {&kQuotes[(state & kQuoteBits) - 1], (state & kRawBit) != 0, (state & kInTextBit) != 0};
  }

  LexState toState() const {
    if (quote == nullptr) return 0;
    return static_cast<LexState>(quote - kQuotes.data() + 1) | (raw ? kRawBit : 0) |
           (inText ? kInTextBit : 0);
  }
};

/// Lexes one line. It keeps nested strings and interpolations on a stack, and does not recurse.
class Scanner {
 public:
  Scanner(std::string_view text, std::vector<Token>& tokens) : text_(text), tokens_(tokens) {}

  LexState run(size_t at, LexState state) {
    lines_ = OpenLines::from(state);
    if (lines_.quote != nullptr) at = resumeLines();
    while (at < text_.size())
      at = !open_.empty() && open_.back().quote != nullptr ? stringText(at, at, false) : code(at);
    return lines_.toState();
  }

 private:
  /// An open string or, if `quote` is null, an open interpolation.
  struct Open {
    const Quote* quote = nullptr;
    bool raw = false;
    /// It is a line of a string in three quotes, which a single quote does not close.
    bool endsWithLine = false;
    /// How many brackets are open inside the interpolation.
    size_t brackets = 0;
  };

  char peek(size_t at) const { return at < text_.size() ? text_[at] : '\0'; }

  size_t add(Kind kind, size_t begin, size_t end) {
    if (begin == end) return end;
    const bool text = kind == Kind::StringPiece || kind == Kind::LinesEnd;
    tokens_.emplace_back(kind, begin, end, text && begin == 0 && lines_.inText);
    lines_.inText = lines_.quote != nullptr && (text || kind == Kind::LinesStart);
    return end;
  }

  size_t skipSpace(size_t at) const {
    while ((at = kBlanks.skip(text_, at)) < text_.size() && !isAscii(text_[at])) {
      const Character character = firstCharacter(text_.substr(at));
      if (!isSpace(character.value)) break;
      at += character.bytes;
    }
    return at;
  }

  size_t resumeLines() {
    const Quote& quote = *lines_.quote;
    const size_t indent = skipSpace(0);
    if (!startsWithThree(text_.substr(indent), quote.closer)) {
      open_.push_back({&quote, lines_.raw, true});
      return 0;
    }
    const size_t end = add(Kind::LinesEnd, 0, indent + 3 * quote.closer.size());
    lines_ = {};
    return end;
  }

  size_t startLines(size_t begin, const Opening& opening) {
    const Quote& quote = *opening.quote;
    // `"""text"""` is a mistake. The string ends there, so that it does not swallow later lines.
    for (size_t at = begin + opening.lengthWithThreeQuotes(); at < text_.size(); ++at) {
      if (startsWithThree(text_.substr(at), quote.closer))
        return add(Kind::LinesStart, begin, at + 3 * quote.closer.size());
    }
    lines_ = {opening.quote, opening.raw};
    return add(Kind::LinesStart, begin, text_.size());
  }

  size_t startString(size_t begin, const Opening& opening) {
    const std::string_view opener = opening.quote->opener;
    if (open_.empty() &&
        startsWithThree(text_.substr(begin + opening.length - opener.size()), opener))
      return startLines(begin, opening);
    open_.push_back({opening.quote, opening.raw});
    return stringText(begin, begin + opening.length, true);
  }

  size_t stringText(size_t begin, size_t at, bool first) {
    const Open string = open_.back();
    const std::string_view closer = string.quote->closer;
    const Kind unfinished = first ? Kind::StringStart : Kind::StringPiece;
    for (; at < text_.size(); ++at) {
      if (text_[at] == closer[0] && !string.endsWithLine && text_.substr(at).starts_with(closer)) {
        open_.pop_back();
        return add(first ? Kind::String : Kind::StringEnd, begin, at + closer.size());
      }
      if (text_[at] != '\\' || string.raw) continue;
      if (kOpeners.contains(peek(at + 1))) {
        add(unfinished, begin, at);
        open_.emplace_back();
        return add(Kind::InterpolationStart, at, at + 2);
      }
      ++at;
    }
    return add(unfinished, begin, text_.size());
  }

  size_t closeBracket(size_t at) {
    if (open_.empty() || open_.back().brackets-- > 0) return add(Kind::Close, at, at + 1);
    open_.pop_back();
    return add(Kind::InterpolationEnd, at, at + 1);
  }

  size_t code(size_t at) {
    at = skipSpace(at);
    if (at == text_.size()) return at;
    const std::string_view rest = text_.substr(at);
    if (kLetters.contains(rest[0])) return add(Kind::Identifier, at, identifierEnd(at));
    switch (rest[0]) {
      case '#': return add(Kind::Comment, at, text_.size());
      case ',': return add(Kind::Comma, at, at + 1);
      case ';': return add(Kind::Semicolon, at, at + 1);
      case ')':
      case ']':
      case '}': return closeBracket(at);
      case '(':
      case '[':
      case '{':
        if (!open_.empty()) ++open_.back().brackets;
        return add(Kind::Open, at, at + 1);
      default: break;
    }
    if (startsWithNumber(rest)) return add(Kind::Number, at, at + readNumber(rest).length);
    if (const auto opening = readOpening(rest)) return startString(at, *opening);
    if (kSigns.contains(rest[0])) return add(Kind::Sign, at, signEnd(at));
    if (rest.starts_with(kRegexQuote)) {
      const size_t closer = rest.find(kRegexQuote, kRegexQuote.size());
      return add(
          Kind::Regex, at,
          closer == std::string_view::npos ? text_.size() : at + closer + kRegexQuote.size());
    }
    const Character character = firstCharacter(rest);
    const bool starts =
        rest[0] == '_' || rest[0] == '\\' || (character.valid && isLetter(character.value));
    return starts ? add(Kind::Identifier, at, identifierEnd(at))
                  : add(Kind::BadCharacter, at, at + character.bytes);
  }

  size_t signEnd(size_t at) const {
    for (++at; kSigns.contains(peek(at)); ++at) {
      if (text_[at - 1] == '>' && text_[at] == '<') break;
      if (text_[at] == '@' && readOpening(text_.substr(at))) break;
    }
    return at;
  }

  size_t identifierEnd(size_t at) const {
    while ((at = kIdentifierBytes.skip(text_, at)) < text_.size()) {
      if (text_[at] == '\\') {
        at += readEscape(text_.substr(at)).length;
        continue;
      }
      if (isAscii(text_[at])) break;
      const Character character = firstCharacter(text_.substr(at));
      if (!isLetter(character.value) && !isDecimalDigit(character.value)) break;
      at += character.bytes;
    }
    return at;
  }

  std::string_view text_;
  std::vector<Token>& tokens_;
  OpenLines lines_;
  std::vector<Open> open_;
};

}  // namespace

LexState Lexer::lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const {
  return Scanner(line.text, tokens).run(line.begin, state);
}

}  // namespace polyasm::monogram
