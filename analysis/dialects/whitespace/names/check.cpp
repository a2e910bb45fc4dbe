#include "analysis/dialects/whitespace/names/check.h"

#include "analysis/dialects/whitespace/names/main_file.h"
#include "analysis/dialects/whitespace/names/payloads.h"

namespace polyasm::whitespace {
namespace {

Severity severityIf(bool error) { return error ? Severity::Error : Severity::Warning; }

/// Whether the name has an earlier definition that is sure to be assembled.
bool repeats(const Occurrence& definition, const NameIndex& names) {
  for (OccurrenceId at = definition.previous; at != OccurrenceId::None; at = names[at].previous) {
    if (!isOptional(names[at])) return true;
  }
  return false;
}

NameCheckResult checkLabelDefinition(const Occurrence& occurrence, const NameEntry& entry,
                                     const NameIndex& names, const Modes& modes) {
  const auto label = occurrence.payload.as<DefinedLabel>();
  const auto found = entry.resolution.payload.as<LabelResolution>();
  if (label.silent) return {};
  if (!label.optional && (repeats(occurrence, names) || found.definedElsewhere))
    return {Meaning::None, Code::DuplicateLabel, severityIf(!modes.has(kRepeatableLabels))};
  if (entry.isUsed() || found.usedElsewhere || occurrence.previous != OccurrenceId::None) return {};
  if (namesStart(entry.text())) return {};
  return {Meaning::None, Code::UnusedLabel, Severity::Hint};
}

NameCheckResult checkLabelUse(const Occurrence& occurrence, const NameEntry& entry,
                              const NameIndex& names, const Modes& modes) {
  const auto use = occurrence.payload.as<LabelUse>();
  const auto found = entry.resolution.payload.as<LabelResolution>();
  const NameId target = entry.resolution.target;
  if (use.qualifier || occurrence.hidden) return {};
  const bool constant = target != NameId::None && names[target].isIn(Space::Macro);
  const Meaning meaning = constant ? Meaning::Constant : Meaning::Label;
  // A word that only might have been a label is some other name, such as a macro's parameter.
  if (use.silent) return {target == NameId::None ? Meaning::Variable : meaning};
  if (found.excused) return {meaning};

  // A macro may never be expanded, so what is wrong in its body is at most a warning.
  const bool certain = found.coverage == Coverage::Whole && !use.inMacro;
  const bool exact = modes.declared && !modes.flavour->isGeneric() && certain;
  if (target == NameId::None) {
    const bool mayExist = found.coverage == Coverage::LacksBuiltIn ||
                          found.inMissingFile == InMissingFile::Possibly ||
                          (found.inMissingFile == InMissingFile::IfCalled && occurrence.call);
    return {meaning, Code::UndefinedLabel, mayExist ? Severity::Hint : severityIf(certain)};
  }
  if (found.approximate && !modes.has(kNamesIgnoreCase))
    return {meaning, exact ? Code::UndefinedLabel : Code::InexactLabel, severityIf(exact)};
  if (found.otherParent && modes.has(kStrictLocalLabels) && !use.inMacro)
    return {meaning, Code::OutOfScope, severityIf(exact)};
  return {meaning};
}

NameCheckResult checkAssemblerNameDefinition(const Occurrence& occurrence, const NameIndex& names,
                                             const Modes& modes) {
  if (!occurrence.payload.as<DefinedAssemblerName>().bracketed || !repeats(occurrence, names))
    return {};
  return {Meaning::None, Code::DuplicateMacro, severityIf(modes.strict)};
}

NameCheckResult checkAssemblerNameUse(const Occurrence& occurrence, const NameEntry& entry,
                                      const NameIndex& names, const Modes& modes) {
  const auto use = occurrence.payload.as<AssemblerNameUse>();
  const auto found = entry.resolution.payload.as<AssemblerNameResolution>();
  if (use.silent) return {};
  if (!found.signature.isDefined()) {
    return {
        Meaning::None, isVariable(entry) ? Code::UndefinedConstant : Code::UnknownMnemonic,
        found.maybeBuiltIn || found.maybeInMissingFile ? Severity::Hint : severityIf(modes.strict)};
  }
  const Occurrence* first = names.definitionOf(entry.resolution.target);
  const bool early = first != nullptr && !found.definedElsewhere &&
                     (names.isBefore(occurrence, *first) ||
                      (use.inDefinition && first->place() == occurrence.place()));
  const bool isExpandedLater =
      use.inMacro && !(modes.declared && modes.flavour->grammar.expandsBodiesAtOnce);
  if (!early || isExpandedLater || modes.flavour->isGeneric()) return {};
  return {Meaning::None, Code::UseBeforeDeclaration, severityIf(modes.strict)};
}

}  // namespace

NameCheckResult checkName(const Occurrence& occurrence, const NameIndex& names,
                          const Modes& modes) {
  const NameEntry& entry = names[occurrence.name];
  const bool defines = occurrence.role == Role::Definition;
  if (isLabel(entry)) {
    return defines ? checkLabelDefinition(occurrence, entry, names, modes)
                   : checkLabelUse(occurrence, entry, names, modes);
  }
  if (entry.isIn(Space::BranchLabel) && occurrence.previous != OccurrenceId::None &&
      !occurrence.payload.as<DefinedLabel>().silent)
    return {Meaning::None, Code::DuplicateLabel, Severity::Error};
  if (entry.isIn(Space::Expansion) && occurrence.previous != OccurrenceId::None)
    return {Meaning::None, Code::DuplicateLabel, Severity::Error};
  if (!isAssemblerName(entry) || occurrence.role == Role::Annotation) return {};
  return defines ? checkAssemblerNameDefinition(occurrence, names, modes)
                 : checkAssemblerNameUse(occurrence, entry, names, modes);
}

}  // namespace polyasm::whitespace
