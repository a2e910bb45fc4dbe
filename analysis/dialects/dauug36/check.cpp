#include "analysis/dialects/dauug36/name_rules.h"
#include "analysis/dialects/dauug36/operations.h"
#include "analysis/dialects/dauug36/symbols.h"

namespace polyasm::dauug36 {
namespace {

Verdict checkDefinition(const Mention& mention, const Symbol& symbol) {
  const bool repeated = mention.previous != MentionId::None;
  if (symbol.isIn(Space::Scope)) {
    return {Style::ScopeDefinition, repeated ? Code::DuplicateScope : Code::None};
  }
  if (symbol.isIn(Space::Label)) {
    if (repeated) return {Style::LabelDefinition, Code::DuplicateLabel};
    return {Style::LabelDefinition, symbol.isUsed() ? Code::None : Code::UnusedLabel,
            Severity::Hint};
  }
  constexpr Style kStyle = Style::VariableDefinition;
  if (repeated) return {kStyle, Code::DuplicateRegister, Severity::Warning};
  // A kept register is the idiom for a global, and may be there for another program to peek at.
  if (symbol.has(Role::Annotation) || symbol.writers > 0) return {kStyle};
  if (symbol.readers > 0) return {kStyle, Code::NeverWritten, Severity::Warning};
  return {kStyle, Code::UnusedRegister, Severity::Hint};
}

Verdict checkConstant(Use use, const Symbol& symbol, const NameIndex& names) {
  const SymbolId target = symbol.resolution.target;
  if (target == SymbolId::None || !names[target].isIn(Space::Register)) return {};
  const bool isSigned = names.definitionOf(target)->detail != 0;
  if (isSigned ? !use.needsUnsigned : !use.needsSigned) return {};
  return {Style::None, Code::SignednessMismatch, Severity::Warning};
}

Style styleOf(const Mention& mention, const Symbol& named) {
  switch (static_cast<Space>(named.space)) {
    case Space::Scope:
    case Space::Callee: return Style::Scope;
    case Space::Label:
    case Space::MemberTarget: return Style::Label;
    default: break;
  }
  const bool written = mention.role == Role::Write && !Use::of(mention).mayOnlyRead;
  return written ? Style::VariableWrite : Style::Variable;
}

Verdict checkUnresolved(const Mention& mention, const Symbol& symbol) {
  const Use use = Use::of(mention);
  if (use.mayBeInstruction) {
    const bool privileged = findOperation(symbol.name)->standing == Standing::Privileged;
    return {Style::Instruction, privileged ? Code::PrivilegedInstruction : Code::None,
            Severity::Hint};
  }
  const Style style = styleOf(mention, symbol);
  if (use.certainty == Certainty::None || symbol.resolution.note == kNoSuchScope) return {style};
  if (symbol.resolution.note == kLabelElsewhere)
    return {style, Code::OutOfScope, Severity::Warning};

  const Severity severity =
      use.certainty == Certainty::Confirmed ? Severity::Error : Severity::Warning;
  switch (static_cast<Space>(symbol.space)) {
    case Space::Scope: return {style, Code::UndefinedScope};
    case Space::Member: return {style, Code::UndeclaredRegister};
    case Space::Register: return {style, Code::UndeclaredRegister, severity};
    default: return {style, Code::UndefinedLabel, severity};
  }
}

Verdict checkResolved(const Mention& mention, const Symbol& symbol, const NameIndex& names) {
  const Symbol& target = names[symbol.resolution.target];
  const Use use = Use::of(mention);
  const Style style = styleOf(mention, target);
  if (use.certainty == Certainty::None && !use.mayBeInstruction) return {style};
  if (symbol.resolution.note == kInNamelessScope)
    return {style, Code::OutOfScope, Severity::Warning};
  if (!target.isIn(Space::Register)) {
    const bool assigned = mention.role == Role::Write && !use.mayOnlyRead;
    return {style, assigned ? Code::UndeclaredRegister : Code::None, Severity::Warning};
  }
  if (!symbol.isIn(Space::Register)) {
    const bool outside = Use::in(target.scope, use.certainty).scope != use.scope;
    return {style, outside && !target.has(Role::Annotation) ? Code::NotKept : Code::None};
  }
  const bool early = names.isBefore(mention, names[target.first(Role::Definition)]);
  return {style, early ? Code::UseBeforeDeclaration : Code::None, Severity::Warning};
}

}  // namespace

Verdict checkName(const Mention& mention, const NameIndex& names) {
  const Symbol& symbol = names[mention.symbol];
  if (symbol.isIn(Space::AnyLabel)) return {};
  if (mention.hidden) return checkConstant(Use::of(mention), symbol, names);
  if (mention.role == Role::Definition) return checkDefinition(mention, symbol);
  if (mention.role == Role::Annotation) {
    const bool fine = symbol.isDefined() || Use::of(mention).certainty == Certainty::None;
    return {Style::Variable, fine ? Code::None : Code::UndeclaredRegister, Severity::Warning};
  }
  if (symbol.resolution.target == SymbolId::None) return checkUnresolved(mention, symbol);
  return checkResolved(mention, symbol, names);
}

}  // namespace polyasm::dauug36
