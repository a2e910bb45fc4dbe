#include "analysis/dialects/nuvm/signatures.h"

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

constexpr Parameter source(std::string_view banks, uint32_t most) {
  return {Expects::Register, most, banks};
}
constexpr Parameter destination(std::string_view banks, uint32_t most) {
  return {Expects::Register, most, banks, true};
}

constexpr Parameter kResult = destination("L", k8Bits);
constexpr Parameter kLocal = source("L", k8Bits);
constexpr Parameter kWideLocal = source("L", k16Bits);
constexpr Parameter kLocalOrConstant = source("LC", k7Bits);
constexpr Parameter kLocalOnlyInPractice{Expects::Register, k8Bits, "L", false, true};
constexpr Parameter kByte{Expects::Count, k8Bits};
constexpr Parameter kCount{Expects::Count, k16Bits};

constexpr std::array kVersion = {kByte, kByte, kByte};
constexpr std::array kOneCount = {kCount};
constexpr std::array kInt32 = {Parameter{Expects::Int32}};
constexpr std::array kDouble = {Parameter{Expects::Real}};
constexpr std::array kString = {Parameter{Expects::String}};
constexpr std::array kCharacter = {Parameter{Expects::Character}};
constexpr std::array kProcedure = {Parameter{Expects::Label}, kCount};

constexpr std::array kMove = {kResult, source("LC", k15Bits)};
constexpr std::array kFromWideLocal = {kResult, kWideLocal};
constexpr std::array kMoveOut = {destination("L", k16Bits), kLocal};
constexpr std::array kConstRef = {kResult, source("C", k16Bits)};
constexpr std::array kGlobalRef = {kResult, source("G", k16Bits)};
constexpr std::array kGlobalSet = {destination("G", k16Bits), kLocalOnlyInPractice};
constexpr std::array kArithmetic = {kResult, kLocalOrConstant, kLocalOrConstant};
constexpr std::array kThreeLocals = {kResult, kLocalOnlyInPractice, kLocalOnlyInPractice};
constexpr std::array kNot = {kResult, source("LG", k15Bits)};
constexpr std::array kLoadBool = {kResult, Parameter{Expects::Count, 1}};
constexpr std::array kJump = {Parameter{Expects::Target, k23Bits}};
constexpr std::array kJumpIf = {kLocal, Parameter{Expects::Target, k15Bits}};
constexpr std::array kEarlyReturn = {source("LCG", k22Bits)};
constexpr std::array kLateReturn = {kWideLocal};

}  // namespace

bool belongsTo(Syntax syntax, Word word) {
  const bool lateOnly = word == Word::MoveIn || word == Word::MoveOut || word == Word::ConstRef;
  return syntax == Syntax::Early ? !lateOnly : word != Word::Move;
}

std::span<const Parameter> parametersOf(Word word, Syntax syntax) {
  const bool early = syntax == Syntax::Early;
  switch (word) {
    case Word::Version: return kVersion;
    case Word::EntryPoint:
    case Word::GlobalsCount: return kOneCount;
    case Word::Constants:
    case Word::Code: return {};
    case Word::Int32: return kInt32;
    case Word::Double: return kDouble;
    case Word::String: return kString;
    case Word::Character: return kCharacter;
    case Word::Procedure: return kProcedure;
    case Word::Move: return kMove;
    case Word::MoveIn: return kFromWideLocal;
    case Word::MoveOut: return kMoveOut;
    case Word::ConstRef: return kConstRef;
    case Word::GlobalRef: return kGlobalRef;
    case Word::GlobalSet: return kGlobalSet;
    case Word::And:
    case Word::Or: return kThreeLocals;
    case Word::Not: return early ? kNot : kFromWideLocal;
    case Word::LoadBool: return kLoadBool;
    case Word::Jump: return kJump;
    case Word::JumpIf: return kJumpIf;
    case Word::Return: return early ? kEarlyReturn : kLateReturn;
    default: return early ? kArithmetic : kThreeLocals;
  }
}

}  // namespace polyasm::nuvm
