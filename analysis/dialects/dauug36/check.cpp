#include "analysis/dialects/dauug36/name_rules.h"
#include "analysis/dialects/dauug36/operations.h"
#include "analysis/dialects/dauug36/symbols.h"

namespace polyasm::dauug36 {
namespace {

NameCheckResult checkDefinition(const Occurrence& occurrence, const NameEntry& entry) {
  const bool repeated = occurrence.previous != OccurrenceId::None;
  if (entry.isIn(Space::Scope)) {
    return {Style::ScopeDefinition, repeated ? Code::DuplicateScope : Code::None};
  }
  if (entry.isIn(Space::Label)) {
    if (repeated) return {Style::LabelDefinition, Code::DuplicateLabel};
    return {Style::LabelDefinition, entry.isUsed() ? Code::None : Code::UnusedLabel,
            Severity::Hint};
  }
  constexpr Style kStyle = Style::VariableDefinition;
  if (repeated) return {kStyle, Code::DuplicateRegister, Severity::Warning};
  // A kept register is the idiom for a global, and may be there for another program to peek at.
  if (entry.has(Role::Annotation) || entry.writers > 0) return {kStyle};
  if (entry.readers > 0) return {kStyle, Code::NeverWritten, Severity::Warning};
  return {kStyle, Code::UnusedRegister, Severity::Hint};
}

NameCheckResult checkConstant(Use use, const NameEntry& entry, const NameIndex& names) {
  const NameId target = entry.resolution.target;
  if (target == NameId::None || !names[target].isIn(Space::Register)) return {};
  const bool isSigned = names.definitionOf(target)->detail != 0;
  if (isSigned ? !use.needsUnsigned : !use.needsSigned) return {};
  return {Style::None, Code::SignednessMismatch, Severity::Warning};
}

Style styleOf(const Occurrence& occurrence, const NameEntry& named) {
  switch (static_cast<Space>(named.space)) {
    case Space::Scope:
    case Space::Callee: return Style::Scope;
    case Space::Label:
    case Space::MemberTarget: return Style::Label;
    default: break;
  }
  const bool written = occurrence.role == Role::Write && !Use::of(occurrence).mayOnlyRead;
  return written ? Style::VariableWrite : Style::Variable;
}

NameCheckResult checkUnresolved(const Occurrence& occurrence, const NameEntry& entry) {
  const Use use = Use::of(occurrence);
  if (use.mayBeInstruction) {
    const bool privileged = findOperation(entry.text)->standing == Standing::Privileged;
    return {Style::Instruction, privileged ? Code::PrivilegedInstruction : Code::None,
            Severity::Hint};
  }
  const Style style = styleOf(occurrence, entry);
  if (use.certainty == Certainty::None || entry.resolution.note == kNoSuchScope) return {style};
  if (entry.resolution.note == kLabelElsewhere) return {style, Code::OutOfScope, Severity::Warning};

  const Severity severity =
      use.certainty == Certainty::Confirmed ? Severity::Error : Severity::Warning;
  switch (static_cast<Space>(entry.space)) {
    case Space::Scope: return {style, Code::UndefinedScope};
    case Space::Member: return {style, Code::UndeclaredRegister};
    case Space::Register: return {style, Code::UndeclaredRegister, severity};
    default: return {style, Code::UndefinedLabel, severity};
  }
}

NameCheckResult checkResolved(const Occurrence& occurrence, const NameEntry& entry,
                              const NameIndex& names) {
  const NameEntry& target = names[entry.resolution.target];
  const Use use = Use::of(occurrence);
  const Style style = styleOf(occurrence, target);
  if (use.certainty == Certainty::None && !use.mayBeInstruction) return {style};
  if (entry.resolution.note == kInNamelessScope)
    return {style, Code::OutOfScope, Severity::Warning};
  if (!target.isIn(Space::Register)) {
    const bool assigned = occurrence.role == Role::Write && !use.mayOnlyRead;
    return {style, assigned ? Code::UndeclaredRegister : Code::None, Severity::Warning};
  }
  if (!entry.isIn(Space::Register)) {
    const bool outside = Use::in(target.scope, use.certainty).scope != use.scope;
    return {style, outside && !target.has(Role::Annotation) ? Code::NotKept : Code::None};
  }
  const bool early = names.isBefore(occurrence, names[target.first(Role::Definition)]);
  return {style, early ? Code::UseBeforeDeclaration : Code::None, Severity::Warning};
}

}  // namespace

NameCheckResult checkName(const Occurrence& occurrence, const NameIndex& names) {
  const NameEntry& entry = names[occurrence.name];
  if (entry.isIn(Space::AnyLabel)) return {};
  if (occurrence.hidden) return checkConstant(Use::of(occurrence), entry, names);
  if (occurrence.role == Role::Definition) return checkDefinition(occurrence, entry);
  if (occurrence.role == Role::Annotation) {
    const bool fine = entry.isDefined() || Use::of(occurrence).certainty == Certainty::None;
    return {Style::Variable, fine ? Code::None : Code::UndeclaredRegister, Severity::Warning};
  }
  if (entry.resolution.target == NameId::None) return checkUnresolved(occurrence, entry);
  return checkResolved(occurrence, entry, names);
}

}  // namespace polyasm::dauug36
