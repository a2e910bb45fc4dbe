#include "analysis/dialects/whitespace/names/explain.h"

#include <fmt/core.h>

#include <map>
#include <mutex>
#include <string>
#include <utility>
#include <vector>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/names/payloads.h"
#include "analysis/dialects/whitespace/syntax/labels.h"
#include "lexer/dialects/whitespace/mnemonics.h"

namespace polyasm::whitespace {
namespace {

/// The end of a message about a missing name, which says where else the name may be.
std::string_view whyNotSure(const NameEntry& entry, const IncludeContext& around) {
  const Payload& found = entry.resolution.payload;
  const bool maybeBuiltIn = isLabel(entry)
                                ? found.as<LabelResolution>().coverage == Coverage::LacksBuiltIn
                                : found.as<AssemblerNameResolution>().maybeBuiltIn;
  if (maybeBuiltIn) return "; a built-in library may have it";
  if (around.lacksFile) return "; an include that was not found may have it";
  return around.isIncluded ? " here or in the files that include this one" : "";
}

std::string explainDuplicate(const Occurrence& occurrence, const Document& document,
                             const std::string& name, Diagnostic& diagnostic) {
  const NameIndex& names = document.names();
  if (names[occurrence.name].isIn(Space::Expansion)) {
    diagnostic.related.push_back(
        {document.rangeOf(*names.definitionOf(occurrence.name)), "first called here"});
    return fmt::format("macro {} defines a label, so a second call defines that again", name);
  }
  const std::string_view what = occurrence.code == Code::DuplicateMacro ? "macro" : "label";
  for (const Occurrence* first = names.definitionOf(occurrence.name); first != &occurrence;
       first = &names[first->next]) {
    if (isOptional(*first)) continue;
    diagnostic.related.push_back({document.rangeOf(*first), "first defined here"});
    return fmt::format("{} {} is already defined", what, name);
  }
  const ExternalName twin =
      document.includeContext().find(names[occurrence.name].key(), Role::Definition, true);
  const Occurrence* sure = twin.definition();
  while (isOptional(*sure) && sure->next != OccurrenceId::None) sure = &(*twin.names)[sure->next];
  diagnostic.related.push_back(
      {twin.document->rangeOf(*sure), "also defined here", twin.document->path()});
  return fmt::format("label {} is also defined in {}, which this file includes", name,
                     quote(twin.document->fileName()));
}

/// The mnemonics of the named flavours are likelier, so they come first and win a tie.
std::optional<std::string_view> nearestKnown(std::string_view word, const Flavour& flavour) {
  std::vector<std::string_view> candidates;
  for (const bool named : {true, false}) {
    for (const Mnemonic& each : mnemonics()) {
      if (each.isIn(flavour) && each.isNamed() == named)
        candidates.push_back(spellingIn(flavour, each));
    }
  }
  return nearest(word, candidates);
}

}  // namespace

std::optional<std::string_view> nearestMnemonic(std::string_view word, const Modes& modes) {
  std::vector<std::string_view> taught;
  for (const auto& [own, op] : modes.vocabulary->taught()) taught.push_back(own);
  if (const auto own = nearest(word, taught)) return own;

  // A file for an unknown assembler has the same few words on many lines, and asks at each
  // keystroke.
  constexpr size_t kMostRemembered = 256;
  // Not `thread_local`, because MinGW frees such a variable before it runs the destructor.
  static std::mutex mutex;
  const std::scoped_lock lock(mutex);
  static std::map<std::pair<size_t, std::string>, std::optional<std::string_view>> answers;
  if (answers.size() == kMostRemembered) answers.clear();
  const auto [answer, isNew] = answers.try_emplace({modes.flavour->index(), std::string(word)});
  if (isNew) answer->second = nearestKnown(word, *modes.flavour);
  return answer->second;
}

void explainName(const Occurrence& occurrence, const Document& document, const Modes& modes,
                 Diagnostic& diagnostic) {
  const std::string token = document.text().slice(diagnostic.range);
  const std::string name = quote(labelText(token, *modes.flavour));
  const FileOccurrence site =
      occurrence.role == Role::Definition ? FileOccurrence() : document.definitionOf(occurrence);
  if (site.document == &document)
    diagnostic.related.push_back({document.rangeOf(*site.occurrence), "defined here"});
  const std::string_view doubt =
      whyNotSure(document.names()[occurrence.name], document.includeContext());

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
    const auto meant = nearestMnemonic(token, modes);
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
