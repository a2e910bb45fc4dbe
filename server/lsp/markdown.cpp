#include "server/lsp/markdown.h"

#include <algorithm>
#include "lexer/support/ascii.h"

namespace polyasm {

std::string markdownText(std::string_view text) {
  static constexpr ByteSet kMarks("\\`*_[]<>#&~|@$");
  std::string escaped;
  for (size_t at = 0; at < text.size(); ++at) {
    const bool startsLine = at == 0 || text[at - 1] == '\n';
    // A bare address would become a link, and a sign at the start of a line a list or a rule.
    const bool address = text.substr(at).starts_with("://") ||
                         (text[at] == '.' && text.substr(0, at).ends_with("www"));
    if (kMarks.contains(text[at]) || address || (startsLine && ByteSet("-+=").contains(text[at])))
      escaped += '\\';
    escaped += text[at];
  }
  return escaped;
}

std::string markdownCode(std::string_view code, std::string_view language) {
  size_t longest = 2;
  size_t run = 0;
  for (const char each : code) longest = std::max(longest, run = each == '`' ? run + 1 : 0);
  const std::string fence(longest + 1, '`');
  return std::string(fence).append(language).append("\n").append(code).append("\n").append(fence);
}

}  // namespace polyasm
