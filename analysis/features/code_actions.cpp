#include "analysis/features/code_actions.h"

#include <fmt/core.h>
#include <utility>
#include "analysis/advisor.h"
#include "analysis/document.h"
#include "analysis/features/completion.h"
#include "analysis/language.h"
#include "analysis/wording.h"

namespace polyasm {
namespace {

bool namesNothing(Code code) {
  return code == Code::UndefinedLabel || code == Code::UndefinedScope ||
         code == Code::UndefinedConstant || code == Code::UndeclaredRegister ||
         code == Code::UnknownMnemonic;
}

/// Of the names that completion would offer at that place.
void suggestNearestName(const Document& document, Diagnostic& diagnostic) {
  const Range word = wordAround(document, diagnostic.range.start);
  if (word != diagnostic.range || document.mentionAt(word.start) == nullptr) return;
  Offers all("");
  document.language().advisor().offer(document, word.start, all);
  const std::vector<Offer> offers = std::move(all).ranked();
  const std::string written = document.text().slice(word);
  std::vector<std::string_view> names;
  for (const Offer& offer : offers) {
    std::string_view name = offer.text;
    const bool scope = name.ends_with("::");
    if (!offer.entity || scope != (diagnostic.code == Code::UndefinedScope)) continue;
    name.remove_suffix(scope ? 2 : 0);
    if (name != written) names.push_back(name);
  }
  if (const auto name = nearest(written, names))
    diagnostic.fixes.insert(diagnostic.fixes.begin(), replacement(word, std::string(*name)));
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
  document.language().advisor().addFixes(document, diagnostic);
  if (namesNothing(diagnostic.code)) suggestNearestName(document, diagnostic);
  return withLineEnds(document, std::move(diagnostic.fixes));
}

std::vector<Fix> refactorings(const Document& document, Range range) {
  const Advisor& advisor = document.language().advisor();
  std::vector<Fix> found;
  const auto number = spotAt(document, range.start);
  const auto justBefore =
      spotAt(document, {range.start.line, range.start.column - (range.start.column > 0 ? 1 : 0)});
  for (const auto& spot : {number, justBefore}) {
    if (!spot || spot->style != Style::Number || !spot->range.holds(range) || !found.empty())
      continue;
    const std::string value(
        valueOf(document.language().describeToken(spot->kind, spot->text), "value"));
    for (const Notation& notation : advisor.notations()) {
      const auto text = writeInteger(value, notation);
      if (text && *text != spot->text)
        found.push_back(
            {fmt::format("Write in {}: {}", notation.name, quote(*text)), {{spot->range, *text}}});
    }
  }
  if (auto comment = advisor.commentOut(document, range)) found.push_back(std::move(*comment));
  return withLineEnds(document, std::move(found));
}

}  // namespace polyasm
