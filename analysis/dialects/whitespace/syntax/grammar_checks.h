// Holds the text to the `Grammar` of its flavour, if that is declared.
#pragma once

#include <span>

#include "analysis/dialects/whitespace/syntax/cursor.h"
#include "lexer/dialects/whitespace/literal.h"

namespace polyasm::whitespace {

/// Whether the token is a string. Where the grammar says so, one in single quotes is too.
bool isString(const Cursor& cursor, const TokenView& token);

/// For a character or string that has its closing quote.
void checkQuotedText(Cursor& cursor, const TokenView& literal, const Quoted& quoted);

/// Checks the children of a statement that has just been read. `head` is the statement's token.
void checkOperands(Cursor& cursor, const TokenView& head, StatementSyntax statement,
                   std::span<const NodeIndex> children);

/// Checks what stands between the unit's tokens. Call it after parsing the unit.
void checkSpacing(Cursor& cursor);

}  // namespace polyasm::whitespace
