#include "lexer/dialects/nuvm/lexer.h"

#include "lexer/dialects/nuvm/operations.h"

namespace polyasm::nuvm {
namespace {

constexpr ByteSet kWordBytes = ~kSpaces;
constexpr ByteSet kKeywordCharacters = kLowerCase | kDigits | ByteSet("-");

Kind classifyName(std::string_view word) {
  const size_t end = kNameCharacters.skip(word);
  if (end == word.size()) return findOperation(word) ? Kind::Opcode : Kind::UnknownOpcode;
  if (word[end] != ':') return Kind::BadWord;
  if (end + 1 == word.size()) return Kind::LabelDefinition;
  const bool isRegister = end == 1 && kBanks.contains(word[0]) && kDigits.spans(word.substr(2));
  return isRegister ? Kind::Register : Kind::BadWord;
}

Kind classifyNumber(std::string_view word) {
  if (word.starts_with("0x")) {
    return kHexDigits.spans(word.substr(2)) ? Kind::Hexadecimal : Kind::BadWord;
  }
  const size_t first = word.starts_with('-') ? 1 : 0;
  const size_t end = kDigits.skip(word, first);
  if (end == word.size()) return end > first ? Kind::Decimal : Kind::BadWord;
  // This accepts `-.5`, as the assembler does. `.5` never gets here, as it starts like a keyword.
  return word[end] == '.' && kDigits.spans(word.substr(end + 1)) ? Kind::Real : Kind::BadWord;
}

Kind classify(std::string_view word) {
  if (kLetters.contains(word[0])) return classifyName(word);
  if (word[0] == '@') {
    const bool isName = kNameCharacters.spans(word.substr(1)) && kLetters.contains(word[1]);
    return isName ? Kind::LabelReference : Kind::BadWord;
  }
  if (word[0] == '.') {
    if (kKeywordCharacters.skip(word, 1) < word.size()) return Kind::BadWord;
    return findOperation(word) ? Kind::Keyword : Kind::UnknownKeyword;
  }
  return classifyNumber(word);
}

struct StringEnd {
  size_t end;
  /// The string continues on the next line.
  bool goesOn;
};

/// Scans from `at`, which is inside the quotes. Text that touches the closing quote, like the `b`
/// of `"a"b`, belongs to the same word.
StringEnd scanString(const RawLine& line, size_t at) {
  for (; at < line.text.size(); ++at) {
    if (line.text[at] == '"') return {kWordBytes.skip(line.text, at), false};
    if (line.text[at] == '\\') ++at;
  }
  const bool escaped = at > line.text.size() && !line.terminator.empty();
  return {line.text.size(), escaped || line.terminator == "\r"};
}

}  // namespace

LexState Lexer::lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const {
  const std::string_view text = line.text;
  size_t at = state == kInCode ? kSpaces.skip(text, line.begin) : 0;
  for (; at < text.size() || state != kInCode; at = kSpaces.skip(text, at)) {
    const size_t begin = at;
    const bool continued = state != kInCode;
    if (state == kInComment || (!continued && text[at] == '#')) {
      if (begin < text.size()) tokens.emplace_back(Kind::Comment, begin, text.size(), continued);
      return line.terminator == "\r" ? kInComment : kInCode;
    }
    if (continued || text[at] == '"') {
      const auto [end, goesOn] = scanString(line, continued ? at : at + 1);
      if (begin < end) tokens.emplace_back(Kind::String, begin, end, continued);
      if (goesOn) return kInString;
      at = end;
      state = kInCode;
    } else {
      at = kWordBytes.skip(text, at);
      tokens.emplace_back(classify(text.substr(begin, at - begin)), begin, at);
    }
  }
  return kInCode;
}

}  // namespace polyasm::nuvm
