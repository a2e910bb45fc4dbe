#include <fmt/core.h>

#include <vector>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/labels.h"
#include "analysis/dialects/whitespace/name_rules.h"
#include "analysis/dialects/whitespace/symbols.h"
#include "analysis/document.h"
#include "analysis/ide/definition.h"

namespace polyasm::whitespace {
namespace {

/// Those of the named assemblers come first, as the likelier ones.
std::optional<std::string_view> nearestMnemonic(std::string_view word, const Flavour& flavour) {
  std::vector<std::string_view> candidates;
  for (const bool named : {true, false}) {
    for (const Mnemonic& each : mnemonics()) {
      if (each.isIn(flavour) && each.isNamed() == named)
        candidates.push_back(spellingIn(flavour, each));
    }
  }
  return nearest(word, candidates);
}

std::string_view whyNotSure(const Detail& note, const IncludeContext& around) {
  if (note.has(kMaybeBuiltIn)) return "; a built-in library may have it";
  if (around.lacksFile) return "; an include that was not found may have it";
  return around.isIncluded ? " here or in the files that include this one" : "";
}

std::string fileName(const Document& document) {
  return quote(document.path().substr(document.path().find_last_of('/') + 1));
}

std::string explainDuplicate(const Occurrence& occurrence, const Document& document,
                             const std::string& name, Diagnostic& diagnostic) {
  const NameIndex& names = document.names();
  const std::string_view what = occurrence.code == Code::DuplicateMacro ? "macro" : "label";
  for (const Occurrence* first = names.definitionOf(occurrence.name); first != &occurrence;
       first = &names[first->next]) {
    if (Detail::of(first->detail).has(kOptional)) continue;
    diagnostic.related.push_back({document.rangeOf(*first), "first defined here"});
    return fmt::format("{} {} is already defined", what, name);
  }
  const ExternalName twin =
      document.includeContext().find(names[occurrence.name].key(), Role::Definition, true);
  return fmt::format("label {} is also defined in {}, which this file includes", name,
                     fileName(*twin.document));
}

}  // namespace

void explainName(const Occurrence& occurrence, const Document& document, const Modes& modes,
                 Diagnostic& diagnostic) {
  const std::string token = document.text().slice(diagnostic.range);
  const std::string name = quote(labelText(token, *modes.flavour));
  const Detail note = Detail::of(document.names()[occurrence.name].resolution.note);
  const FileOccurrence site =
      occurrence.role == Role::Definition ? FileOccurrence() : definitionOf(document, occurrence);
  if (site.document == &document)
    diagnostic.related.push_back({document.rangeOf(*site.occurrence), "defined here"});
  const std::string_view doubt = whyNotSure(note, document.includeContext());

  std::string& message = diagnostic.message;
  if (occurrence.code == Code::DuplicateLabel || occurrence.code == Code::DuplicateMacro) {
    message = explainDuplicate(occurrence, document, name, diagnostic);
  } else if (occurrence.code == Code::UnusedLabel) {
    message = fmt::format("label {} is never used", name);
  } else if (occurrence.code == Code::OutOfScope) {
    message = fmt::format("{} is local to another label; put that label's name before it", name);
  } else if (occurrence.code == Code::UseBeforeDeclaration) {
    message = fmt::format("{} is used above its definition, from which on it applies", name);
  } else if (occurrence.code == Code::UndefinedConstant) {
    message =
        fmt::format("{} is not a number, and there is no such constant{}", quote(token), doubt);
  } else if (occurrence.code == Code::UnknownMnemonic) {
    const auto meant = nearestMnemonic(token, *modes.flavour);
    message = fmt::format(
        "{} is not a known mnemonic or macro{}", quote(token),
        meant || !document.includeContext().lacksFile ? didYouMean(meant) : std::string(doubt));
    if (meant) diagnostic.suggest(*meant);
  } else if (site) {
    const std::string meant =
        site.document->text().slice(site.document->nameRangeOf(*site.occurrence));
    message = fmt::format("{} matches the label {} only if case and leading zeros play no part",
                          name, quote(meant));
    diagnostic.fixes.push_back(replacement(document.nameRangeOf(occurrence), meant));
  } else {
    message = fmt::format("there is no label {}{}", name, doubt);
  }
}

}  // namespace polyasm::whitespace
