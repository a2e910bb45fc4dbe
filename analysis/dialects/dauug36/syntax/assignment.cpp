#include "analysis/dialects/dauug36/syntax/assignment.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/dauug36/syntax/control_word.h"
#include "lexer/dialects/dauug36/number.h"

namespace polyasm::dauug36 {
namespace {

std::optional<Number> goodNumber(const Term& term) {
  if (!term.is(Kind::Number)) return std::nullopt;
  const Number number = readNumber(term.token->text);
  return number.isGood() ? std::optional(number) : std::nullopt;
}

void checkControlWord(DiagnosticSink& diagnostics, const Operation& operation,
                      const Term& control) {
  const auto number = operation.shift != Direction::None ? goodNumber(control) : std::nullopt;
  if (!number || repeatsOneTribble(number->word())) return;
  Diagnostic& found = diagnostics.report(
      control.token->range(), Severity::Warning, Code::ShiftControlWord,
      fmt::format("{} takes a control word, not a count, and this one's six tribbles differ",
                  quote(operation.name)));
  if (const auto word = controlWord(operation.shift, number->word())) {
    found.message += fmt::format("; for {}, write {}",
                                 countOf(static_cast<size_t>(number->word()), "bit"), *word);
    found.suggest(*word);
  }
}

Suits registersFor(const Number& constant) {
  if (constant.negative) return Suits::SignedOnly;
  return constant.magnitude > kMostSigned ? Suits::UnsignedOnly : Suits::AnyRegister;
}

/// Whether the value is written without a mnemonic, as `x`, `-x`, `x + y` and `!x & !y` are.
bool isSymbolicValue(Terms value) {
  if (value.size() == 2 && value[0].is(Kind::Minus, Kind::Not)) return value[1].isOperand();
  size_t at = 0;
  bool complemented = false;
  const auto takeOperand = [&] {
    if (at < value.size() && value[at].is(Kind::Not)) {
      complemented = true;
      ++at;
    }
    return at < value.size() && value[at++].isOperand();
  };
  if (!takeOperand()) return false;
  if (at == value.size()) return true;
  const Term& sign = value[at++];
  return sign.isBinaryOperator() && takeOperand() && at == value.size() &&
         (!complemented || sign.is(Kind::Boolean));
}

void parseSymbolic(StatementBuilder& statement, Term& destination, Terms value) {
  // An instruction whose syntax is not known may well take no operand, as in `d = rcm2`.
  const Operation* operation = value.size() == 1 ? value[0].asOperation() : nullptr;
  if (operation != nullptr && operation->mayHaveOtherShapes()) {
    statement.setRegister(destination, Usage::Write, Certainty::Likely);
    statement.acceptUnconfirmedSyntax();
    return;
  }
  statement.setRegister(destination, Usage::Write);
  for (Term& term : value) statement.setRegister(term, Usage::Read);
  if (value.size() != 1 || destination.hasCast || value[0].hasCast) return;
  if (const auto constant = goodNumber(value[0])) {
    value[0].kind = Node::LoadedConstant;
    value[0].payload = registersFor(*constant);
  }
}

/// Parses a value of two or three words, such as `ld x` or `x lsl y`. The last but one is the
/// mnemonic.
void parseMnemonic(StatementBuilder& statement, Term& destination, Terms value) {
  Term& word = value[value.size() - 2];
  const Operation* operation = word.asOperation();
  if (operation == nullptr) {
    if (statement.acceptUnconfirmedSyntax()) return;
    const Operation* last = value.back().asOperation();
    if (value.size() == 2 && last != nullptr && last->shape == Shape::Infix) {
      statement.setMnemonic(value.back(), *last);
      return statement.reject(value.back().range(), Severity::Warning, Code::MissingOperand,
                              quote(last->name) + " needs an operand after it");
    }
    statement.setUnknownMnemonic(word, nearestOperation(word.token->text, MnemonicPlace::InValue));
    statement.setRegister(destination, Usage::Write);
    statement.setRestAsRegisters(Certainty::Likely);
    return;
  }

  statement.setMnemonic(word, *operation);
  if (operation->shape == Shape::Opcode && value.back().isPlainName())
    value.back().kind = Node::OpcodeName;
  if (operation->shape != (value.size() == 2 ? Shape::Prefix : Shape::Infix)) {
    if (operation->mayHaveOtherShapes()) {
      statement.setRegister(destination, Usage::Write, Certainty::Likely);
    }
    statement.rejectShape(*operation);
    return;
  }
  statement.setRegister(destination, Usage::Write);
  for (Term& term : value) {
    if (&term != &word) statement.setRegister(term, Usage::Read);
  }
  checkControlWord(statement.diagnostics(), *operation, value.back());
}

/// The second operator of a value such as `a + b + c` or `a lsl b + c`, or null.
const Term* secondOperator(Terms value) {
  bool seen = false;
  for (size_t i = 0; i < value.size(); ++i) {
    const bool infixWord = i > 0 && i + 1 < value.size() && value[i - 1].isOperand() &&
                           value[i + 1].isOperand() && value[i].asOperation() != nullptr;
    if (!infixWord && !value[i].isBinaryOperator() && !value[i].is(Kind::Assign)) continue;
    if (seen) return &value[i];
    seen = true;
  }
  return nullptr;
}

void rejectValue(StatementBuilder& statement, Terms value) {
  if (statement.rejectDanglingOperator(value)) return;
  if (const Term* second = secondOperator(value)) {
    statement.reject(second->token->range(), Severity::Warning, Code::SeveralOperators,
                     "a statement has one operator; work out the rest in another statement");
  } else if (!statement.acceptUnconfirmedSyntax()) {
    statement.reject(rangeOf(value), Severity::Warning, Code::UnrecognisedStatement,
                     R"(this value has no known form, such as "x", "x + y", "ld x" or "x lsl y")");
  }
}

}  // namespace

void parseAssignment(StatementBuilder& statement, size_t sign) {
  const Terms left = statement.terms().first(sign);
  const Terms value = statement.terms().subspan(sign + 1);
  if (left.empty() || value.empty()) {
    statement.reject(
        statement.terms()[sign].range(), Severity::Error, Code::MissingOperand,
        left.empty() ? R"("=" needs a register before it)" : R"("=" needs a value after it)");
  } else if (statement.damaged()) {
    statement.setRestAsRegisters(Certainty::None);
  } else if (left.size() > 1 || !left[0].isName()) {
    if (statement.acceptUnconfirmedSyntax() || statement.rejectDanglingOperator(value)) return;
    statement.reject(rangeOf(left), Severity::Warning, Code::UnrecognisedStatement,
                     R"(one register must stand before "=")");
  } else if (isSymbolicValue(value)) {
    parseSymbolic(statement, left[0], value);
  } else if (value.size() <= 3 && std::ranges::all_of(value, &Term::isOperand) &&
             value[value.size() - 2].isPlainName()) {
    parseMnemonic(statement, left[0], value);
  } else {
    rejectValue(statement, value);
  }
}

}  // namespace polyasm::dauug36
