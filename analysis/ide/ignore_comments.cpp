#include "analysis/ide/ignore_comments.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/diagnostics/ignore_directive.h"
#include "analysis/document.h"
#include "analysis/frontend.h"
#include "analysis/ide/ide_support.h"
#include "lexer/support/unicode.h"

namespace polyasm {
namespace {

std::vector<std::string_view> namesOn(const Document& document, uint32_t line) {
  std::vector<std::string_view> names;
  if (document.text().line(line).find(kDirectiveMarker) == std::string_view::npos) return names;
  for (const ClassifiedToken& token : tokensOn(document, line)) {
    if (token.isComment()) std::ranges::copy(ignoredNamesIn(token.text), std::back_inserter(names));
  }
  return names;
}

/// The names that hold for a line, nearest first. Several lines of directives may stand above it.
std::vector<std::string_view> namesFor(const Document& document, uint32_t line) {
  constexpr uint32_t kMostLinesAbove = 10;
  std::vector<std::string_view> names = namesOn(document, line);
  for (uint32_t distance = 1; distance <= std::min(line, kMostLinesAbove); ++distance) {
    const std::vector<std::string_view> above = namesOn(document, line - distance);
    if (above.empty() || !codeOn(document, line - distance).empty()) break;
    names.insert(names.end(), above.begin(), above.end());
  }
  return names;
}

/// Adds the code to a directive that holds for the line already, if there is one.
std::optional<TextEdit> extendDirective(const Document& document, uint32_t line, Code code) {
  const std::vector<std::string_view> own = namesOn(document, line);
  if (own.empty() && namesFor(document, line).empty()) return std::nullopt;
  const uint32_t holder = own.empty() ? line - 1 : line;
  const std::string_view last = namesOn(document, holder).back();
  const Position end{holder, static_cast<uint32_t>(last.data() + last.size() -
                                                   document.text().line(holder).data())};
  return TextEdit{{end, end}, fmt::format("{}{}", last.empty() ? "" : ",", nameOf(code))};
}

/// Puts a directive on a line of its own above, where it cannot change how the code is read.
std::optional<TextEdit> insertDirective(const Document& document, uint32_t line, Code code) {
  const LexedLine lexed = document.text().lexedLine(line);
  const bool insideToken = !lexed.tokens.empty() && lexed.tokens.front().continued();
  if (insideToken || (line == 0 && lexed.text.starts_with("#!"))) return std::nullopt;
  const size_t start =
      line == 0 && lexed.text.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0;
  const std::string_view indent =
      lexed.text.substr(start, ByteSet(" \t").skip(lexed.text, start) - start);
  const Position place{line, static_cast<uint32_t>(start)};
  return TextEdit{{place, place},
                  fmt::format("{}{} {} ignore={}{}", indent,
                              document.frontend().ide().lineCommentOpener(document),
                              kDirectiveMarker, nameOf(code), lineEndOf(document))};
}

/// These are about the file as a whole, and no comment switches them off.
bool isAboutWholeFile(Code code) {
  return code == Code::BadEncoding || code == Code::NotAnalysed || code == Code::TooManyDiagnostics;
}

}  // namespace

bool IgnoreComments::ignore(uint32_t line, Code code) {
  if (line_ != line) {
    line_ = line;
    codes_.clear();
    for (const std::string_view name : namesFor(document_, line)) {
      if (const CodeEntry* entry = findCode(name)) codes_.push_back(entry->code);
    }
  }
  return std::ranges::count(codes_, code) > 0;
}

std::optional<Fix> ignoringFix(const Document& document, const Diagnostic& diagnostic) {
  // A mistake in a directive is mended, not ignored by another.
  if (isAboutWholeFile(diagnostic.code) || diagnostic.code == Code::BadDirective)
    return std::nullopt;
  const uint32_t line = diagnostic.range.start.line;
  auto edit = extendDirective(document, line, diagnostic.code);
  if (!edit) edit = insertDirective(document, line, diagnostic.code);
  if (!edit) return std::nullopt;
  return Fix{fmt::format("Ignore {} on this line", nameOf(diagnostic.code)), {std::move(*edit)}};
}

}  // namespace polyasm
