#include "analysis/dialects/nuvm/names/check.h"

#include "analysis/dialects/nuvm/names/name_model.h"

namespace polyasm::nuvm {
namespace {

// The binder has classified every token, so no result here gives a meaning.
constexpr NameCheckResult kFine;
NameCheckResult error(Code code) { return {.code = code, .severity = Severity::Error}; }
NameCheckResult warning(Code code) { return {.code = code, .severity = Severity::Warning}; }
NameCheckResult hint(Code code) { return {.code = code, .severity = Severity::Hint}; }

bool isUndefined(const NameEntry& entry) {
  return entry.resolution.payload.as<Absence>() == Absence::Undefined;
}

bool isRepeated(const Occurrence& definition) { return definition.previous != OccurrenceId::None; }

NameCheckResult checkLabel(const Occurrence& occurrence, const NameEntry& label) {
  if (occurrence.role != Role::Definition)
    return isUndefined(label) ? error(Code::UndefinedLabel) : kFine;
  if (isRepeated(occurrence)) return warning(Code::DuplicateLabel);
  const bool used = label.isUsed() || label.has(Role::Annotation) || label.has(Role::Marker);
  return used ? kFine : hint(Code::UnusedLabel);
}

NameCheckResult checkConstant(const Occurrence& occurrence, const NameIndex& names) {
  if (occurrence.role == Role::Definition) return kFine;
  const NameEntry& constant = names[occurrence.name];
  if (occurrence.payload.as<ConstantUse>() == ConstantUse::Operand)
    return isUndefined(constant) ? warning(Code::UndefinedConstant) : kFine;

  if (!constant.isDefined()) return isUndefined(constant) ? error(Code::BadEntryPoint) : kFine;
  const auto keyword =
      names.definitionOf(occurrence.name)->payload.as<ConstantDefinition>().keyword;
  return keyword && *keyword != Operation::Procedure ? warning(Code::BadEntryPoint) : kFine;
}

NameCheckResult checkPart(const Occurrence& occurrence, const NameEntry& part) {
  // If a statement is astray because its part is missing, `checkModule` reports that instead.
  if (occurrence.role == Role::Marker) return part.isDefined() ? error(Code::MisplacedPart) : kFine;
  return isRepeated(occurrence) ? error(Code::DuplicatePart) : kFine;
}

}  // namespace

NameCheckResult checkName(const Occurrence& occurrence, const NameIndex& names) {
  const NameEntry& entry = names[occurrence.name];
  switch (static_cast<Space>(entry.space)) {
    case Space::Label: return checkLabel(occurrence, entry);
    case Space::Constant: return checkConstant(occurrence, names);
    case Space::Part: return checkPart(occurrence, entry);
    case Space::Global:
    case Space::Local: break;
  }
  return isUndefined(entry) ? warning(Code::UndeclaredRegister) : kFine;
}

}  // namespace polyasm::nuvm
