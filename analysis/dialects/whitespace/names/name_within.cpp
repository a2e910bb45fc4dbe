#include "analysis/dialects/whitespace/names/name_within.h"

#include <algorithm>
#include <string>

#include "analysis/dialects/whitespace/names/payloads.h"
#include "analysis/dialects/whitespace/syntax/labels.h"

namespace polyasm::whitespace {
namespace {

std::string_view withoutSigil(std::string_view text, std::string_view sigils) {
  return text.size() > 1 && sigils.find(text[0]) != std::string_view::npos ? text.substr(1) : text;
}

std::string_view definedName(std::string_view token, const Occurrence& definition,
                             const Flavour& flavour) {
  if (definition.payload.as<DefinedLabel>().wordSigil) return token.substr(kWordSigil.size());
  return withoutSigil(labelText(token, flavour), ".");
}

}  // namespace

std::string_view nameWithin(std::string_view token, const Occurrence& occurrence,
                            const Document& document, const Flavour& flavour) {
  const NameIndex& names = document.names();
  const NameEntry& entry = names[occurrence.name];
  const NameId target = entry.resolution.target;
  if (!isLabel(entry)) {
    const bool variable =
        !names[target == NameId::None ? occurrence.name : target].isIn(Space::Macro);
    return variable ? withoutSigil(token, flavour.has(kSigilVariables) ? "*&" : "_") : token;
  }
  if (occurrence.role == Role::Definition) return definedName(token, occurrence, flavour);
  const std::string_view text = withoutSigil(labelText(token, flavour), ".");
  if (occurrence.payload.as<LabelUse>().qualifier) {
    // The `a` of `a.b` names a label only if `a.b` is a local label, and not just a name with a
    // dot.
    const FileOccurrence whole = document.definitionOf(names[occurrence.nextInLine]);
    const bool local = whole && whole.occurrence->payload.is<DefinedLabel>() &&
                       whole.occurrence->payload.as<DefinedLabel>().local;
    return local ? text.substr(0, text.rfind('.')) : std::string_view();
  }
  const FileOccurrence site = document.definitionOf(occurrence);
  if (!site) return text;
  // What stands before the definition's own name is a parent, a module or a sigil.
  const std::string defined =
      site.document->text().slice(site.document->nameRangeOf(*site.occurrence));
  const size_t before = text.size() - std::min(defined.size(), text.size());
  const bool qualified =
      before > 0 && text.ends_with(defined) && (text[before - 1] == '.' || text[before - 1] == '_');
  return qualified ? text.substr(before) : text;
}

}  // namespace polyasm::whitespace
