// How one file is read. The parser only obeys the modes; flavours/ decides them from the evidence.
#pragma once

#include "lexer/dialects/whitespace/flavours.h"

namespace polyasm::whitespace {

struct Modes {
  const Flavour* flavour = flavours().data();
  /// The user named the flavour, so it is no guess.
  bool declared = false;
  /// The file shows no flavour of its own, and has that of a file which includes it.
  bool inherited = false;
  /// What only the flavour forbids is an error, not a warning.
  bool strict = false;
  /// A `;` separates instructions, and opens no comment.
  bool semicolonDelimits = false;
  /// The file never spells out a push, so a literal is an operand only if it touches its mnemonic.
  bool pushesBare = false;
  /// The file is generic and writes `push` somewhere, so a bare literal is out of style.
  bool spellsPush = false;
  /// A macro may be named like a mnemonic.
  bool macrosMayShadow = false;
  /// `LineReader` is reading one line without its file, and wants no diagnostics.
  bool lineAlone = false;
  /// The assembler is reading. It lets some warnings pass, so they must not hide what follows them.
  bool assembling = false;

  bool has(Traits any) const { return flavour->has(any); }

  friend bool operator==(const Modes&, const Modes&) = default;
};

}  // namespace polyasm::whitespace
