// The operands that each keyword and opcode takes.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "lexer/dialects/nuvm/vocabulary.h"

namespace polyasm::nuvm {

/// Early syntax spells registers `L:0`; late syntax has bare numbers whose place implies the bank.
enum class Syntax : uint8_t { Early, Late };

enum class Expects : uint8_t {
  Register,
  /// A decimal from 0 to `most`.
  Count,
  /// A label reference, or a decimal offset of which `most` is the highest that is encoded.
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
  /// The banks that a register may be in; late syntax implies the first.
  std::string_view banks;
  bool written = false;
  /// Upstream's grammar allows a constant here too, but its assembler does not.
  bool constantInGrammar = false;

  bool takesLabel() const { return expects == Expects::Target || expects == Expects::Label; }
};

/// Whether the syntax has the word at all.
bool belongsTo(Syntax syntax, Word word);

std::span<const Parameter> parametersOf(Word word, Syntax syntax);

}  // namespace polyasm::nuvm
