#include "lexer/dialects/sexp/lexer.h"

#include <algorithm>

#include "lexer/dialects/sexp/literal.h"
#include "lexer/support/ascii.h"

namespace polyasm::sexp {
namespace {

constexpr ByteSet kSpaces = ByteSet::between('\0', ' ');
constexpr ByteSet kAtomBytes = ~(kSpaces | ByteSet("()[]{}\"#"));
constexpr ByteSet kOpeners("([{");
constexpr ByteSet kClosers(")]}");
constexpr ByteSet kPrefixes("'`$@#");
constexpr ByteSet kCommentOptions(" #!");

bool opensComment(std::string_view text, size_t at) {
  return text[at] == '#' && at + 1 < text.size() && kCommentOptions.contains(text[at + 1]);
}

/// A `#` within a word belongs to it, as in `a#b`, unless it opens a line comment, as in `a##b`.
size_t atomEnd(std::string_view text, size_t at) {
  while ((at = kAtomBytes.skip(text, at)) < text.size() && text[at] == '#' &&
         !opensComment(text, at))
    ++at;
  return at;
}

/// The offset just past the closing quote, or one more than the size of `text` if there is none.
size_t stringEnd(std::string_view text, size_t at) {
  for (; at < text.size(); ++at) {
    if (text[at] == '"') return at + 1;
    if (text[at] == '\\') ++at;
  }
  return text.size() + 1;
}

/// `loneReturn` says that a CR without an LF follows `text`. To ASM that is only white space, so a
/// `#` before it does not end its line, and is a prefix.
LexState lexText(std::string_view text, size_t at, bool loneReturn, LexState state,
                 std::vector<Token>& tokens) {
  for (bool continued = state != kInCode; continued || (at = kSpaces.skip(text, at)) < text.size();
       continued = false) {
    const size_t begin = at;
    if (!continued) {
      state = text[at] == '"' ? kInString : kInCode;
      if (opensComment(text, at) || (text.substr(at) == "#" && !loneReturn))
        state = text.substr(at).starts_with("##") ? kInDocumentation : kInComment;
    }
    if (state != kInCode) {
      at = state == kInString ? stringEnd(text, continued ? at : at + 1) : text.size() + 1;
      const Kind comment = state == kInComment ? Kind::Comment : Kind::Documentation;
      if (begin < text.size())
        tokens.emplace_back(state == kInString ? Kind::String : comment, begin,
                            std::min(at, text.size()), continued);
      if (at > text.size()) return state;
    } else if (kOpeners.contains(text[at])) {
      tokens.emplace_back(Kind::Open, begin, ++at);
    } else if (kClosers.contains(text[at])) {
      tokens.emplace_back(Kind::Close, begin, ++at);
    } else if (kPrefixes.contains(text[at])) {
      tokens.emplace_back(Kind::Prefix, begin, ++at);
    } else {
      at = atomEnd(text, at);
      tokens.emplace_back(isNumber(text.substr(begin, at - begin)) ? Kind::Number : Kind::Symbol,
                          begin, at);
    }
  }
  return kInCode;
}

}  // namespace

LexState Lexer::lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const {
  if (sourceHasEnded(state)) return kEnded;
  const std::string_view text = line.text.substr(0, line.text.find('\0'));
  const bool loneReturn = line.terminator == "\r";
  state = lexText(text, line.begin, loneReturn && text.size() == line.text.size(), state, tokens);
  if (text.size() < line.text.size()) return state == kInString ? kEndedInString : kEnded;
  return state == kInString || loneReturn ? state : kInCode;
}

}  // namespace polyasm::sexp
