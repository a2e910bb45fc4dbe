// The operands that each keyword and opcode takes, and which of them it writes.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>

#include "lexer/dialects/nuvm/operations.h"

namespace polyasm::nuvm {

/// The assembler changed its syntax once, and a file is in one version or the other.
enum class SyntaxVersion : uint8_t {
  /// A register names its bank: `global-ref L:0 G:1`.
  Early,
  /// A register is a bare number, and its place implies the bank: `global-ref 0 1`.
  Late,
};

/// Each value is the letter that stands for the bank in early syntax.
enum class Bank : char { Local = 'L', Global = 'G', Constant = 'C' };

enum class Expects : uint8_t {
  /// A register with an index from 0 to `most`.
  Register,
  /// A decimal from 0 to `most`.
  Count,
  /// A label reference, or a decimal offset from `-most - 1` to `most`.
  Target,
  Label,
  Int32,
  Real,
  String,
  Character,
};

struct Parameter {
  Expects expects = Expects::Register;
  uint32_t most = 0;
  /// The banks that a register may be in. Late syntax implies the first.
  std::span<const Bank> banks;
  bool written = false;
  /// nuvm's published grammar allows a constant here too, but its assembler does not.
  bool constantInGrammar = false;

  bool takesLabel() const { return expects == Expects::Target || expects == Expects::Label; }
  bool allows(Bank bank) const { return std::ranges::find(banks, bank) != banks.end(); }
};

/// Whether that version of the syntax has the operation at all.
bool existsIn(SyntaxVersion version, Operation operation);

std::span<const Parameter> parametersOf(Operation operation, SyntaxVersion version);

/// Says what a parameter takes, such as "a register from L:0 to L:255".
std::string describeParameter(const Parameter& parameter, SyntaxVersion version);

}  // namespace polyasm::nuvm
