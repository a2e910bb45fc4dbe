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
  /// In lower case.
  std::string_view spelling;
  /// Its usual meaning.
  Op op;
  /// What it means when a number follows: `dup 2` is a copy.
  Op withNumber;
  Takes takes;
  /// Its index in `mnemonics()`.
  uint16_t index;
  /// The named flavours that have it, by `Flavour::index`. The generic flavour has every mnemonic.
  std::bitset<kFlavours> namedFlavours;

  bool isIn(const Flavour& flavour) const {
    return flavour.isGeneric() || namedFlavours[flavour.index()];
  }
  /// Whether any flavour but the generic one has it.
  bool isNamed() const { return namedFlavours.any(); }
};

/// The mnemonics of one operation are next to each other.
std::span<const Mnemonic> mnemonics();

/// Ignores letter case. Null if the word is no mnemonic.
const Mnemonic* findMnemonic(std::string_view word);

/// The mnemonic in the flavour's own letter case.
std::string_view spellingIn(const Flavour& flavour, const Mnemonic& mnemonic);

/// What the flavour usually calls the operation; empty if the flavour lacks the operation.
std::string_view usualSpelling(const Flavour& flavour, Op op);

}  // namespace polyasm::whitespace
