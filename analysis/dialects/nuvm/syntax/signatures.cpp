#include "analysis/dialects/nuvm/syntax/signatures.h"

#include <fmt/core.h>

#include <array>

namespace polyasm::nuvm {
namespace {

// An instruction has 24 bits for its operands, which is where the limits come from.
constexpr uint32_t k7Bits = 127;
constexpr uint32_t k8Bits = 255;
constexpr uint32_t k15Bits = 32767;
constexpr uint32_t k16Bits = 65535;
constexpr uint32_t k22Bits = 4194303;
constexpr uint32_t k23Bits = 8388607;

constexpr std::array kL = {Bank::Local};
constexpr std::array kG = {Bank::Global};
constexpr std::array kC = {Bank::Constant};
constexpr std::array kLC = {Bank::Local, Bank::Constant};
constexpr std::array kLG = {Bank::Local, Bank::Global};
constexpr std::array kLCG = {Bank::Local, Bank::Constant, Bank::Global};

constexpr Parameter source(std::span<const Bank> banks, uint32_t most) {
  return {.most = most, .banks = banks};
}
constexpr Parameter destination(std::span<const Bank> banks, uint32_t most) {
  return {.most = most, .banks = banks, .written = true};
}

constexpr Parameter kResult = destination(kL, k8Bits);
constexpr Parameter kLocal = source(kL, k8Bits);
constexpr Parameter kWideLocal = source(kL, k16Bits);
constexpr Parameter kLocalOrConstant = source(kLC, k7Bits);
constexpr Parameter kLocalOnlyInPractice{.most = k8Bits, .banks = kL, .constantInGrammar = true};
constexpr Parameter kByte{Expects::Count, k8Bits};
constexpr Parameter kCount{Expects::Count, k16Bits};

constexpr std::array kVersion = {kByte, kByte, kByte};
constexpr std::array kOneCount = {kCount};
constexpr std::array kInt32 = {Parameter{Expects::Int32}};
constexpr std::array kDouble = {Parameter{Expects::Real}};
constexpr std::array kString = {Parameter{Expects::String}};
constexpr std::array kCharacter = {Parameter{Expects::Character}};
constexpr std::array kProcedure = {Parameter{Expects::Label}, kCount};

constexpr std::array kMove = {kResult, source(kLC, k15Bits)};
constexpr std::array kFromWideLocal = {kResult, kWideLocal};
constexpr std::array kMoveOut = {destination(kL, k16Bits), kLocal};
constexpr std::array kConstRef = {kResult, source(kC, k16Bits)};
constexpr std::array kGlobalRef = {kResult, source(kG, k16Bits)};
constexpr std::array kGlobalSet = {destination(kG, k16Bits), kLocalOnlyInPractice};
constexpr std::array kArithmetic = {kResult, kLocalOrConstant, kLocalOrConstant};
constexpr std::array kThreeLocals = {kResult, kLocalOnlyInPractice, kLocalOnlyInPractice};
constexpr std::array kNot = {kResult, source(kLG, k15Bits)};
constexpr std::array kLoadBool = {kResult, Parameter{Expects::Count, 1}};
constexpr std::array kJump = {Parameter{Expects::Target, k23Bits}};
constexpr std::array kJumpIf = {kLocal, Parameter{Expects::Target, k15Bits}};
constexpr std::array kEarlyReturn = {source(kLCG, k22Bits)};
constexpr std::array kLateReturn = {kWideLocal};

std::string_view nounFor(Bank bank) {
  switch (bank) {
    case Bank::Local: return "local";
    case Bank::Global: return "global";
    case Bank::Constant: break;
  }
  return "constant";
}

std::string describeRegisters(const Parameter& parameter, SyntaxVersion version) {
  const std::span<const Bank> banks = parameter.banks;
  if (version == SyntaxVersion::Late)
    return fmt::format("the number of a {}, 0 to {}", nounFor(banks[0]), parameter.most);
  std::string letters(1, static_cast<char>(banks[0]));
  if (banks.size() == 1)
    return fmt::format("a register from {0}:0 to {0}:{1}", letters, parameter.most);
  for (size_t i = 1; i < banks.size(); ++i)
    letters +=
        fmt::format("{}{}", i + 1 < banks.size() ? ", " : " or ", static_cast<char>(banks[i]));
  return fmt::format("a register of bank {} with an index up to {}", letters, parameter.most);
}

}  // namespace

bool existsIn(SyntaxVersion version, Operation operation) {
  const bool lateOnly = operation == Operation::MoveIn || operation == Operation::MoveOut ||
                        operation == Operation::ConstRef;
  return version == SyntaxVersion::Early ? !lateOnly : operation != Operation::Move;
}

std::span<const Parameter> parametersOf(Operation operation, SyntaxVersion version) {
  const bool early = version == SyntaxVersion::Early;
  switch (operation) {
    case Operation::Version: return kVersion;
    case Operation::EntryPoint:
    case Operation::GlobalsCount: return kOneCount;
    case Operation::Constants:
    case Operation::Code: return {};
    case Operation::Int32: return kInt32;
    case Operation::Double: return kDouble;
    case Operation::String: return kString;
    case Operation::Character: return kCharacter;
    case Operation::Procedure: return kProcedure;
    case Operation::Move: return kMove;
    case Operation::MoveIn: return kFromWideLocal;
    case Operation::MoveOut: return kMoveOut;
    case Operation::ConstRef: return kConstRef;
    case Operation::GlobalRef: return kGlobalRef;
    case Operation::GlobalSet: return kGlobalSet;
    case Operation::And:
    case Operation::Or: return kThreeLocals;
    case Operation::Not: return early ? kNot : kFromWideLocal;
    case Operation::LoadBool: return kLoadBool;
    case Operation::Jump: return kJump;
    case Operation::JumpIf: return kJumpIf;
    case Operation::Return: return early ? kEarlyReturn : kLateReturn;
    case Operation::Add:
    case Operation::Sub:
    case Operation::Mul:
    case Operation::Div:
    case Operation::Eq:
    case Operation::Lt:
    case Operation::Le:
    case Operation::Gt:
    case Operation::Ge: break;
  }
  return early ? kArithmetic : kThreeLocals;
}

std::string describeParameter(const Parameter& parameter, SyntaxVersion version) {
  switch (parameter.expects) {
    case Expects::Register: return describeRegisters(parameter, version);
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

}  // namespace polyasm::nuvm
