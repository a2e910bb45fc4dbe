#include "analysis/dialects/common/syntax/code_sample.h"

#include <algorithm>
#include <vector>

#include "lexer/support/ascii.h"
#include "lexer/support/unicode.h"

namespace polyasm {
namespace {

constexpr size_t kMaxCommentBytes = size_t{1} << 20U;
constexpr ByteSet kWithinLine = ~ByteSet("\r\n");

std::string_view withoutByteOrderMark(std::string_view text) {
  return text.substr(text.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0);
}

}  // namespace

bool isHeaderLine(std::string_view line) {
  static constexpr ByteSet kBlanks(" \t");
  static constexpr ByteSet kOpeners("([{\"");
  line = withoutByteOrderMark(line).substr(0, kSampleBytes / 2);
  line.remove_prefix(kBlanks.skip(line));
  // In ASM, `#(` comments out an expression, which may go on over several lines.
  if (line.starts_with('#')) return line.size() == 1 || !kOpeners.contains(line[1]);
  return line.empty() || line.starts_with(';') || line.starts_with("//") || line.starts_with("--");
}

CodeSample::CodeSample(std::string_view text) : text_(withoutByteOrderMark(text)) {}

std::string_view CodeSample::firstLine() const {
  const std::string_view start = text_.substr(0, kSampleBytes / 2);
  return start.substr(0, kWithinLine.skip(start));
}

void CodeSample::forEachLine(const Lexer& lexer, CommentTest isComment, const Visitor& visit) {
  std::string_view rest = text_;
  std::vector<Token> tokens;
  LexState state = 0;
  size_t codeBytes = 0;
  size_t commentBytes = 0;
  bool inHeader = true;
  for (uint32_t number = 0; codeBytes < kSampleBytes; ++number) {
    linesExamined_ = std::max(linesExamined_, number + 1);
    const std::string_view start = rest.substr(0, kSampleBytes);
    const std::string_view text = start.substr(0, kWithinLine.skip(start));
    const bool isLast = text.size() == rest.size() && text.size() < kSampleBytes;
    reachedEnd_ |= isLast;
    inHeader = inHeader && isHeaderLine(text);

    tokens.clear();
    // Every line is given an LF, because some lexers carry a comment on past a lone CR.
    const std::string_view terminator = isLast ? "" : "\n";
    if (!inHeader || number < kTopLines) state = lexer.lex({text, terminator}, state, tokens);
    std::erase_if(tokens, isComment);
    if (!tokens.empty() && !visit({number, text, terminator, tokens, state})) return;

    const bool isCode = !inHeader && !tokens.empty();
    if (isCode && text.size() == kSampleBytes) return;
    const size_t length = kWithinLine.skip(inHeader ? rest : rest.substr(0, kMaxCommentBytes));
    if (!inHeader) (isCode ? codeBytes : commentBytes) += length + 1;
    if (commentBytes > kMaxCommentBytes) return;
    if (length == rest.size()) {
      reachedEnd_ = true;
      return;
    }
    rest.remove_prefix(length + (rest.substr(length).starts_with("\r\n") ? 2 : 1));
  }
}

}  // namespace polyasm
