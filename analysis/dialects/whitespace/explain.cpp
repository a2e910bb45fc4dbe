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

std::string_view whyNotSure(const Detail& note, const Surroundings& around) {
  if (note.has(kMaybeBuiltIn)) return "; a built-in library may have it";
  if (around.lacksFile) return "; an include that was not found may have it";
  return around.isIncluded ? " here or in the files that include this one" : "";
}

std::string fileName(const Document& document) {
  return quote(document.path().substr(document.path().find_last_of('/') + 1));
}

std::string explainDuplicate(const Mention& mention, const Document& document,
                             const std::string& name, Diagnostic& diagnostic) {
  const NameIndex& names = document.names();
  const std::string_view what = mention.code == Code::DuplicateMacro ? "macro" : "label";
  for (const Mention* first = names.definitionOf(mention.symbol); first != &mention;
       first = &names[first->next]) {
    if (Detail::of(first->detail).has(kOptional)) continue;
    diagnostic.related.push_back({document.rangeOf(*first), "first defined here"});
    return fmt::format("{} {} is already defined", what, name);
  }
  const Foreign twin =
      document.surroundings().find(names[mention.symbol].key(), Role::Definition, true);
  return fmt::format("label {} is also defined in {}, which this file includes", name,
                     fileName(*twin.document));
}

}  // namespace

void explainName(const Mention& mention, const Document& document, const Modes& modes,
                 Diagnostic& diagnostic) {
  const std::string token = document.text().slice(diagnostic.range);
  const std::string name = quote(labelText(token, *modes.flavour));
  const Detail note = Detail::of(document.names()[mention.symbol].resolution.note);
  const Site site = mention.role == Role::Definition ? Site() : definitionOf(document, mention);
  if (site.document == &document)
    diagnostic.related.push_back({document.rangeOf(*site.mention), "defined here"});
  const std::string_view doubt = whyNotSure(note, document.surroundings());

  std::string& message = diagnostic.message;
  if (mention.code == Code::DuplicateLabel || mention.code == Code::DuplicateMacro) {
    message = explainDuplicate(mention, document, name, diagnostic);
  } else if (mention.code == Code::UnusedLabel) {
    message = fmt::format("label {} is never used", name);
  } else if (mention.code == Code::OutOfScope) {
    message = fmt::format("{} is local to another label; put that label's name before it", name);
  } else if (mention.code == Code::UseBeforeDeclaration) {
    message = fmt::format("{} is used above its definition, from which on it applies", name);
  } else if (mention.code == Code::UndefinedConstant) {
    message =
        fmt::format("{} is not a number, and there is no such constant{}", quote(token), doubt);
  } else if (mention.code == Code::UnknownMnemonic) {
    const auto meant = nearestMnemonic(token, *modes.flavour);
    message = fmt::format(
        "{} is not a known mnemonic or macro{}", quote(token),
        meant || !document.surroundings().lacksFile ? didYouMean(meant) : std::string(doubt));
    if (meant) diagnostic.suggest(*meant);
  } else if (site) {
    const std::string meant =
        site.document->text().slice(site.document->nameRangeOf(*site.mention));
    message = fmt::format("{} matches the label {} only if case and leading zeros play no part",
                          name, quote(meant));
    diagnostic.fixes.push_back(replacement(document.nameRangeOf(mention), meant));
  } else {
    message = fmt::format("there is no label {}{}", name, doubt);
  }
}

}  // namespace polyasm::whitespace
