#include "analysis/dialects/dauug36/statement.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "analysis/diagnostics/wording.h"

namespace polyasm::dauug36 {
namespace {

Style styleOf(const Operation& operation) {
  switch (operation.shape) {
    case Shape::Declaration: return Style::Type;
    case Shape::Keep:
    case Shape::Emit:
    case Shape::Opcode: return Style::Directive;
    default: return Style::Instruction;
  }
}

std::string whyUnsupported(const Operation& operation) {
  const std::string name = quote(operation.name);
  switch (operation.standing) {
    case Standing::Macro: return name + " is a macro, and the assembler had none as of June 2023";
    case Standing::Internal: return name + " is internal to the processor and cannot be written";
    default: break;
  }
  return name + " was only a proposal as of June 2023" +
         (operation.name == "ror" ? R"(; "rol" also rotates right)" : "");
}

}  // namespace

void Statement::operation(Term& word, const Operation& operation) {
  const TokenView& name = *word.token;
  word.meaning = "operation";
  unit_.paint(name, styleOf(operation));
  if (doubtful_) return;
  if (operation.standing > Standing::Privileged) {
    unit_.report(name.range(), Severity::Warning, Code::UnsupportedOperation,
                 whyUnsupported(operation));
  } else if (name.text != operation.name) {
    unit_
        .report(name.range(), Severity::Warning, Code::MnemonicCase,
                fmt::format("write {}; upper case is not known to assemble", quote(operation.name)))
        .suggest(operation.name);
  } else if (operation.standing == Standing::Privileged) {
    unit_.report(name.range(), Severity::Hint, Code::PrivilegedInstruction,
                 explainPrivilege(operation.name));
  }
}

void Statement::unknownOperation(Term& word, const Operation* suggestion) {
  word.meaning = "operation";
  unit_.paint(*word.token, Style::Instruction);
  if (doubtful_) return;
  Diagnostic& found = unit_.report(
      word.token->range(), Severity::Warning, Code::UnknownMnemonic,
      fmt::format(
          "{} is not a known instruction{}", quote(word.token->text),
          didYouMean(suggestion != nullptr ? std::optional(suggestion->name) : std::nullopt)));
  if (suggestion != nullptr) found.suggest(suggestion->name);
}

NameId Statement::occurrence(Term& term, Space plain, Space member, Role role, Use use) {
  NameKey key(plain, scope_, term.token->text);
  if (term.qualifier != nullptr) {
    const NameId owner = unit_.intern({Space::Scope, 0, term.qualifier->text});
    unit_.occurrence(*term.qualifier, owner, Role::Read, this->use().pack());
    key = {member, static_cast<ScopeId>(owner), term.token->text};
  }
  const NameId id = unit_.intern(key);
  if (plain == Space::Callee) {
    unit_.call(*term.token, id, use.pack());
  } else {
    unit_.occurrence(*term.token, id, role, use.pack());
  }
  return id;
}

NameId Statement::operand(Term& term, Role role, Use use) {
  if (!term.isName()) return NameId::None;
  term.meaning = "register";
  return occurrence(term, Space::Register, Space::Member, role, use);
}

void Statement::target(Term& term, Space space, Use use) {
  term.meaning = "target";
  occurrence(term, space, Space::MemberTarget, Role::Read, use);
}

void Statement::reject(Range range, Severity severity, Code code, std::string message) {
  if (!std::exchange(doubtful_, true)) unit_.report(range, severity, code, std::move(message));
  resolveRest(Certainty::None);
}

void Statement::rejectShape(const Operation& operation) {
  if (operation.mayHaveOtherShapes()) {
    resolveRest(operation.standing > Standing::Privileged ? Certainty::None : Certainty::Likely);
  } else if (!acceptUnconfirmedSyntax()) {
    reject(rangeOf(terms_), Severity::Warning, Code::UnrecognisedStatement,
           quote(operation.name) + (operation.shape == Shape::Alone
                                        ? " stands alone, without operands"
                                        : " is written " + quote(operation.syntax)));
  }
}

bool Statement::rejectDanglingOperator(Terms terms) {
  for (size_t i = 0; i < terms.size(); ++i) {
    const Term& term = terms[i];
    const bool last = i + 1 == terms.size();
    const bool isOperator = term.isBinaryOperator() || term.is(Kind::Not);
    const bool dangles =
        last ? isOperator || (term.isComparison() && term.cast == nullptr)
             : isOperator && terms[i + 1].isBinaryOperator() && !terms[i + 1].is(Kind::Minus);
    if (!dangles) continue;
    reject(term.token->range(), Severity::Error, Code::MissingOperand,
           fmt::format("{} needs an operand after it", quote(term.token->text)));
    return true;
  }
  return false;
}

bool Statement::acceptUnconfirmedSyntax() {
  for (size_t i = 0; i < terms_.size(); ++i) {
    Term& word = terms_[i];
    const bool isDestination = i == 0 && terms_.size() > 1 && terms_[1].is(Kind::Assign);
    if (!word.isWord() || !word.meaning.empty() || isDestination) continue;
    const Operation* operation = findOperation(word.token->text);
    if (operation == nullptr || !operation->mayHaveOtherShapes()) continue;

    Use maybe = use(Certainty::None);
    maybe.mayBeInstruction = true;
    operand(word, Role::Read, maybe);
    resolveRest(operation->shape == Shape::Opcode ? Certainty::None : Certainty::Likely);
    return true;
  }
  return false;
}

void Statement::resolveRest(Certainty certainty) {
  for (Term& term : terms_) {
    if (!term.isName() || !term.meaning.empty()) continue;
    const bool mayBeInstruction = term.isWord() && findOperation(term.token->text) != nullptr;
    Use loose = use(mayBeInstruction ? Certainty::None : certainty);
    loose.mayOnlyRead = true;
    operand(term, Role::Write, loose);
  }
}

}  // namespace polyasm::dauug36
