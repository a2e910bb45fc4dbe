#include "analysis/dialects/whitespace/names/resolve.h"

#include <algorithm>
#include <string>

#include "analysis/dialects/whitespace/names/label_keys.h"
#include "analysis/dialects/whitespace/names/payloads.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace {
namespace {

/// If the definitions differ, the one that holds depends on the place.
Signature signatureIn(const NameIndex& names, NameId id) {
  Signature common = names.definitionOf(id)->payload.as<DefinedAssemblerName>().signature;
  names.forEachOccurrence(id, Role::Definition, [&](OccurrenceId each) {
    if (names[each].previous != OccurrenceId::None)
      common = common.commonWith(names[each].payload.as<DefinedAssemblerName>().signature);
  });
  return common;
}

bool isSurelyDefined(const NameIndex& names, NameId id) {
  bool sure = false;
  names.forEachOccurrence(id, Role::Definition,
                          [&](OccurrenceId each) { sure = sure || !isOptional(names[each]); });
  return sure;
}

/// The label's name as its definition would have it: `main.l` for a `.l` below `main:`. The parent
/// needs no watch, because the text of an entry never changes.
std::string fullNameOf(const NameEntry& label, const NameIndex& names) {
  std::string name(label.scope.hasOwner() ? names[label.scope.owner()].text() : "");
  return name.append(label.text());
}

class Resolver {
 public:
  Resolver(NameId id, Lookup& lookup, const Modes& modes)
      : id_(id),
        lookup_(lookup),
        names_(lookup.names()),
        around_(lookup.includeContext()),
        modes_(modes),
        entry_(names_[id]) {}

  Resolution label() {
    if (entry_.isDefined()) {
      const ExternalName twin = around_.find(entry_.key(), Role::Definition, true);
      return {id_,
              LabelResolution{.usedElsewhere = around_.uses(entry_.key()),
                              .definedElsewhere = twin && isSurelyDefined(*twin.names, twin.id)}};
    }
    const std::string_view written = entry_.text();
    const std::string name = fullNameOf(entry_, names_);
    if (const NameId exact = exactLabel(name); exact != NameId::None) return {exact};

    NameId other = lookup_.definedAnywhere({Space::Label, written});
    if (other == NameId::None) other = labelBehind(Space::Alias, written);
    if (other != NameId::None)
      return {other, LabelResolution{.coverage = coverage(), .otherParent = true}};
    // After `define GO there`, `GO` may stand for a label.
    other = lookup_.definedAnywhere({Space::Macro, name});
    if (other != NameId::None && firstDefinition<DefinedAssemblerName>(other).signature.isValue())
      return {other};

    const std::string loose = approximate(name);
    other = lookup_.definedAnywhere({Space::Label, loose});
    if (other == NameId::None) other = labelBehind(Space::Approximation, loose);
    if (other == NameId::None && entry_.has(Role::ReadOrWrite))
      return {other, LabelResolution{.excused = true}};
    const bool inexact = other != NameId::None && !firstDefinition<DefinedLabel>(other).anyCase;
    return {other,
            LabelResolution{
                .coverage = coverage(), .inMissingFile = inMissingFile(), .approximate = inexact}};
  }

  /// An operand is sought among the variables first, and then among the macros.
  Resolution assemblerName() {
    const bool operand = isVariable(entry_);
    NameId target = lookup_.definedAnywhere(entry_.key());
    if (target == NameId::None && operand)
      target = lookup_.definedAnywhere({Space::Macro, entry_.text()});
    if (target == NameId::None && operand) target = variableOfOtherFlavour();
    if (target == NameId::None) {
      const bool stub = !operand && (entry_.has(Role::Annotation) ||
                                     around_.find(entry_.key(), Role::Annotation));
      return {target,
              AssemblerNameResolution{
                  .signature = stub ? Signature(Signature::Form::Open) : Signature(),
                  .maybeBuiltIn = around_.lacksBuiltIn && operand,
                  .maybeInMissingFile = around_.lacksSharedNames && (operand || hasMacros())}};
    }
    const ExternalName external = around_.find(names_[target].key(), Role::Definition);
    return {target,
            AssemblerNameResolution{
                .signature = names_[target].isDefined() ? signatureIn(names_, target)
                                                        : signatureIn(*external.names, external.id),
                .definedElsewhere = external || names_[target].has(Role::Annotation)}};
  }

 private:
  NameId exactLabel(std::string_view name) {
    const NameId spelled = lookup_.definedAnywhere({Space::Label, name});
    const size_t dot = name.rfind('.');
    if (spelled != NameId::None || dot == std::string_view::npos || dot <= kLongestSpelledParent)
      return spelled;
    return lookup_.definedAnywhere(
        {Space::Label, parentDigest(name.substr(0, dot)).append(name.substr(dot))});
  }

  /// The payload of the first definition of a watched name, in this file or another.
  template <class Defined>
  Defined firstDefinition(NameId id) const {
    if (const Occurrence* here = names_.definitionOf(id)) return here->payload.as<Defined>();
    const ExternalName external = around_.find(names_[id].key(), Role::Definition);
    return external ? external.definition()->payload.as<Defined>() : Defined();
  }

  /// Another file of the program may be in a flavour that stores its variables in another way: with
  /// their case folded, or with the strings apart.
  NameId variableOfOtherFlavour() {
    for (const Space space : {Space::Variable, Space::StringVariable}) {
      for (const std::string& name : {std::string(entry_.text()), foldCase(entry_.text())}) {
        const NameId id = lookup_.definedAnywhere({space, name});
        if (id == NameId::None || names_[id].isDefined()) continue;
        if (firstDefinition<DefinedAssemblerName>(id).anyCase != modes_.has(kNamesIgnoreCase))
          return id;
      }
    }
    return NameId::None;
  }

  /// The label that an alias or approximation stands for, in this file or another.
  NameId labelBehind(Space space, std::string_view name) {
    const NameId here = lookup_.watch({space, name});
    if (const Occurrence* first = names_.earliest(here, Role::Annotation))
      return lookup_.watch(first->payload.as<LabelAlias>().label);
    const ExternalName external = around_.find({space, name}, Role::Annotation);
    if (!external) return NameId::None;
    const NameIndex& theirs = *external.names;
    const NameId label =
        theirs.earliest(external.id, Role::Annotation)->payload.as<LabelAlias>().label;
    return lookup_.definedAnywhere(theirs[label].key());
  }

  bool hasMacros() const {
    return !usualSpelling(*modes_.flavour, Op::Macro).empty() ||
           !usualSpelling(*modes_.flavour, Op::DefineLine).empty();
  }

  InMissingFile inMissingFile() const {
    if (!around_.lacksFile || entry_.isIn(Space::LocalUse)) return InMissingFile::No;
    const size_t dot = modes_.has(kModules) ? entry_.text().find('.', 1) : std::string_view::npos;
    if (dot == std::string_view::npos)
      return around_.lacksSharedNames ? InMissingFile::IfCalled : InMissingFile::No;
    const bool hasModule =
        std::ranges::count(around_.seen, entry_.text().substr(0, dot + 1), &LinkedFile::prefix) > 0;
    return hasModule && !around_.lacksSharedNames ? InMissingFile::No : InMissingFile::Possibly;
  }

  /// A file that never ends the program is probably a fragment, unless its flavour is declared.
  Coverage coverage() {
    if (around_.lacksBuiltIn) return Coverage::LacksBuiltIn;
    if (around_.lacksFile || around_.isIncluded || modes_.has(kUncheckedLabels))
      return Coverage::Part;
    const bool ends =
        modes_.declared || names_[lookup_.watch({Space::End, kFileScope})].has(Role::Marker);
    return ends ? Coverage::Whole : Coverage::Part;
  }

  NameId id_;
  Lookup& lookup_;
  const NameIndex& names_;
  const IncludeContext& around_;
  const Modes& modes_;
  const NameEntry& entry_;
};

}  // namespace

Resolution resolveName(NameId id, Lookup& lookup, const Modes& modes) {
  const NameEntry& entry = lookup.names()[id];
  if (isLabel(entry)) return Resolver(id, lookup, modes).label();
  return isAssemblerName(entry) ? Resolver(id, lookup, modes).assemblerName() : Resolution();
}

std::vector<NameKey> keysOfDefinition(const NameEntry& undefined, const NameIndex& names) {
  if (isVariable(undefined)) return {undefined.key(), {Space::Macro, undefined.text()}};
  if (!undefined.isIn(Space::LocalUse)) return {undefined.key()};
  // The definition may have lost its dot.
  std::vector<NameKey> keys{{Space::Label, undefined.text()}};
  if (const NameId full = names.find({Space::Label, fullNameOf(undefined, names)});
      full != NameId::None)
    keys.insert(keys.begin(), names[full].key());
  return keys;
}

const Occurrence* definitionInForce(const Occurrence& use, const NameIndex& names) {
  const NameId target = names[use.name].resolution.target;
  if (target == NameId::None) return nullptr;
  const bool implicit =
      use.payload.is<AssemblerNameUse>() && use.payload.as<AssemblerNameUse>().implicit;
  return names[target].isIn(Space::Label) || implicit ? names.definitionOf(target)
                                                      : names.definitionInForce(target, use);
}

}  // namespace polyasm::whitespace
