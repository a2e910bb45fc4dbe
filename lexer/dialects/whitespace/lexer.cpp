#include "lexer/dialects/whitespace/lexer.h"

#include <algorithm>
#include <bit>
#include <optional>

#include "lexer/dialects/whitespace/literal.h"
#include "lexer/dialects/whitespace/mnemonics.h"
#include "lexer/support/ascii.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace {
namespace {

constexpr ByteSet kBlanks(" \t\v\f");
constexpr ByteSet kAlphanumeric = kLetters | kDigits | ByteSet("_");
/// The characters of a word that can never open a comment.
constexpr ByteSet kPlainWordCharacters = kAlphanumeric | ByteSet("!$%&*+.<=>?@\\^|~");
constexpr ByteSet kEndsText = kBlanks | ByteSet(":;");
/// A line that has only these characters is lexed alike under all settings.
constexpr ByteSet kInsensitive = ~ByteSet(";#/-{\"'[]");

/// How much of `macro name [ ... ]` has been read. Only there are brackets tokens.
enum MacroStep : uint8_t { kOutside, kAfterKeyword, kAfterName, kInBody };

/// The comment depth that stands for being inside `/* */`, which does not nest. The depth of `{-
/// -}` stops growing just below it.
constexpr uint32_t kInStarComment = (1U << 14U) - 1;

/// What a `LexState` holds.
struct State {
  /// How many block comments are open: under the settings in force, and under the default ones.
  uint32_t depth : 14;
  uint32_t neutralDepth : 14;
  uint32_t macroStep : 3;
  uint32_t beganInNeutralComment : 1;
};

/// Lexes one line.
class Scanner {
 public:
  Scanner(std::string_view text, Traits traits, const Vocabulary& vocabulary,
          std::vector<Token>& tokens, uint32_t startDepth = 0, uint32_t startStep = kOutside)
      : depth(startDepth),
        macroStep(startStep),
        text_(text),
        traits_(traits),
        vocabulary_(vocabulary),
        tokens_(tokens),
        firstToken_(tokens.size()) {}

  void run(size_t at) {
    if (depth != 0 && at < text_.size()) at = add(Kind::BlockComment, at, commentEnd(at), true);
    while ((at = kBlanks.skip(text_, at)) < text_.size()) at = token(at);
  }

  uint32_t depth;
  uint32_t macroStep;

 private:
  bool has(Traits any) const { return (traits_ & any) != 0; }
  char peek(size_t at) const { return at < text_.size() ? text_[at] : '\0'; }
  bool holds(size_t at, std::string_view piece) const {
    return text_.substr(at).starts_with(piece);
  }

  size_t add(Kind kind, size_t begin, size_t end, bool continued = false) {
    tokens_.emplace_back(kind, begin, end, continued);
    return end;
  }

  /// The trait of the comment style that would open here, or 0. A `;` is left to the caller.
  Traits commentAt(size_t at) const {
    const char next = peek(at + 1);
    switch (text_[at]) {
      case '#': return kHashComments;
      case '-': return next == '-' ? kDashComments : Traits{0};
      case '{': return next == '-' ? kNestedComments : Traits{0};
      case '/':
        if (has(kSlashDelimiter)) return 0;
        if (next == '*') return kStarComments;
        return next == '/' ? kSlashComments : Traits{0};
      default: return 0;
    }
  }

  /// From inside a block comment, finds its end, or else the end of the line.
  size_t commentEnd(size_t at) {
    if (depth == kInStarComment) {
      const size_t closer = text_.find("*/", at);
      if (closer == std::string_view::npos) return text_.size();
      depth = 0;
      return closer + 2;
    }
    while (at < text_.size() && depth != 0) {
      const bool hides = text_[at] == ';' || holds(at, "--") || holds(at, "{--");
      if (hides && has(kCommentsHideClosers)) return text_.size();
      const bool opens = holds(at, "{-");
      const bool closes = holds(at, "-}");
      if (opens && depth + 1 < kInStarComment) ++depth;
      if (closes) --depth;
      at += opens || closes ? 2 : 1;
    }
    return at;
  }

  size_t comment(size_t at, Traits form) {
    if (form != kStarComments && form != kNestedComments)
      return add(Kind::LineComment, at, text_.size());
    depth = form == kStarComments ? kInStarComment : 1;
    const bool hidden = has(kCommentsHideClosers) && holds(at, "{--");
    return add(Kind::BlockComment, at, hidden ? text_.size() : commentEnd(at + 2));
  }

  size_t token(size_t at) {
    const char first = text_[at];
    if (kLetters.contains(first)) return word(at, wordEnd(at));
    if (first == '#' && has(kHashHexadecimal) && kHexDigits.contains(peek(at + 1)))
      return number(at);
    if (first == '#' && has(kHashDirectives)) {
      const size_t end = wordEnd(at + 1);
      if (findMnemonic(text_.substr(at, end - at)) != nullptr) return word(at, end);
    }
    if (const Traits form = commentAt(at); form != 0) return comment(at, form);
    if (first == ';' && !has(kSemicolonDelimiter)) return comment(at, kSemicolonComments);

    const uint32_t step = macroStep;
    if (step != kInBody) macroStep = kOutside;
    if (startsNumber(at)) return number(at);
    switch (first) {
      case ':': return add(Kind::Colon, at, at + 1);
      case ';': return add(Kind::Delimiter, at, at + 1);
      case ',': return add(Kind::Comma, at, at + 1);
      case '(': ++openParentheses_; return add(Kind::LeftParenthesis, at, at + 1);
      case ')':
        if (openParentheses_ > 0) --openParentheses_;
        return add(Kind::RightParenthesis, at, at + 1);
      case '"': return add(Kind::String, at, quotedEnd(at));
      case '\'': return add(Kind::Character, at, quotedEnd(at));
      case '/':
        if (has(kSlashDelimiter)) return add(Kind::Delimiter, at, at + 1);
        break;
      case '-':
        if (peek(at + 1) == '}') return add(Kind::StrayCloser, at, at + 2);
        if (peek(at + 1) == '\'' && has(kSignedCharacters))
          return add(Kind::Character, at, quotedEnd(at + 1));
        break;
      case '^':
        if (startsNumber(at + 1)) return add(Kind::Word, at, at + 1);
        break;
      case '[':
        if (step != kAfterName && step != kAfterKeyword) break;
        macroStep = kInBody;
        return add(Kind::LeftBracket, at, at + 1);
      case ']':
        if (step != kInBody) break;
        macroStep = kOutside;
        return add(Kind::RightBracket, at, at + 1);
      default: break;
    }
    if ((first == '*' || first == '/' || first == '%') && touchesLiteral(at) &&
        peek(at + 1) != first)
      return add(Kind::Word, at, at + 1);
    macroStep = step;
    const Character character = firstCharacter(text_.substr(at));
    const size_t end = isAscii(first) || startsIdentifier(character.value) ? wordEnd(at) : at;
    return end > at ? word(at, end) : add(Kind::BadCharacter, at, at + character.bytes);
  }

  bool touchesLiteral(size_t at) const {
    return tokens_.size() > firstToken_ && tokens_.back().end() == at &&
           (tokens_.back().is(Kind::Number) || tokens_.back().is(Kind::Character));
  }

  bool startsNumber(size_t at) const {
    return kDigits.contains(peek(peek(at) == '-' || peek(at) == '+' ? at + 1 : at));
  }

  /// The length of the character here if it is a letter or digit beyond ASCII, else 0.
  size_t wideLetterAt(size_t at) const {
    if (isAscii(peek(at))) return 0;
    const Character character = firstCharacter(text_.substr(at));
    return continuesIdentifier(character.value) ? character.bytes : 0;
  }

  bool endsWord(size_t at) const {
    switch (text_[at]) {
      case '[': return macroStep == kAfterKeyword;
      case ']': return macroStep == kInBody;
      // Among a macro's arguments, as in `twice(call main)`.
      case ',':
      case ')': return openParentheses_ > 0;
      case '/': return has(kSlashDelimiter) || has(commentAt(at));
      case '-': return peek(at + 1) == '}' || has(commentAt(at));
      default: return has(commentAt(at));
    }
  }

  size_t wordEnd(size_t at) const {
    static constexpr ByteSet kDependent("[]/-#");
    while ((at = kPlainWordCharacters.skip(text_, at)) < text_.size()) {
      const size_t bytes = kDependent.contains(text_[at]) && !endsWord(at) ? 1 : wideLetterAt(at);
      if (bytes == 0) break;
      at += bytes;
    }
    return at;
  }

  /// A label may hold almost any character, as in `a(b)` or `it's`. After a jump and before a
  /// colon, a token therefore runs on to a blank, colon, semicolon or comment. Returns that end, or
  /// nothing if the token stands elsewhere.
  std::optional<size_t> textEnd(size_t at) const {
    const bool due = followsTextMnemonic();
    // The search for a colon is limited, or a long line without blanks would take quadratic time.
    constexpr size_t kLongestOddLabel = 256;
    const size_t limit = due ? text_.size() : std::min(text_.size(), at + kLongestOddLabel);
    for (; at < limit && !kEndsText.contains(text_[at]) && !endsWord(at); ++at) {
      const bool quoted =
          (text_[at] == '"' || text_[at] == '\'') &&
          text_.substr(at + 1, kLongestOddLabel).find(text_[at]) != std::string_view::npos;
      const bool startsOperand = quoted || text_[at] == ',';
      if (startsOperand && !due) return std::nullopt;
    }
    return due || peek(at) == ':' ? std::optional(at) : std::nullopt;
  }

  /// Whether the last token is a mnemonic that takes a label or text. In `jz b 1+`, the mnemonic
  /// `b` is itself the label, so of several such mnemonics in a row only every other one counts.
  bool followsTextMnemonic() const {
    bool follows = false;
    for (size_t i = tokens_.size(); i-- > firstToken_ && tokens_[i].is(Kind::Word);
         follows = !follows) {
      const Mnemonic* mnemonic =
          vocabulary_.find(text_.substr(tokens_[i].begin(), tokens_[i].end() - tokens_[i].begin()));
      if (mnemonic == nullptr ||
          (mnemonic->takes != Takes::Label && mnemonic->takes != Takes::Text))
        break;
    }
    return follows;
  }

  bool isGluedAt(size_t at) const {
    return at < text_.size() && !kEndsText.contains(text_[at]) && !endsWord(at);
  }

  size_t word(size_t at, size_t end) {
    if (isGluedAt(end)) end = textEnd(end).value_or(end);
    if (macroStep != kInBody) macroStep = macroStep == kAfterKeyword ? kAfterName : kOutside;
    if (macroStep != kAfterName && equalsIgnoringCase(text_.substr(at, end - at), "macro"))
      macroStep = kAfterKeyword;
    return add(Kind::Word, at, end);
  }

  size_t number(size_t at) {
    size_t end = kDigits.skip(text_, at + 1);
    const bool plain = text_[at] != '0' || end == at + 1;
    if (plain && !isGluedAt(end)) return add(Kind::Number, at, end);
    if (const auto label = textEnd(end)) return add(Kind::Word, at, *label);
    for (size_t more = 1; more != 0; end += more) {
      end = kAlphanumeric.skip(text_, end);
      more = peek(end) == '.' && kDigits.contains(peek(end + 1)) ? 1 : wideLetterAt(end);
    }
    const std::string_view run = text_.substr(at, end - at);
    for (const std::string_view fused : {"slide", "dup", "drop"}) {
      if (run.size() <= fused.size() ||
          !equalsIgnoringCase(run.substr(run.size() - fused.size()), fused))
        continue;
      const Integer count = readInteger(run.substr(0, run.size() - fused.size()), 0);
      if (count.flaw == Integer::Flaw::None) return add(Kind::Number, at, end - fused.size());
    }
    return add(Kind::Number, at, end);
  }

  /// An unclosed literal takes the rest of the line, except for `'x`, which some assemblers accept.
  size_t quotedEnd(size_t opening) const {
    if (holds(opening, "'''")) return opening + 3;
    const auto next = [&](size_t at) {
      if (text_[at] == '\\' && !has(kRawStrings) && at + 1 < text_.size()) ++at;
      return at + firstCharacter(text_.substr(at)).bytes;
    };
    for (size_t at = opening + 1; at < text_.size(); at = next(at)) {
      if (text_[at] == text_[opening]) return at + 1;
    }
    if (text_[opening] == '"' || opening + 1 == text_.size()) return text_.size();
    const size_t end = next(opening + 1);
    return isGluedAt(end) ? text_.size() : end;
  }

  std::string_view text_;
  Traits traits_;
  const Vocabulary& vocabulary_;
  std::vector<Token>& tokens_;
  size_t firstToken_;
  size_t openParentheses_ = 0;
};

bool mayOpenBlockComment(std::string_view text) {
  return text.find("{-") != std::string_view::npos || text.find("/*") != std::string_view::npos;
}

}  // namespace

LexState Lexer::lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const {
  State carried = std::bit_cast<State>(state);
  carried.beganInNeutralComment = carried.neutralDepth != 0 ? 1 : 0;
  if (carried.neutralDepth != 0 || mayOpenBlockComment(line.text)) {
    const size_t size = tokens.size();
    Scanner neutral(line.text, LexerSettings().traits, vocabulary_, tokens, carried.neutralDepth);
    neutral.run(line.begin);
    tokens.resize(size);
    carried.neutralDepth = neutral.depth & kInStarComment;
  }
  Scanner scanner(line.text, settings.traits, vocabulary_, tokens, carried.depth,
                  carried.macroStep);
  scanner.run(line.begin);
  carried.depth = scanner.depth & kInStarComment;
  carried.macroStep = scanner.macroStep & kInBody;
  return std::bit_cast<LexState>(carried);
}

bool isInComment(LexState state) { return std::bit_cast<State>(state).depth != 0; }

std::span<const Token> Lexer::neutralTokens(const LexedLine& line,
                                            std::vector<Token>& spare) const {
  if (line.tokens.empty() || std::bit_cast<State>(line.endState).beganInNeutralComment != 0)
    return {};
  const Token last = line.tokens.back();
  const std::string_view code =
      line.text.substr(0, last.is(Kind::LineComment) ? last.begin() : last.end());
  if (!line.tokens[0].continued() && kInsensitive.skip(code) == code.size()) return line.tokens;
  spare.clear();
  const size_t begin = line.text.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0;
  Scanner(line.text, LexerSettings().traits, vocabulary_, spare).run(begin);
  return spare;
}

void lexDelimited(std::string_view text, size_t begin, const Vocabulary& vocabulary,
                  std::vector<Token>& tokens) {
  Scanner(text, LexerSettings().traits | kSemicolonDelimiter, vocabulary, tokens).run(begin);
}

bool isTeachable(std::string_view text) {
  std::vector<Token> tokens;
  lexDelimited(text, 0, Vocabulary::plain(), tokens);
  const Mnemonic* known = findMnemonic(text);
  return tokens.size() == 1 && tokens[0] == Token(Kind::Word, 0, text.size()) && text[0] != '$' &&
         (known == nullptr || !isDirective(known->op));
}

}  // namespace polyasm::whitespace
