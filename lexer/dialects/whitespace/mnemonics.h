// Every known spelling of an operation, and which flavours have it.
#pragma once

#include <bitset>
#include <cstdint>
#include <span>
#include <string_view>

#include "lexer/dialects/whitespace/flavours.h"
#include "lexer/dialects/whitespace/operations.h"

namespace polyasm::whitespace {

struct Mnemonic {
  /// In lower case. Empty if the mnemonic stands for all that a user has taught for its operation.
  std::string_view spelling;
  /// Its usual meaning.
  Op op;
  /// What it means when a number follows: `dup 2` is a copy.
  Op withNumber;
  Takes takes;
  /// For `mnemonicAt`. Unless it is taught, this is also its index in `mnemonics()`.
  uint16_t index;
  /// The named flavours that have it, by `Flavour::index`. The generic flavour has every mnemonic.
  std::bitset<kFlavours> namedFlavours;

  bool isIn(const Flavour& flavour) const {
    return flavour.isGeneric() || namedFlavours[flavour.index()];
  }
  /// Whether any flavour but the generic one has it.
  bool isNamed() const { return namedFlavours.any(); }
  bool isTaught() const { return spelling.empty(); }
};

/// All but the taught ones. Those of one operation are next to each other.
std::span<const Mnemonic> mnemonics();

const Mnemonic& mnemonicAt(uint16_t index);

/// Every flavour has it, and it has no second meaning.
const Mnemonic& taughtMnemonicFor(Op op);

/// Ignores letter case. Null if the word is no mnemonic.
const Mnemonic* findMnemonic(std::string_view word);

/// The mnemonic in the flavour's own letter case.
std::string_view spellingIn(const Flavour& flavour, const Mnemonic& mnemonic);

/// Whether `word`, which spells the mnemonic, is in a letter case that the flavour allows.
bool isInAllowedCase(const Flavour& flavour, const Mnemonic& mnemonic, std::string_view word);

/// What the flavour usually calls the operation; empty if the flavour lacks the operation.
std::string_view usualSpelling(const Flavour& flavour, Op op);

}  // namespace polyasm::whitespace
