#include "analysis/dialects/whitespace/name_rules.h"
#include "analysis/dialects/whitespace/symbols.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

Severity severityIf(bool error) { return error ? Severity::Error : Severity::Warning; }

/// Whether an earlier definition is assembled whenever this one is.
bool repeats(const Occurrence& definition, const NameIndex& names) {
  for (OccurrenceId at = definition.previous; at != OccurrenceId::None; at = names[at].previous) {
    if (!Detail::of(names[at].detail).has(kOptional)) return true;
  }
  return false;
}

NameCheckResult checkLabelDefinition(const Occurrence& occurrence, const NameEntry& entry,
                                     const NameIndex& names, const Modes& modes) {
  const Detail detail = Detail::of(occurrence.detail);
  const Detail note = Detail::of(entry.resolution.note);
  if (detail.has(kQuiet)) return {};
  if (!detail.has(kOptional)) {
    if (repeats(occurrence, names) || note.has(kDefinedElsewhere))
      return {Style::None, Code::DuplicateLabel, severityIf(!modes.has(kRepeatableLabels))};
  }
  if (entry.isUsed() || note.has(kUsedElsewhere) || occurrence.previous != OccurrenceId::None)
    return {};
  // Such a label marks where the program begins.
  if (equalsIgnoringCase(entry.text, "main") || equalsIgnoringCase(entry.text, "start")) return {};
  return {Style::None, Code::UnusedLabel, Severity::Hint};
}

NameCheckResult checkLabelUse(const Occurrence& occurrence, const NameEntry& entry,
                              const NameIndex& names, const Modes& modes) {
  const Detail detail = Detail::of(occurrence.detail);
  const Detail note = Detail::of(entry.resolution.note);
  const NameId target = entry.resolution.target;
  if (detail.has(kQualifier) || occurrence.hidden) return {};
  const bool constant = target != NameId::None && names[target].isIn(Space::Macro);
  Style style = constant ? Style::Constant : Style::Label;
  if (detail.has(kQuiet)) return {target == NameId::None ? Style::Variable : style};

  const bool whole = note.has(kWholeProgram) && !detail.has(kInMacro);
  const bool exact = modes.declared && !modes.flavour->isGeneric() && whole;
  if (note.has(kExcused)) return {style};
  if (target == NameId::None) {
    return {style, Code::UndefinedLabel,
            note.has(kMaybeBuiltIn) ? Severity::Hint : severityIf(whole)};
  }
  if (note.has(kApproximate) && !modes.has(kNamesIgnoreCase)) {
    return {style, exact ? Code::UndefinedLabel : Code::InexactLabel, severityIf(exact)};
  }
  // Of the flavours with local labels, this one alone is known to hold to them.
  if (note.has(kOtherParent) && modes.has(kDollarMacros) && !modes.flavour->isGeneric() &&
      !detail.has(kInMacro)) {
    return {style, Code::OutOfScope, severityIf(exact)};
  }
  return {style};
}

NameCheckResult checkWord(const Occurrence& occurrence, const NameEntry& entry,
                          const NameIndex& names, const Modes& modes) {
  const Detail detail = Detail::of(occurrence.detail);
  const Detail note = Detail::of(entry.resolution.note);
  NameCheckResult result{.severity = severityIf(note.has(kStrict) && !detail.has(kInMacro))};
  if (isDeclaration(occurrence.role)) {
    if (occurrence.role == Role::Definition && detail.has(kBracketed) && repeats(occurrence, names))
      result.code = Code::DuplicateMacro;
    return result;
  }
  result.reparse = detail.signature != note.signature;
  if (detail.has(kQuiet | kMnemonic)) return result;
  if (note.signature.form == Signature::kUndefined) {
    result.code = entry.isIn(Space::Macro) ? Code::UnknownMnemonic : Code::UndefinedConstant;
    result.severity = note.has(kMaybeBuiltIn) ? Severity::Hint : severityIf(note.has(kStrict));
    return result;
  }
  const Occurrence* first = names.definitionOf(entry.resolution.target);
  const bool early =
      first != nullptr && names.isBefore(occurrence, *first) && !note.has(kDefinedElsewhere);
  if (early && !detail.has(kInMacro) && !modes.flavour->isGeneric())
    result.code = Code::UseBeforeDeclaration;
  return result;
}

}  // namespace

NameCheckResult checkName(const Occurrence& occurrence, const NameIndex& names,
                          const Modes& modes) {
  const NameEntry& entry = names[occurrence.name];
  switch (static_cast<Space>(entry.space)) {
    case Space::Label:
    case Space::LocalUse:
      if (occurrence.role == Role::Definition)
        return checkLabelDefinition(occurrence, entry, names, modes);
      return checkLabelUse(occurrence, entry, names, modes);
    case Space::Macro:
    case Space::Variable:
    case Space::StringVariable: return checkWord(occurrence, entry, names, modes);
    default: return {};
  }
}

}  // namespace polyasm::whitespace
