#include "analysis/dialects/nuvm/operands.h"

#include <fmt/core.h>

#include <limits>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/nuvm/symbols.h"
#include "lexer/dialects/nuvm/lexer.h"
#include "lexer/dialects/nuvm/literal.h"

namespace polyasm::nuvm {
namespace {

constexpr int64_t kMostOffset = 8388607;
constexpr int64_t kMostGrammarConstant = 127;

template <class Signed>
bool fits(Integer integer) {
  return integer.within(std::numeric_limits<Signed>::min(), std::numeric_limits<Signed>::max());
}

/// The digits of a number that is not negative, without sign or leading zeros.
std::string_view plainDigits(std::string_view decimal) {
  return decimal.substr(std::min(decimal.find_first_not_of("-0"), decimal.size() - 1));
}

std::string describeRegister(const Parameter& parameter, Syntax syntax) {
  const std::string_view banks = parameter.banks;
  if (syntax == Syntax::Late) {
    const char* bank = banks[0] == 'L' ? "local" : "global";
    return fmt::format("the number of a {}, 0 to {}", banks[0] == 'C' ? "constant" : bank,
                       parameter.most);
  }
  if (banks.size() == 1)
    return fmt::format("a register from {0}:0 to {0}:{1}", banks, parameter.most);
  const std::string list =
      banks.size() == 2 ? fmt::format("{} or {}", banks[0], banks[1]) : "L, C or G";
  return fmt::format("a register of bank {} with an index up to {}", list, parameter.most);
}

}  // namespace

bool accepts(const Parameter& parameter, const TokenView& operand) {
  switch (parameter.expects) {
    case Expects::Register: return operand.is(Kind::Register, Kind::Decimal);
    case Expects::Count: return operand.is(Kind::Decimal);
    case Expects::Target: return operand.is(Kind::LabelReference, Kind::Decimal);
    case Expects::Label: return operand.is(Kind::LabelReference);
    case Expects::Int32: return operand.is(Kind::Decimal, Kind::Hexadecimal);
    case Expects::Real: return operand.is(Kind::Real);
    case Expects::String:
    case Expects::Character: break;
  }
  return operand.is(Kind::String);
}

std::string describe(const Parameter& parameter, Syntax syntax) {
  switch (parameter.expects) {
    case Expects::Register: return describeRegister(parameter, syntax);
    case Expects::Count:
      return parameter.most == 1 ? "0 or 1" : fmt::format("a decimal from 0 to {}", parameter.most);
    case Expects::Target: return R"(a label such as "@loop", or an offset)";
    case Expects::Label: return R"(a label such as "@main")";
    case Expects::Int32: return "an integer";
    case Expects::Real: return R"(a real number such as "1.0")";
    case Expects::String: return "a string in double quotes";
    case Expects::Character: break;
  }
  return "one character in double quotes";
}

Diagnostic& OperandChecker::report(const SourceWord& operand, Severity severity, Code code,
                                   std::string message) {
  return unit_.report(operand.range(), severity, code, std::move(message));
}

std::optional<uint32_t> OperandChecker::check(const SourceWord& operand,
                                              const Parameter& parameter) {
  if (operand.flawed) return std::nullopt;
  if (!accepts(parameter, operand)) {
    reportKind(operand, parameter);
    return std::nullopt;
  }
  switch (parameter.expects) {
    case Expects::Count:
      if (const Integer count = readInteger(operand.text); count.within(0, parameter.most)) {
        return static_cast<uint32_t>(count.magnitude);
      }
      reportRange(operand, parameter);
      break;
    case Expects::Register: checkRegister(operand, parameter); break;
    case Expects::Target:
      if (operand.is(Kind::Decimal)) checkOffset(operand, parameter);
      break;
    case Expects::Int32: checkInt32(operand); break;
    case Expects::Real:
      if (!operand.text.starts_with("-.")) break;
      report(operand, Severity::Warning, Code::NonPortable,
             R"(the specification wants a digit before the point; write "-0.")")
          .suggest("-0" + std::string(operand.text.substr(1)));
      break;
    case Expects::Character: checkCharacter(operand); break;
    case Expects::Label:
    case Expects::String: break;
  }
  return std::nullopt;
}

void OperandChecker::reportKind(const SourceWord& operand, const Parameter& parameter) {
  std::optional<std::string> meant;
  if (parameter.takesLabel() &&
      operand.is(Kind::UnknownOpcode, Kind::Opcode, Kind::LabelDefinition)) {
    meant = "@" + std::string(operand.text.substr(0, operand.text.find(':')));
  } else if (parameter.expects == Expects::Real && operand.is(Kind::Decimal)) {
    meant = std::string(operand.text) + ".0";
  } else if (parameter.expects == Expects::Real && operand.is(Kind::UnknownKeyword)) {
    meant = "0" + std::string(operand.text);
  }
  Diagnostic& found = report(operand, Severity::Error, Code::BadOperand,
                             expectation(parameter) + didYouMean(meant));
  if (meant) found.suggest(*meant);
}

void OperandChecker::reportRange(const SourceWord& operand, const Parameter& parameter) {
  report(operand, Severity::Error, Code::NumberOutOfRange,
         "this is out of range; " + expectation(parameter));
}

std::string OperandChecker::expectation(const Parameter& parameter) const {
  return fmt::format("{} takes {} here", quote(spellingOf(head_)), describe(parameter, syntax_));
}

void OperandChecker::checkRegister(const SourceWord& operand, const Parameter& parameter) {
  const bool bare = operand.is(Kind::Decimal);
  if (bare && syntax_ == Syntax::Early) {
    if (std::exchange(reportedMixedSyntax_, true)) return;
    report(
        operand, Severity::Error, Code::MixedSyntax,
        fmt::format("{}; a bare number is late syntax, but {}", expectation(parameter), kWhyEarly));
    return;
  }
  const char bank = bare ? parameter.banks[0] : operand.text[0];
  const std::string_view digits = operand.text.substr(bare ? 0 : 2);
  const Integer index = readInteger(digits);
  if (bank == 'C' && parameter.constantInGrammar && index.within(0, kMostGrammarConstant)) {
    report(operand, Severity::Warning, Code::NonPortable,
           "the grammar allows a constant here, but the assembler takes only a local");
  } else if (parameter.banks.find(bank) == std::string_view::npos) {
    return reportKind(operand, parameter);
  } else if (!index.within(0, parameter.most)) {
    return reportRange(operand, parameter);
  }
  bindRegister(operand, bank, plainDigits(digits), parameter.written);
}

void OperandChecker::bindRegister(const SourceWord& operand, char bank, std::string_view index,
                                  bool written) {
  NameKey key(Space::Local, static_cast<ScopeId>(procedure_), index);
  if (bank != 'L') key = {bank == 'G' ? Space::Global : Space::Constant, 0, index};
  unit_.occurrence(operand, unit_.intern(key), written ? Role::Write : Role::Read);
  const Style variable = written ? Style::VariableWrite : Style::Variable;
  unit_.paint(operand, bank == 'C' ? Style::Constant : variable);
}

void OperandChecker::checkOffset(const SourceWord& operand, const Parameter& parameter) {
  const Integer offset = readInteger(operand.text);
  const int64_t most = parameter.most;
  if (offset.within(-most - 1, most)) return;
  const bool accepted = offset.within(-kMostOffset - 1, kMostOffset);
  report(operand, accepted ? Severity::Warning : Severity::Error, Code::NumberOutOfRange,
         fmt::format("{} has room for an offset from {} to {}", quote(spellingOf(head_)), -most - 1,
                     most));
}

void OperandChecker::checkInt32(const SourceWord& operand) {
  const Integer integer = readInteger(operand.text);
  if (operand.is(Kind::Hexadecimal) && integer.within(0, std::numeric_limits<uint32_t>::max())) {
    report(
        operand, Severity::Warning, Code::NonPortable,
        fmt::format("the specification allows hexadecimal, but the assembler refuses it; write {}",
                    static_cast<int32_t>(integer.magnitude)))
        .suggest(std::to_string(static_cast<int32_t>(integer.magnitude)));
  } else if (operand.is(Kind::Hexadecimal) || !fits<int64_t>(integer)) {
    report(operand, Severity::Error, Code::NumberOutOfRange, "this does not fit in 32 bits");
  } else if (!fits<int32_t>(integer)) {
    const uint64_t bits = integer.negative ? 0 - integer.magnitude : integer.magnitude;
    report(operand, Severity::Warning, Code::NumberOutOfRange,
           fmt::format("this does not fit in 32 signed bits, and wraps to {}",
                       static_cast<int32_t>(bits)));
  }
}

void OperandChecker::checkCharacter(const SourceWord& operand) {
  const uint32_t length = lengthIn(ColumnUnit::Utf32, readString(wholeText(unit_, operand)).value);
  if (length == 1) return;
  report(operand, Severity::Warning, Code::CharacterLength,
         fmt::format(R"(".character" is meant for one character, not {})", length));
}

}  // namespace polyasm::nuvm
