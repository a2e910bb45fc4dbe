#include "analysis/ide/code_actions.h"

#include <fmt/core.h>
#include <utility>
#include "analysis/diagnostics/wording.h"
#include "analysis/document.h"
#include "analysis/frontend.h"
#include "analysis/ide/ide_support.h"
#include "analysis/ide/nearest_name.h"
#include "analysis/ide/safe_removal.h"

namespace polyasm {
namespace {

/// Extends the fix for a curly opening quote to its closing quote. Replacing only the first would
/// leave a string that never ends.
void pairQuotes(const Document& document, Diagnostic& diagnostic) {
  const Position start = diagnostic.range.start;
  const std::string_view line = document.text().line(start.line);
  for (const auto& [opening, closing] :
       {std::pair<std::string_view, std::string_view>{"“", "”"}, {"‘", "’"}}) {
    const size_t end = line.find(closing, diagnostic.range.end.column);
    if (document.text().slice(diagnostic.range) != opening || end == std::string_view::npos ||
        diagnostic.fixes.empty())
      continue;
    const auto column = static_cast<uint32_t>(end);
    Fix& fix = diagnostic.fixes.front();
    fix.title = "Write plain quotes";
    fix.edits.push_back(
        {{{start.line, column}, {start.line, column + static_cast<uint32_t>(closing.size())}},
         fix.edits[0].text});
  }
}

/// For a number such as `0b12`, suggests the radixes in which its digits are valid.
void suggestRadix(const Document& document, Diagnostic& diagnostic) {
  const auto number = tokenAt(document, diagnostic.range.start);
  if (!number || number->meaning != Meaning::Number) return;
  const std::vector<Notation> notations = document.frontend().ide().notations();
  const auto own = std::ranges::find_if(notations, [&](const Notation& each) {
    return !each.prefix.empty() && number->text.starts_with(each.prefix);
  });
  if (own == notations.end()) return;
  const std::string_view digits = number->text.substr(own->prefix.size());
  for (const Notation& other : notations) {
    const bool fits = ByteSet(other.digits.substr(0, other.radix)).spans(digits) &&
                      (other.radix != 10 || digits[0] != '0');
    if (fits && other.radix > own->radix)
      diagnostic.fixes.push_back(
          replacement(number->range(), fmt::format("{}{}{}", other.prefix, digits, other.suffix)));
  }
}

std::vector<Fix> withLineEnds(const Document& document, std::vector<Fix> fixes) {
  const std::string_view lineEnd = lineEndOf(document);
  for (Fix& fix : fixes) {
    for (TextEdit& edit : fix.edits) {
      for (size_t at = edit.text.find('\n'); at != std::string::npos;
           at = edit.text.find('\n', at + lineEnd.size()))
        edit.text.replace(at, 1, lineEnd);
    }
  }
  return fixes;
}

}  // namespace

std::vector<Fix> quickFixes(const Document& document, Diagnostic diagnostic) {
  document.frontend().ide().addFixes(document, diagnostic);
  if (auto name = nearestName(document, diagnostic))
    diagnostic.fixes.insert(diagnostic.fixes.begin(),
                            replacement(diagnostic.range, std::move(*name)));
  if (diagnostic.code == Code::BadCharacter) pairQuotes(document, diagnostic);
  if (diagnostic.code == Code::BadDigit) suggestRadix(document, diagnostic);
  if (diagnostic.code == Code::UnreachableCode)
    std::erase_if(diagnostic.fixes, [&](const Fix& fix) { return !isSafeRemoval(document, fix); });
  return withLineEnds(document, std::move(diagnostic.fixes));
}

std::vector<Fix> refactorings(const Document& document, Range range) {
  const IdeSupport& ide = document.frontend().ide();
  std::vector<Fix> found;
  const auto number = tokenAt(document, range.start);
  const auto justBefore =
      tokenAt(document, {range.start.line, range.start.column - (range.start.column > 0 ? 1 : 0)});
  for (const auto& token : {number, justBefore}) {
    if (!token || token->meaning != Meaning::Number || !token->range().holds(range) ||
        !found.empty())
      continue;
    const std::string value(
        valueOf(document.frontend().describeToken(token->kind, token->text), "value"));
    for (const Notation& notation : ide.notations()) {
      const auto text = writeInteger(value, notation);
      if (text && *text != token->text)
        found.push_back({fmt::format("Write in {}: {}", notation.name, quote(*text)),
                         {{token->range(), *text}}});
    }
  }
  if (auto comment = ide.commentOut(document, range)) found.push_back(std::move(*comment));
  return withLineEnds(document, std::move(found));
}

}  // namespace polyasm
