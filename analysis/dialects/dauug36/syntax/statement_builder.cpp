#include "analysis/dialects/dauug36/syntax/statement_builder.h"

#include <fmt/core.h>

#include <cassert>
#include <optional>
#include <utility>

#include "analysis/diagnostics/wording.h"

namespace polyasm::dauug36 {
namespace {

std::string whyUnsupported(const Operation& operation) {
  const std::string name = quote(operation.name);
  switch (operation.availability) {
    case Availability::Macro:
      return name + " is a macro, and the assembler had none as of June 2023";
    case Availability::Internal:
      return name + " is internal to the processor and cannot be written";
    default: break;
  }
  return fmt::format("{} was only a proposal as of June 2023{}{}", name,
                     operation.advice.empty() ? "" : "; ", operation.advice);
}

}  // namespace

void StatementBuilder::setMnemonic(Term& word, const Operation& operation) {
  setName(word, Node::Mnemonic, {});
  operation_ = &operation;
  if (damaged_) return;
  const TokenView& name = *word.token;
  if (!operation.isAvailable()) {
    diagnostics().report(name.range(), Severity::Warning, Code::UnsupportedOperation,
                         whyUnsupported(operation));
  } else if (name.text != operation.name) {
    diagnostics()
        .report(name.range(), Severity::Warning, Code::MnemonicCase,
                fmt::format("write {}; upper case is not known to assemble", quote(operation.name)))
        .suggest(operation.name);
  } else if (operation.removed) {
    diagnostics().report(name.range(), Severity::Hint, Code::DeprecatedInstruction,
                         explainRemoval(operation));
  } else if (operation.availability == Availability::Privileged) {
    diagnostics().report(name.range(), Severity::Hint, Code::PrivilegedInstruction,
                         explainPrivilege(operation.name));
  }
}

void StatementBuilder::setUnknownMnemonic(Term& word, const Operation* suggestion) {
  setName(word, Node::Mnemonic, {});
  if (damaged_) return;
  const auto meant = suggestion != nullptr ? std::optional(suggestion->name) : std::nullopt;
  Diagnostic& found = diagnostics().report(
      word.token->range(), Severity::Warning, Code::UnknownMnemonic,
      fmt::format("{} is not a known instruction{}", quote(word.token->text), didYouMean(meant)));
  if (meant) found.suggest(*meant);
}

void StatementBuilder::assumeOperation(const Operation* guess) {
  operation_ = guess;
  damaged_ = true;
}

void StatementBuilder::setRegister(Term& term, Usage usage, Certainty certainty) {
  if (term.isName())
    setName(term, Node::Register, RegisterOperand{usage, unlessDamaged(certainty)});
}

void StatementBuilder::setTarget(Term& term, Certainty certainty) {
  setName(term, Node::Target, unlessDamaged(certainty));
}

void StatementBuilder::setRestAsRegisters(Certainty certainty) {
  for (Term& term : terms_) {
    if (!term.isUndecidedName()) continue;
    setRegister(term, Usage::ReadOrWrite,
                term.asOperation() != nullptr ? Certainty::None : certainty);
  }
}

void StatementBuilder::setName(Term& term, Node kind, Payload payload) const {
  assert(term.isUndecidedName());
  term.kind = kind;
  term.payload = payload;
  // Whatever the `x` of `f::x` may be, the `f` must be a scope.
  term.qualifierCertainty = unlessDamaged(Certainty::Confirmed);
}

void StatementBuilder::reject(Range range, Severity severity, Code code, std::string message) {
  if (!std::exchange(damaged_, true))
    diagnostics().report(range, severity, code, std::move(message));
  setRestAsRegisters(Certainty::None);
}

void StatementBuilder::rejectShape(const Operation& operation) {
  if (operation.mayHaveOtherShapes()) {
    setRestAsRegisters(operation.isAvailable() ? Certainty::Likely : Certainty::None);
  } else if (!acceptUnconfirmedSyntax()) {
    const bool alone = operation.shape == Shape::Alone || operation.shape == Shape::Return;
    reject(rangeOf(terms_), Severity::Warning, Code::UnrecognisedStatement,
           quote(operation.name) + (alone ? " stands alone, without operands"
                                          : " is written " + quote(operation.syntax)));
  }
}

bool StatementBuilder::rejectDanglingOperator(Terms terms) {
  for (size_t i = 0; i < terms.size(); ++i) {
    const Term& term = terms[i];
    const bool last = i + 1 == terms.size();
    const bool isOperator = term.isBinaryOperator() || term.is(Kind::Not);
    const bool dangles =
        last ? isOperator || (term.isComparison() && !term.hasCast)
             : isOperator && terms[i + 1].isBinaryOperator() && !terms[i + 1].is(Kind::Minus);
    if (!dangles) continue;
    reject(term.token->range(), Severity::Error, Code::MissingOperand,
           fmt::format("{} needs an operand after it", quote(term.token->text)));
    return true;
  }
  return false;
}

bool StatementBuilder::acceptUnconfirmedSyntax() {
  const bool startsWithDestination = terms_.size() > 1 && terms_[1].is(Kind::Assign);
  for (Term& word : terms_.subspan(startsWithDestination ? 1 : 0)) {
    const Operation* operation = word.isUndecidedName() ? word.asOperation() : nullptr;
    if (operation == nullptr || !operation->mayHaveOtherShapes()) continue;
    setName(word, Node::RegisterOrMnemonic, {});
    // After `opcode` comes the name of an instruction, which nothing declares.
    setRestAsRegisters(operation->shape == Shape::Opcode ? Certainty::None : Certainty::Likely);
    return true;
  }
  return false;
}

void StatementBuilder::finish(Node kind) {
  const auto start = context_.tree.mark();
  for (const Term& term : terms_) addTermNode(context_.tree, term);
  context_.tree.parent(start, kind, *terms_[0].token, rangeOf(terms_), StatementInfo{operation_});
}

}  // namespace polyasm::dauug36
