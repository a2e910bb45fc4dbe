// Reads what follows a mnemonic or a macro's name, and adds the nodes for it.
#pragma once

#include <optional>

#include "analysis/dialects/whitespace/syntax/cursor.h"

namespace polyasm::whitespace {

/// Whether a word is far more likely the next instruction than a name or a character.
bool isInstruction(const Cursor& cursor, const TokenView& word);

/// Whether a definition or an include starts at this token. Such a token is never an operand, so
/// what a file defines does not depend on how many arguments its macros take.
bool startsDefinition(const Cursor& cursor, const TokenView& token);

/// The next token on the line, if it can be an operand.
std::optional<TokenView> peekOperandOnLine(const Cursor& cursor);
/// Likewise, but where the flavour allows it, the token may be on a later line. A mnemonic there is
/// taken to be the next instruction.
std::optional<TokenView> peekOperand(Cursor& cursor);

/// Takes a literal, or a word that stands for a number.
TokenView takeValue(Cursor& cursor);

// Each of these reports at `head` if the operand is not there.

void takeNumber(Cursor& cursor, const TokenView& head, Op op);
void takeLabel(Cursor& cursor, const TokenView& head, Op op);
void takeText(Cursor& cursor, const TokenView& head);

/// Takes as many of a group's optional operands as the flavour allows and the line has.
void takeOptionalOperands(Cursor& cursor, Takes group);

/// Reports that `head` needs `what`.
void reportMissing(Cursor& cursor, const TokenView& head, std::string_view what);

}  // namespace polyasm::whitespace
