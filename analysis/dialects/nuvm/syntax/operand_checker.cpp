#include "analysis/dialects/nuvm/syntax/operand_checker.h"

#include <fmt/core.h>

#include <limits>
#include <optional>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "lexer/dialects/nuvm/lexer.h"
#include "lexer/dialects/nuvm/literal.h"

namespace polyasm::nuvm {
namespace {

/// The assembler accepts an offset up to this, even in an instruction that has no room for it.
constexpr int64_t kMostOffset = 8388607;
constexpr int64_t kMostGrammarConstant = 127;

template <class Signed>
bool fits(Integer integer) {
  return integer.within(std::numeric_limits<Signed>::min(), std::numeric_limits<Signed>::max());
}

bool hasKindFor(const TokenView& token, Expects expects) {
  switch (expects) {
    case Expects::Register: return token.is(Kind::Register, Kind::Decimal);
    case Expects::Count: return token.is(Kind::Decimal);
    case Expects::Target: return token.is(Kind::LabelReference, Kind::Decimal);
    case Expects::Label: return token.is(Kind::LabelReference);
    case Expects::Int32: return token.is(Kind::Decimal, Kind::Hexadecimal);
    case Expects::Real: return token.is(Kind::Real);
    case Expects::String:
    case Expects::Character: break;
  }
  return token.is(Kind::String);
}

/// What to write in place of a token of the wrong kind, if that is clear.
std::optional<std::string> correctionOf(const TokenView& token, const Parameter& parameter) {
  if (parameter.takesLabel() && token.is(Kind::UnknownOpcode, Kind::Opcode, Kind::LabelDefinition))
    return fmt::format("@{}", labelName(token.text));
  if (parameter.expects != Expects::Real) return std::nullopt;
  if (token.is(Kind::Decimal)) return fmt::format("{}.0", token.text);
  // `.5` has the shape of a keyword.
  if (token.is(Kind::UnknownKeyword)) return fmt::format("0{}", token.text);
  return std::nullopt;
}

}  // namespace

bool suits(const Word& operand, const Parameter& parameter) {
  return !operand.flawed && hasKindFor(operand.token, parameter.expects);
}

CheckedOperand OperandChecker::check(const Word& operand, const Parameter& parameter) {
  if (!suits(operand, parameter)) {
    if (!operand.flawed) reportKind(operand, parameter);
    if (parameter.takesLabel()) return {Node::DamagedReference};
    return {operand.token.is(Kind::LabelReference) ? Node::LabelReference : Node::BadOperand};
  }
  switch (parameter.expects) {
    case Expects::Register: return checkRegister(operand, parameter);
    case Expects::Count: return checkCount(operand, parameter);
    case Expects::Label:
    case Expects::Target:
      if (operand.token.is(Kind::LabelReference)) return {Node::LabelReference};
      checkOffset(operand, parameter);
      return {Node::Offset};
    case Expects::Int32: checkInt32(operand); break;
    case Expects::Real: checkReal(operand); break;
    case Expects::Character: checkCharacter(operand); break;
    case Expects::String: break;
  }
  return {Node::Literal};
}

CheckedOperand OperandChecker::checkRegister(const Word& operand, const Parameter& parameter) {
  const std::string_view text = operand.token.text;
  const bool bare = operand.token.is(Kind::Decimal);
  if (bare && version_ == SyntaxVersion::Early) {
    report(
        operand, Severity::Error, Code::MixedSyntax,
        fmt::format("{}; a bare number is late syntax, but {}", expectation(parameter), kWhyEarly));
    return {Node::BadOperand};
  }
  const Bank bank = bare ? parameter.banks[0] : static_cast<Bank>(text[0]);
  const Integer index = readInteger(bare ? text : text.substr(2));
  if (bank == Bank::Constant && parameter.constantInGrammar &&
      index.within(0, kMostGrammarConstant)) {
    report(operand, Severity::Warning, Code::NonPortable,
           "the grammar allows a constant here, but the assembler takes only a local");
  } else if (!parameter.allows(bank)) {
    reportKind(operand, parameter);
    return {Node::BadOperand};
  } else if (!index.within(0, parameter.most)) {
    reportRange(operand, parameter);
    return {Node::BadOperand};
  }
  return {Node::Register,
          Register{bank, parameter.written, static_cast<uint32_t>(index.magnitude)}};
}

CheckedOperand OperandChecker::checkCount(const Word& operand, const Parameter& parameter) {
  const Integer count = readInteger(operand.token.text);
  if (count.within(0, parameter.most))
    return {Node::Count, Count{static_cast<uint32_t>(count.magnitude)}};
  reportRange(operand, parameter);
  return {Node::BadOperand};
}

void OperandChecker::checkOffset(const Word& operand, const Parameter& parameter) {
  const Integer offset = readInteger(operand.token.text);
  const int64_t most = parameter.most;
  if (offset.within(-most - 1, most)) return;
  const bool accepted = offset.within(-kMostOffset - 1, kMostOffset);
  report(operand, accepted ? Severity::Warning : Severity::Error, Code::NumberOutOfRange,
         fmt::format("{} has room for an offset from {} to {}", quote(spellingOf(operation_)),
                     -most - 1, most));
}

void OperandChecker::checkInt32(const Word& operand) {
  const Integer integer = readInteger(operand.token.text);
  if (operand.token.is(Kind::Hexadecimal) &&
      integer.within(0, std::numeric_limits<uint32_t>::max())) {
    report(
        operand, Severity::Warning, Code::NonPortable,
        fmt::format("the specification allows hexadecimal, but the assembler refuses it; write {}",
                    static_cast<int32_t>(integer.magnitude)))
        .suggest(std::to_string(static_cast<int32_t>(integer.magnitude)));
  } else if (operand.token.is(Kind::Hexadecimal) || !fits<int64_t>(integer)) {
    report(operand, Severity::Error, Code::NumberOutOfRange, "this does not fit in 32 bits");
  } else if (!fits<int32_t>(integer)) {
    const uint64_t bits = integer.negative ? 0 - integer.magnitude : integer.magnitude;
    report(operand, Severity::Warning, Code::NumberOutOfRange,
           fmt::format("this does not fit in 32 signed bits, and wraps to {}",
                       static_cast<int32_t>(bits)));
  }
}

void OperandChecker::checkReal(const Word& operand) {
  if (!operand.token.text.starts_with("-.")) return;
  report(operand, Severity::Warning, Code::NonPortable,
         R"(the specification wants a digit before the point; write "-0.")")
      .suggest(fmt::format("-0{}", operand.token.text.substr(1)));
}

void OperandChecker::checkCharacter(const Word& operand) {
  const uint32_t length =
      lengthIn(ColumnUnit::Utf32, readString(context_.unit.slice(operand.range)).value);
  if (length == 1) return;
  report(operand, Severity::Warning, Code::CharacterLength,
         fmt::format(R"(".character" is meant for one character, not {})", length));
}

void OperandChecker::reportKind(const Word& operand, const Parameter& parameter) {
  const auto correction = correctionOf(operand.token, parameter);
  Diagnostic& found = report(operand, Severity::Error, Code::BadOperand,
                             expectation(parameter) + didYouMean(correction));
  if (correction) found.suggest(*correction);
}

void OperandChecker::reportRange(const Word& operand, const Parameter& parameter) {
  report(operand, Severity::Error, Code::NumberOutOfRange,
         "this is out of range; " + expectation(parameter));
}

std::string OperandChecker::expectation(const Parameter& parameter) const {
  return fmt::format("{} takes {} here", quote(spellingOf(operation_)),
                     describeParameter(parameter, version_));
}

Diagnostic& OperandChecker::report(const Word& operand, Severity severity, Code code,
                                   std::string message) {
  return context_.diagnostics.report(operand.range, severity, code, std::move(message));
}

}  // namespace polyasm::nuvm
