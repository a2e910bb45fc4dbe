#include "analysis/dialects/dauug36/names/check.h"

#include "analysis/dialects/dauug36/names/name_model.h"

namespace polyasm::dauug36 {
namespace {

/// The binder has classified the definitions, so these results give no meaning.
NameCheckResult checkDefinition(const Occurrence& occurrence, const NameEntry& entry) {
  const auto found = [](Code code, Severity severity) {
    return NameCheckResult{.code = code, .severity = severity};
  };
  const bool repeated = occurrence.previous != OccurrenceId::None;
  if (entry.isIn(Space::Scope))
    return found(repeated ? Code::DuplicateScope : Code::None, Severity::Error);
  if (entry.isIn(Space::Label)) {
    if (repeated) return found(Code::DuplicateLabel, Severity::Error);
    return found(entry.isUsed() ? Code::None : Code::UnusedLabel, Severity::Hint);
  }
  if (repeated) return found(Code::DuplicateRegister, Severity::Warning);
  // A kept register is the idiom for a global, and may be there for another program to peek at.
  if (entry.has(Role::Annotation) || entry.writers > 0) return {};
  if (entry.readers > 0) return found(Code::NeverWritten, Severity::Warning);
  return found(Code::UnusedRegister, Severity::Hint);
}

NameCheckResult checkConstant(Suits suits, const NameEntry& destination, const NameIndex& names) {
  const NameId target = destination.resolution.target;
  if (target == NameId::None || !names[target].isIn(Space::Register)) return {};
  const bool isSigned = names.definitionOf(target)->payload.as<Signedness>() == Signedness::Signed;
  if (isSigned == (suits == Suits::SignedOnly)) return {};
  return {.code = Code::SignednessMismatch, .severity = Severity::Warning};
}

Meaning meaningOf(const NameEntry& entry) {
  switch (static_cast<Space>(entry.space)) {
    case Space::Scope:
    case Space::Callee: return Meaning::Scope;
    case Space::Label:
    case Space::MemberTarget: return Meaning::Label;
    default: return Meaning::Variable;
  }
}

NameCheckResult checkUnresolved(NameUse use, const NameEntry& entry) {
  if (use.mayBeMnemonic) {
    const bool privileged = findOperation(entry.text())->availability == Availability::Privileged;
    return {Meaning::Instruction, privileged ? Code::PrivilegedInstruction : Code::None,
            Severity::Hint};
  }
  const Meaning meaning = meaningOf(entry);
  if (use.certainty == Certainty::None || findingOf(entry) == Finding::BadQualifier)
    return {meaning};
  if (findingOf(entry) == Finding::LabelElsewhere)
    return {meaning, Code::OutOfScope, Severity::Warning};

  const Severity severity =
      use.certainty == Certainty::Confirmed ? Severity::Error : Severity::Warning;
  switch (static_cast<Space>(entry.space)) {
    case Space::Scope: return {meaning, Code::UndefinedScope};
    case Space::Member: return {meaning, Code::UndeclaredRegister};
    case Space::Register: return {meaning, Code::UndeclaredRegister, severity};
    default: return {meaning, Code::UndefinedLabel, severity};
  }
}

NameCheckResult checkResolved(const Occurrence& occurrence, NameUse use, const NameIndex& names) {
  const NameEntry& entry = names[occurrence.name];
  const NameEntry& target = names[entry.resolution.target];
  const Meaning meaning = meaningOf(target);
  if (use.certainty == Certainty::None && !use.mayBeMnemonic) return {meaning};
  if (findingOf(entry) == Finding::InNamelessScope)
    return {meaning, Code::OutOfScope, Severity::Warning};
  if (!target.isIn(Space::Register)) {
    // A label or a scope may be read as a value, but not assigned.
    return {meaning, occurrence.role == Role::Write ? Code::UndeclaredRegister : Code::None,
            Severity::Warning};
  }
  if (entry.scope.hasOwner()) {
    const bool reachable = target.scope == use.scope || target.has(Role::Annotation);
    return {meaning, reachable ? Code::None : Code::NotKept};
  }
  const bool early = names.isBefore(occurrence, names[target.first(Role::Definition)]);
  return {meaning, early ? Code::UseBeforeDeclaration : Code::None, Severity::Warning};
}

}  // namespace

NameCheckResult checkName(const Occurrence& occurrence, const NameIndex& names) {
  const NameEntry& entry = names[occurrence.name];
  if (occurrence.role == Role::Marker && !entry.isIn(Space::AnyLabel))
    return checkConstant(occurrence.payload.as<Suits>(), entry, names);
  if (occurrence.hidden) return {};
  if (occurrence.role == Role::Definition) return checkDefinition(occurrence, entry);

  const auto use = occurrence.payload.as<NameUse>();
  if (occurrence.role == Role::Annotation) {
    const bool fine = entry.isDefined() || use.certainty == Certainty::None;
    return {Meaning::Variable, fine ? Code::None : Code::UndeclaredRegister, Severity::Warning};
  }
  if (entry.resolution.target == NameId::None) return checkUnresolved(use, entry);
  return checkResolved(occurrence, use, names);
}

}  // namespace polyasm::dauug36
