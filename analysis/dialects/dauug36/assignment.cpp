#include "analysis/dialects/dauug36/assignment.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/dauug36/control_word.h"
#include "lexer/dialects/dauug36/number.h"

namespace polyasm::dauug36 {
namespace {

std::optional<Number> goodNumber(const Term& term) {
  if (!term.is(Kind::Number)) return std::nullopt;
  const Number number = readNumber(term.token->text);
  const bool good = number.flaw == Number::Flaw::None && number.fitsWord();
  return good ? std::optional(number) : std::nullopt;
}

void checkControlWord(Unit& unit, std::string_view shift, const Term& control) {
  const auto number = isShift(shift) ? goodNumber(control) : std::nullopt;
  if (!number || repeatsOneTribble(number->word())) return;
  Diagnostic& found = unit.report(
      control.token->range(), Severity::Warning, Code::ShiftControlWord,
      fmt::format("{} takes a control word, not a count, and this one's six tribbles differ",
                  quote(shift)));
  if (const auto word = controlWord(shift, number->word())) {
    found.message += fmt::format("; for {}, write {}", countOf(number->word(), "bit"), *word);
    found.suggest(*word);
  }
}

/// The destination's declaration decides whether the constant suits it.
void recordConstant(Statement& statement, NameId destination, const Term& constant) {
  const auto number = goodNumber(constant);
  if (!number) return;
  Use use = statement.use();
  use.needsSigned = number->negative;
  use.needsUnsigned = !number->negative && number->magnitude > kMostSigned;
  if (use.needsSigned || use.needsUnsigned) {
    statement.unit().record(*constant.token, destination, Role::Write, use.pack());
  }
}

/// `x`, `-x`, `!x`, `x + y`, `!x & !y` and their like.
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

void parseSymbolic(Statement& statement, Term& destination, Terms value) {
  const NameId written = statement.operand(destination, Role::Write);
  for (Term& term : value) statement.operand(term, Role::Read);
  if (value.size() == 1 && destination.cast == nullptr && value[0].cast == nullptr) {
    recordConstant(statement, written, value[0]);
  }
}

/// Of two operands the first is the mnemonic, and of three the middle one.
void parseMnemonic(Statement& statement, Term& destination, Terms value) {
  Term& word = value[value.size() - 2];
  const Operation* operation = findOperation(word.token->text);
  if (operation == nullptr) {
    if (statement.acceptUnconfirmedSyntax()) return;
    const Operation* last =
        value.back().isWord() ? findOperation(value.back().token->text) : nullptr;
    if (value.size() == 2 && last != nullptr && last->shape == Shape::Infix) {
      statement.operation(value.back(), *last);
      return statement.reject(value.back().range, Severity::Warning, Code::MissingOperand,
                              quote(last->name) + " needs an operand after it");
    }
    statement.unknownOperation(word, nearestOperation(word.token->text, true));
    statement.operand(destination, Role::Write);
    statement.resolveRest(Certainty::Likely);
    return;
  }

  statement.operation(word, *operation);
  if (operation->shape == Shape::Opcode && value[value.size() - 1].isWord()) {
    value.back().meaning = "opcode";
    statement.unit().paint(*value.back().token, Style::Instruction);
  }
  if (operation->shape != (value.size() == 2 ? Shape::Prefix : Shape::Infix)) {
    if (operation->mayHaveOtherShapes()) {
      statement.operand(destination, Role::Write, statement.use(Certainty::Likely));
    }
    statement.rejectShape(*operation);
    return;
  }
  statement.operand(destination, Role::Write);
  for (Term& term : value) {
    if (&term != &word) statement.operand(term, Role::Read);
  }
  checkControlWord(statement.unit(), operation->name, value.back());
}

/// The second operator of a value such as `a + b + c` or `a lsl b + c`, or null.
const Term* secondOperator(Terms value) {
  bool seen = false;
  for (size_t i = 0; i < value.size(); ++i) {
    const bool infixWord = value[i].isWord() && i > 0 && i + 1 < value.size() &&
                           value[i - 1].isOperand() && value[i + 1].isOperand() &&
                           findOperation(value[i].token->text) != nullptr;
    if (!infixWord && !value[i].isBinaryOperator() && !value[i].is(Kind::Assign)) continue;
    if (seen) return &value[i];
    seen = true;
  }
  return nullptr;
}

void rejectValue(Statement& statement, Terms value) {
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

void parseAssignment(Statement& statement, size_t sign) {
  const Terms left = statement.terms().first(sign);
  const Terms value = statement.terms().subspan(sign + 1);
  if (left.empty() || value.empty()) {
    statement.reject(
        statement.terms()[sign].range, Severity::Error, Code::MissingOperand,
        left.empty() ? R"("=" needs a register before it)" : R"("=" needs a value after it)");
  } else if (statement.doubtful()) {
    statement.resolveRest(Certainty::None);
  } else if (left.size() > 1 || !left[0].isName()) {
    if (statement.acceptUnconfirmedSyntax() || statement.rejectDanglingOperator(value)) return;
    statement.reject(rangeOf(left), Severity::Warning, Code::UnrecognisedStatement,
                     R"(one register must stand before "=")");
  } else if (isSymbolicValue(value)) {
    if (value.size() == 1 && value[0].isWord()) {
      // An instruction whose syntax is not known may well take no operand.
      const Operation* operation = findOperation(value[0].token->text);
      if (operation != nullptr && operation->mayHaveOtherShapes()) {
        statement.operand(left[0], Role::Write, statement.use(Certainty::Likely));
        statement.acceptUnconfirmedSyntax();
        return;
      }
    }
    parseSymbolic(statement, left[0], value);
  } else if (value.size() <= 3 && std::ranges::all_of(value, &Term::isOperand) &&
             value[value.size() - 2].isWord()) {
    parseMnemonic(statement, left[0], value);
  } else {
    rejectValue(statement, value);
  }
}

}  // namespace polyasm::dauug36
