#include "analysis/ide/safe_removal.h"

#include <algorithm>
#include <map>
#include <span>
#include <stdexcept>
#include <tuple>

#include "analysis/document.h"
#include "analysis/ide/diagnostics.h"
#include "analysis/ide/support/classified_tokens.h"
#include "analysis/ide/support/speculative_edit.h"

namespace polyasm {
namespace {

using TokenReading = std::tuple<std::string_view, TokenKind, Meaning>;

std::vector<TokenReading> tokensOutside(const Document& document,
                                        std::span<const TextEdit> removals) {
  std::vector<TokenReading> kept;
  for (uint32_t line = 0; line < document.text().lineCount(); ++line) {
    for (const ClassifiedToken& token : tokensOn(document, line)) {
      while (!removals.empty() && removals.front().range.end <= token.start)
        removals = removals.subspan(1);
      if (removals.empty() || token.start < removals.front().range.start)
        kept.emplace_back(token.text, token.kind, token.meaning);
    }
  }
  return kept;
}

bool gainsMistake(const Document& original, const Document& copy) {
  std::map<std::pair<Code, Severity>, int> known;
  for (const Diagnostic& each : diagnostics(original)) ++known[{each.code, each.severity}];
  return std::ranges::any_of(diagnostics(copy), [&](const Diagnostic& each) {
    return each.severity <= Severity::Warning && known[{each.code, each.severity}]-- <= 0;
  });
}

}  // namespace

bool isSafeRemoval(const Document& document, const Fix& fix) {
  DocumentCopies copies;
  try {
    copies = analyseWithEdits({{&document, fix.edits}});
  } catch (const std::runtime_error&) {
    return false;
  }
  const Document& edited = *copies.at(&document);
  return tokensOutside(document, fix.edits) == tokensOutside(edited, {}) &&
         std::ranges::none_of(
             copies, [](const auto& each) { return gainsMistake(*each.first, *each.second); });
}

}  // namespace polyasm
