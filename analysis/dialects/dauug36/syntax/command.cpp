#include "analysis/dialects/dauug36/syntax/command.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/diagnostics/wording.h"
#include "lexer/dialects/dauug36/number.h"

namespace polyasm::dauug36 {
namespace {

constexpr size_t kEmitFields = 4;
constexpr uint64_t kMostInField = 511;

void parseDeclaration(StatementBuilder& statement, const Operation& keyword, Terms names) {
  const auto sign = std::ranges::find_if(names, [](Term& term) { return term.is(Kind::Assign); });
  for (Term& name : Terms(names.begin(), sign)) {
    if (!name.isPlainName()) continue;
    name.kind = Node::DeclaredRegister;
    name.payload = DeclaredRegister{.initialised = sign != names.end()};
  }
  const auto odd = std::ranges::find_if_not(names, &Term::isPlainName);
  if (names.empty()) {
    statement.reject(statement.terms()[0].range(), Severity::Warning, Code::MissingOperand,
                     quote(keyword.name) + " needs the names of the registers to declare");
  } else if (odd != names.end()) {
    statement.reject(odd->range(), Severity::Warning, Code::UnrecognisedStatement,
                     odd == sign ? "a declaration gives no value; assign it on a line of its own"
                                 : "a declaration lists plain names, and nothing else");
  }
}

/// `keep` can also fix register numbers, in a syntax that is not known, so anything may follow.
void parseKeep(StatementBuilder& statement, Terms names) {
  for (Term& name : names) {
    if (name.isPlainName()) statement.setRegister(name, Usage::Keep);
  }
  statement.setRestAsRegisters(Certainty::None);
}

void checkField(DiagnosticSink& diagnostics, const TokenView& field) {
  const Number number = readNumber(field.text);
  // `checkTokens` has reported a number that is not good.
  if (!number.isGood() || (!number.negative && number.magnitude <= kMostInField)) return;
  diagnostics.report(
      field.range(), number.negative ? Severity::Warning : Severity::Error, Code::NumberOutOfRange,
      fmt::format(R"(a field of "emit" has nine bits, and holds 0 to {})", kMostInField));
}

void parseEmit(StatementBuilder& statement, const Operation& emit, Terms fields) {
  for (Term& field : fields) {
    if (field.is(Kind::Number)) checkField(statement.diagnostics(), *field.token);
    if (field.isPlainName()) field.kind = Node::OpcodeName;
  }
  const auto count = static_cast<size_t>(std::ranges::count_if(fields, &Term::isOperand));
  if (statement.rejectDanglingOperator(fields)) return;
  if (count != kEmitFields) {
    const bool surplus = count > kEmitFields;
    statement.reject(surplus ? rangeOf(fields.subspan(kEmitFields)) : statement.terms()[0].range(),
                     Severity::Error, surplus ? Code::SurplusOperand : Code::MissingOperand,
                     fmt::format(R"("emit" takes four fields, not {})", count));
  } else if (!std::ranges::all_of(
                 fields, [](Term& term) { return term.isPlainName() || term.is(Kind::Number); })) {
    statement.rejectShape(emit);
  }
}

void parseCompare(StatementBuilder& statement, const Operation& cmp, Terms rest) {
  const auto isMinus = [](const Term& term) { return term.is(Kind::Minus); };
  if (rest.size() == 3 && rest[0].isOperand() && isMinus(rest[1]) && rest[2].isOperand()) {
    statement.setRegister(rest[0], Usage::Read);
    statement.setRegister(rest[2], Usage::Read);
  } else if (std::ranges::none_of(rest, isMinus)) {
    const bool wrongSign = rest.size() > 1 && !rest[1].isOperand();
    statement.reject(wrongSign ? rest[1].range() : rangeOf(statement.terms()), Severity::Error,
                     wrongSign ? Code::BadOperand : Code::MissingOperand,
                     R"("cmp" needs a minus between two operands, as in "cmp x - y")");
  } else if (!statement.rejectDanglingOperator(rest)) {
    statement.rejectShape(cmp);
  }
}

/// Takes a condition such as `>=` or `+t` from the front of `terms`, and returns the rest.
Terms takeCondition(Terms terms) {
  const bool testsFlag =
      terms.size() >= 2 && terms[0].is(Kind::Plus, Kind::Minus) && terms[1].isPlainName();
  if (!testsFlag && (terms.empty() || !terms[0].isComparison())) return terms;
  terms[0].kind = Node::Condition;
  if (testsFlag) terms[1].kind = Node::Flag;
  return terms.subspan(testsFlag ? 2 : 1);
}

/// Parses a jump or a call.
void parseBranch(StatementBuilder& statement, const Operation& branch, Terms operands) {
  const Terms rest = takeCondition(operands);
  if (rest.empty() || !rest.back().isName()) {
    if (statement.rejectDanglingOperator(operands)) return;
    if (!rest.empty() || branch.mayHaveOtherShapes()) return statement.rejectShape(branch);
    return statement.reject(rangeOf(statement.terms()), Severity::Warning, Code::MissingOperand,
                            quote(branch.name) + " needs a target");
  }
  if (rest.size() > 1 && branch.mayHaveOtherShapes()) return statement.rejectShape(branch);
  if (rest.size() == 1) return statement.setTarget(rest[0]);
  statement.setTarget(rest.back(), Certainty::None);
  statement.reject(rangeOf(operands.first(operands.size() - 1)), Severity::Warning,
                   Code::UnknownCondition,
                   "this is not a known condition, such as <, <=, ==, !=, >=, > or +t");
}

void parseKnown(StatementBuilder& statement, const Operation& operation, Terms rest) {
  switch (operation.shape) {
    case Shape::Declaration: return parseDeclaration(statement, operation, rest);
    case Shape::Keep: return parseKeep(statement, rest);
    case Shape::Emit: return parseEmit(statement, operation, rest);
    case Shape::Compare: return parseCompare(statement, operation, rest);
    case Shape::Jump:
    case Shape::Call: return parseBranch(statement, operation, rest);
    case Shape::Return:
      // The manual does not say whether `return` can have a condition, so one is accepted.
      if ((operation.confirmed ? takeCondition(rest) : rest).empty()) return;
      break;
    case Shape::Alone:
      if (rest.empty()) return;
      break;
    case Shape::Update:
    case Shape::IndirectJump:
      if (rest.size() != 1 || !rest[0].isName()) break;
      return statement.setRegister(rest[0],
                                   operation.shape == Shape::Update ? Usage::Update : Usage::Read);
    case Shape::Unknown:
    case Shape::Symbolic:
    case Shape::Infix:
    case Shape::Prefix:
    case Shape::Opcode: break;
  }
  statement.rejectShape(operation);
}

void parseUnknown(StatementBuilder& statement, Terms terms) {
  if (statement.acceptUnconfirmedSyntax()) return;
  const Operation* suggestion =
      terms[0].isPlainName()
          ? nearestOperation(terms[0].token->text, MnemonicPlace::StartOfStatement)
          : nullptr;
  const bool likeInstruction = terms[0].isPlainName() &&
                               (terms.size() == 1 || terms[1].isOperand() || suggestion != nullptr);
  if (likeInstruction) {
    statement.setUnknownMnemonic(terms[0], suggestion);
    // Go on as if the slip were mended, so that `unsinged x` still declares `x`, and `jmp loop`
    // still uses `loop`.
    statement.assumeOperation(suggestion);
    if (suggestion != nullptr) parseKnown(statement, *suggestion, terms.subspan(1));
    statement.setRestAsRegisters(Certainty::None);
  } else if (!statement.rejectDanglingOperator(terms)) {
    statement.reject(
        rangeOf(terms), Severity::Warning, Code::UnrecognisedStatement,
        R"(this is not a statement; one starts with an instruction, or has a lone "=")");
  }
}

}  // namespace

Node parseCommand(StatementBuilder& statement) {
  const Terms terms = statement.terms();
  const Operation* operation = terms[0].asOperation();
  if (operation == nullptr) {
    parseUnknown(statement, terms);
    return Node::Unknown;
  }
  statement.setMnemonic(terms[0], *operation);
  parseKnown(statement, *operation, terms.subspan(1));
  switch (operation->shape) {
    case Shape::Declaration: return Node::Declaration;
    case Shape::Keep: return Node::Keep;
    default: return Node::Instruction;
  }
}

}  // namespace polyasm::dauug36
