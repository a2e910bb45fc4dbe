#include "analysis/dialects/whitespace/name_rules.h"
#include "analysis/dialects/whitespace/symbols.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

Severity severityIf(bool error) { return error ? Severity::Error : Severity::Warning; }

/// Whether an earlier definition is assembled whenever this one is.
bool repeats(const Mention& definition, const NameIndex& names) {
  for (MentionId at = definition.previous; at != MentionId::None; at = names[at].previous) {
    if (!Detail::of(names[at].detail).has(kOptional)) return true;
  }
  return false;
}

Verdict checkLabelDefinition(const Mention& mention, const Symbol& symbol, const NameIndex& names,
                             const Modes& modes) {
  const Detail detail = Detail::of(mention.detail);
  const Detail note = Detail::of(symbol.resolution.note);
  if (detail.has(kQuiet)) return {};
  if (!detail.has(kOptional)) {
    if (repeats(mention, names) || note.has(kDefinedElsewhere))
      return {Style::None, Code::DuplicateLabel, severityIf(!modes.has(kRepeatableLabels))};
  }
  if (symbol.isUsed() || note.has(kUsedElsewhere) || mention.previous != MentionId::None) return {};
  // Such a label marks where the program begins.
  if (equalsIgnoringCase(symbol.name, "main") || equalsIgnoringCase(symbol.name, "start"))
    return {};
  return {Style::None, Code::UnusedLabel, Severity::Hint};
}

Verdict checkLabelUse(const Mention& mention, const Symbol& symbol, const NameIndex& names,
                      const Modes& modes) {
  const Detail detail = Detail::of(mention.detail);
  const Detail note = Detail::of(symbol.resolution.note);
  const SymbolId target = symbol.resolution.target;
  if (detail.has(kQualifier) || mention.hidden) return {};
  const bool constant = target != SymbolId::None && names[target].isIn(Space::Macro);
  Style style = constant ? Style::Constant : Style::Label;
  if (detail.has(kQuiet)) return {target == SymbolId::None ? Style::Variable : style};

  const bool whole = note.has(kWholeProgram) && !detail.has(kInMacro);
  const bool exact = modes.declared && !modes.flavour->isGeneric() && whole;
  if (note.has(kExcused)) return {style};
  if (target == SymbolId::None) {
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

Verdict checkWord(const Mention& mention, const Symbol& symbol, const NameIndex& names,
                  const Modes& modes) {
  const Detail detail = Detail::of(mention.detail);
  const Detail note = Detail::of(symbol.resolution.note);
  Verdict verdict{.severity = severityIf(note.has(kStrict) && !detail.has(kInMacro))};
  if (isDeclaration(mention.role)) {
    if (mention.role == Role::Definition && detail.has(kBracketed) && repeats(mention, names))
      verdict.code = Code::DuplicateMacro;
    return verdict;
  }
  verdict.reparse = detail.signature != note.signature;
  if (detail.has(kQuiet | kMnemonic)) return verdict;
  if (note.signature.form == Signature::kUndefined) {
    verdict.code = symbol.isIn(Space::Macro) ? Code::UnknownMnemonic : Code::UndefinedConstant;
    verdict.severity = note.has(kMaybeBuiltIn) ? Severity::Hint : severityIf(note.has(kStrict));
    return verdict;
  }
  const Mention* first = names.definitionOf(symbol.resolution.target);
  const bool early =
      first != nullptr && names.isBefore(mention, *first) && !note.has(kDefinedElsewhere);
  if (early && !detail.has(kInMacro) && !modes.flavour->isGeneric())
    verdict.code = Code::UseBeforeDeclaration;
  return verdict;
}

}  // namespace

Verdict checkName(const Mention& mention, const NameIndex& names, const Modes& modes) {
  const Symbol& symbol = names[mention.symbol];
  switch (static_cast<Space>(symbol.space)) {
    case Space::Label:
    case Space::LocalUse:
      if (mention.role == Role::Definition)
        return checkLabelDefinition(mention, symbol, names, modes);
      return checkLabelUse(mention, symbol, names, modes);
    case Space::Macro:
    case Space::Variable:
    case Space::StringVariable: return checkWord(mention, symbol, names, modes);
    default: return {};
  }
}

}  // namespace polyasm::whitespace
