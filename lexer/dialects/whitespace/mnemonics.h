// Every known spelling of an operation, and which flavours have it.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "lexer/dialects/whitespace/flavours.h"
#include "lexer/dialects/whitespace/operations.h"

namespace polyasm::whitespace {

struct Mnemonic {
  /// In lower case.
  std::string_view spelling;
  /// Its usual meaning, and what it means with a number after it.
  Op op;
  Op withNumber;
  Takes takes;
  /// A bit for each flavour that has it, by index.
  uint16_t flavours;
  /// Its place in `mnemonics`.
  uint16_t index;

  bool isIn(const Flavour& flavour) const { return (flavours >> flavour.index() & 1U) != 0; }
  /// Whether any flavour but the generic one has it.
  bool isNamed() const { return flavours > 1; }
};

/// Those of one operation are together.
std::span<const Mnemonic> mnemonics();

/// Ignores case; null if there is none.
const Mnemonic* findMnemonic(std::string_view word);

/// The mnemonic in the flavour's own letter case.
std::string_view spellingIn(const Flavour& flavour, const Mnemonic& mnemonic);

/// What the flavour usually calls the operation; empty if it lacks it.
std::string_view usualSpelling(const Flavour& flavour, Op op);

}  // namespace polyasm::whitespace
