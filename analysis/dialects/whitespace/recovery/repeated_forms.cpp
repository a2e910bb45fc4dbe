#include "analysis/dialects/whitespace/recovery/repeated_forms.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/flavours/flavoured_frontend.h"
#include "analysis/dialects/whitespace/flavours/habit_inference.h"
#include "analysis/dialects/whitespace/names/explain.h"
#include "analysis/ide/diagnostics.h"

namespace polyasm::whitespace {
namespace {

/// Whether the word is more likely a slip: for a macro, or for a mnemonic that the file has too.
bool hasUsualSpelling(const Findings& findings, const Diagnostic& unknown) {
  const FlavouredFrontend& frontend = frontendOf(findings.document);
  const NameEntry* word = findings.entryOf(unknown);
  if (word == nullptr || !unknown.related.empty() || frontend.evidence().definesMacros() ||
      !findings.document.includeContext().seen.empty())
    return true;
  const auto meant = nearestMnemonic(word->text(), frontend.modes());
  const Mnemonic* mnemonic = meant ? frontend.modes().mnemonicOf(*meant) : nullptr;
  return mnemonic != nullptr && (mnemonic->isTaught() || frontend.evidence().of(*mnemonic) > 0);
}

/// What the file does, as the start of a message; empty if the warning is never about a habit.
std::string describeForm(const Findings& findings, const Diagnostic& first) {
  const std::string text = quote(findings.document.text().slice(first.range));
  if (first.code == Code::LeadingZero) return "this file writes numbers with leading zeros";
  if (first.code == Code::UnknownMnemonic && !hasUsualSpelling(findings, first))
    return fmt::format("this file has the unknown mnemonic {}", text);
  // A character that has a fix is a typographic look-alike, which no assembler takes.
  if (first.code == Code::UnknownSymbol ||
      (first.code == Code::BadCharacter && first.fixes.empty()))
    return fmt::format("this file has {} in its code", text);
  return {};
}

void mergeWarnings(Findings& findings) {
  std::map<std::string, std::vector<Diagnostic*>> alike;
  size_t warnings = 0;
  Range last;
  for (Diagnostic& each : findings.all) {
    if (each.severity != Severity::Warning) continue;
    ++warnings;
    last = std::max(last, each.range);
    if (each.code != Code::None && !findings.causesError(each.range.start.line))
      alike[each.message].push_back(&each);
  }
  bool merged = false;
  for (const auto& [message, uses] : alike) {
    std::set<uint32_t> lines;
    for (const Diagnostic* use : uses) lines.insert(use->range.start.line);
    Diagnostic& first = *uses.front();
    const std::string form = std::ssize(lines) >= kUsesOfHabit ? describeForm(findings, first) : "";
    if (form.empty()) continue;
    const std::string_view advice = first.code == Code::UnknownMnemonic
                                        ? "; [mnemonics] in .polyasm.toml can say what it means"
                                        : "";
    for (Diagnostic* use : uses) use->code = Code::None;
    first = {first.range, Severity::Information, Code::UnfamiliarSyntax,
             fmt::format("{} throughout, which is taken for the syntax of its assembler{}", form,
                         advice)};
    merged = true;
  }
  // The warnings past the limit were never gathered, and the usual notice will now be missing.
  if (merged && warnings > kMaxDiagnosticsPerSeverity) {
    findings.all.push_back(
        {last, Severity::Information, Code::TooManyDiagnostics,
         "there are so many unfamiliar forms that no warnings are sought from here on"});
  }
}

}  // namespace

void mergeRepeatedForms(Findings& findings) {
  std::set<std::string_view> said;
  for (Diagnostic& each : findings.all) {
    if (each.code == Code::UnfamiliarSyntax && !said.insert(each.message).second)
      each.code = Code::None;
  }
  if (!frontendOf(findings.document).modes().declared) mergeWarnings(findings);
}

}  // namespace polyasm::whitespace
