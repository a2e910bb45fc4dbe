#include "analysis/dialects/dauug36/command.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/diagnostics/wording.h"
#include "lexer/dialects/dauug36/number.h"

namespace polyasm::dauug36 {
namespace {

constexpr size_t kEmitFields = 4;
constexpr uint64_t kMostInField = 511;

void parseDeclaration(Statement& statement, const Operation& keyword, Terms names) {
  Unit& unit = statement.unit();
  const uint32_t isSigned = keyword.name.starts_with('s') ? 1 : 0;
  const auto sign = std::ranges::find_if(names, [](Term& term) { return term.is(Kind::Assign); });
  for (Term& name : Terms(names.begin(), sign)) {
    if (!name.isWord()) continue;
    name.meaning = "register";
    const NameId id = unit.intern({Space::Register, statement.scope(), name.token->text});
    unit.occurrence(*name.token, id, Role::Definition, isSigned);
    unit.outline({SymbolKind::Variable, name.token->range(), name.token->range()});
    if (sign != names.end()) unit.record(*name.token, id, Role::Write);
  }
  const auto odd = std::ranges::find_if_not(names, &Term::isWord);
  if (names.empty()) {
    statement.reject(statement.terms()[0].range, Severity::Warning, Code::MissingOperand,
                     quote(keyword.name) + " needs the names of the registers to declare");
  } else if (odd != names.end()) {
    statement.reject(odd->range, Severity::Warning, Code::UnrecognisedStatement,
                     odd == sign ? "a declaration gives no value; assign it on a line of its own"
                                 : "a declaration lists plain names, and nothing else");
  }
}

/// `keep` can also fix register numbers, in a syntax that is not known, so anything may follow.
void parseKeep(Statement& statement, Terms names) {
  for (Term& name : names) {
    if (name.isWord()) statement.operand(name, Role::Annotation);
  }
  statement.resolveRest(Certainty::None);
}

void checkField(Unit& unit, const TokenView& field) {
  const Number number = readNumber(field.text);
  const bool reported = number.flaw != Number::Flaw::None || !number.fitsWord();
  if (reported || (!number.negative && number.magnitude <= kMostInField)) return;
  unit.report(field.range(), number.negative ? Severity::Warning : Severity::Error,
              Code::NumberOutOfRange,
              fmt::format(R"(a field of "emit" has nine bits, and holds 0 to {})", kMostInField));
}

void parseEmit(Statement& statement, const Operation& emit, Terms fields) {
  for (Term& field : fields) {
    if (field.is(Kind::Number)) checkField(statement.unit(), *field.token);
    if (!field.isWord()) continue;
    field.meaning = "opcode";
    statement.unit().paint(*field.token, Style::Instruction);
  }
  const auto count = static_cast<size_t>(std::ranges::count_if(fields, &Term::isOperand));
  if (statement.rejectDanglingOperator(fields)) return;
  if (count != kEmitFields) {
    const bool surplus = count > kEmitFields;
    statement.reject(surplus ? rangeOf(fields.subspan(kEmitFields)) : statement.terms()[0].range,
                     Severity::Error, surplus ? Code::SurplusOperand : Code::MissingOperand,
                     fmt::format(R"("emit" takes four fields, not {})", count));
  } else if (!std::ranges::all_of(
                 fields, [](Term& term) { return term.isWord() || term.is(Kind::Number); })) {
    statement.rejectShape(emit);
  }
}

void parseCompare(Statement& statement, const Operation& cmp, Terms rest) {
  const auto isMinus = [](const Term& term) { return term.is(Kind::Minus); };
  if (rest.size() == 3 && rest[0].isOperand() && isMinus(rest[1]) && rest[2].isOperand()) {
    statement.operand(rest[0], Role::Read);
    statement.operand(rest[2], Role::Read);
  } else if (std::ranges::none_of(rest, isMinus)) {
    const bool wrongSign = rest.size() > 1 && !rest[1].isOperand();
    statement.reject(wrongSign ? rest[1].range : rangeOf(statement.terms()), Severity::Error,
                     wrongSign ? Code::BadOperand : Code::MissingOperand,
                     R"("cmp" needs a minus between two operands, as in "cmp x - y")");
  } else if (!statement.rejectDanglingOperator(rest)) {
    statement.rejectShape(cmp);
  }
}

/// Takes `+t` and its like, or a comparison, from the front of `terms`.
Terms skipCondition(Unit& unit, Terms terms) {
  if (terms.size() >= 2 && terms[0].is(Kind::Plus, Kind::Minus) && terms[1].isWord()) {
    terms[1].meaning = "flag";
    unit.paint(*terms[1].token, Style::Flag);
    return terms.subspan(2);
  }
  return !terms.empty() && terms[0].isComparison() ? terms.subspan(1) : terms;
}

void parseBranch(Statement& statement, const Operation& branch, Terms operands) {
  const Terms rest = skipCondition(statement.unit(), operands);
  if (rest.empty() || !rest.back().isName()) {
    if (statement.rejectDanglingOperator(operands)) return;
    if (!rest.empty() || branch.mayHaveOtherShapes()) return statement.rejectShape(branch);
    return statement.reject(rangeOf(statement.terms()), Severity::Warning, Code::MissingOperand,
                            quote(branch.name) + " needs a target");
  }
  if (rest.size() > 1 && branch.mayHaveOtherShapes()) return statement.rejectShape(branch);
  const Space space = branch.shape == Shape::Jump ? Space::Label : Space::Callee;
  if (rest.size() == 1) return statement.target(rest[0], space, statement.use());
  statement.target(rest.back(), space, statement.use(Certainty::None));
  statement.reject(rangeOf(operands.first(operands.size() - 1)), Severity::Warning,
                   Code::UnknownCondition,
                   "this is not a known condition, such as <, <=, ==, !=, >=, > or +t");
}

void parseKnown(Statement& statement, const Operation& operation, Terms rest) {
  switch (operation.shape) {
    case Shape::Declaration: return parseDeclaration(statement, operation, rest);
    case Shape::Keep: return parseKeep(statement, rest);
    case Shape::Emit: return parseEmit(statement, operation, rest);
    case Shape::Compare: return parseCompare(statement, operation, rest);
    case Shape::Jump:
    case Shape::Call: return parseBranch(statement, operation, rest);
    case Shape::Alone:
      // Whether a return can have a condition is not known.
      if (operation.name == "return") rest = skipCondition(statement.unit(), rest);
      if (rest.empty()) return;
      break;
    case Shape::WithRegister:
      if (rest.size() != 1 || !rest[0].isName()) break;
      statement.operand(rest[0], operation.name == "timer" ? Role::Write : Role::Read);
      return;
    default: break;
  }
  statement.rejectShape(operation);
}

void parseUnknown(Statement& statement, Terms terms) {
  if (statement.acceptUnconfirmedSyntax()) return;
  const Operation* suggestion =
      terms[0].isWord() ? nearestOperation(terms[0].token->text, false) : nullptr;
  const bool likeInstruction =
      terms[0].isWord() && (terms.size() == 1 || terms[1].isOperand() || suggestion != nullptr);
  if (likeInstruction) {
    statement.unknownOperation(terms[0], suggestion);
    // Going on as if the slip were mended keeps it from undeclaring a register or idling a label.
    statement.doubt();
    if (suggestion != nullptr) parseKnown(statement, *suggestion, terms.subspan(1));
    statement.resolveRest(Certainty::None);
  } else if (!statement.rejectDanglingOperator(terms)) {
    statement.reject(
        rangeOf(terms), Severity::Warning, Code::UnrecognisedStatement,
        R"(this is not a statement; one starts with an instruction, or has a lone "=")");
  }
}

}  // namespace

std::string_view parseCommand(Statement& statement) {
  const Terms terms = statement.terms();
  const Operation* operation = terms[0].isWord() ? findOperation(terms[0].token->text) : nullptr;
  if (operation == nullptr) {
    parseUnknown(statement, terms);
    return "unknown";
  }
  statement.operation(terms[0], *operation);
  parseKnown(statement, *operation, terms.subspan(1));
  switch (operation->shape) {
    case Shape::Declaration: return "declaration";
    case Shape::Keep: return "keep";
    default: return "instruction";
  }
}

}  // namespace polyasm::dauug36
