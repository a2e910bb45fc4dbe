// How a file is read, decided from its evidence.
#pragma once

#include "analysis/dialects/whitespace/evidence.h"
#include "analysis/names/include_context.h"
#include "analysis/syntax/attribute.h"

namespace polyasm::whitespace {

struct Modes {
  const Flavour* flavour = flavours().data();
  bool declared = false;
  /// The file shows no flavour of its own, and has that of a file which includes it.
  bool inherited = false;
  /// What only the flavour forbids is an error, not a warning.
  bool strict = false;
  bool semicolonDelimits = false;
  /// The file never spells out a push, so a literal binds only to what it touches.
  bool pushesBare = false;
  /// A generic file writes the mnemonic somewhere, so a bare literal is out of style.
  bool spellsPush = false;
  /// A macro may be named like a mnemonic.
  bool macrosMayShadow = false;

  bool has(Traits any) const { return flavour->has(any); }
  LexerSettings lexerSettings() const;

  friend bool operator==(const Modes&, const Modes&) = default;
};

/// `declared` is null if no flavour was declared.
Modes inferModes(const Evidence& evidence, const Flavour* declared,
                 const IncludeContext& includeContext);

/// The modes by the names that the specification gives them, including those that steer nothing.
Attributes describeModes(const Modes& modes, const Evidence& evidence);

}  // namespace polyasm::whitespace
