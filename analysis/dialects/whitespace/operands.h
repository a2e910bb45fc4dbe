// Reads what follows a mnemonic or a macro's name.
#pragma once

#include <optional>

#include "analysis/dialects/whitespace/cursor.h"
#include "lexer/dialects/whitespace/mnemonics.h"

namespace polyasm::whitespace {

/// Whether a definition or include starts here. No operand takes such a token, so that what a
/// file defines never depends on what its macros take.
bool startsDefinition(const Cursor& cursor, const TokenView& token);

/// Whether the token, which may be null, is the colon of a generic `:l`.
bool colonSigilAt(const Cursor& cursor, const TokenView* colon);

/// The next token, if it can be an operand. If `below`, and the flavour allows it, that may be on a
/// later line, unless it is a mnemonic.
std::optional<TokenView> peekOperand(Cursor& cursor, bool below);

/// Takes a literal, or a word that stands for a number.
TokenView takeValue(Cursor& cursor);

/// Each reports `head` if the operand is not there.
void takeNumber(Cursor& cursor, const TokenView& head, Op op);
void takeLabel(Cursor& cursor, const TokenView& head, Op op);
void takeText(Cursor& cursor, const TokenView& head);

/// Takes as many of a group's optional operands as the flavour has and the line gives.
void takeOptionalOperands(Cursor& cursor, Takes group);

void reportMissing(Cursor& cursor, const TokenView& head, std::string_view what);

/// The symbol of a variable, by the flavour's rule of case.
NameId internVariable(Cursor& cursor, std::string_view name, bool string);

/// What the symbol was when it was last resolved. Keep the answer in an occurrence.
inline Signature signatureOf(const Cursor& cursor, NameId id) {
  return Detail::of(cursor.unit.noteOf(id)).signature;
}

}  // namespace polyasm::whitespace
