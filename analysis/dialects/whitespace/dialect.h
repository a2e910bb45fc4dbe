// Whitespace assembly, in all its flavours. Each folder includes only those listed before it:
//
//   machine/       encodes, decodes and runs Whitespace itself
//   syntax/        the one parser, which obeys the modes
//   flavours/      decides the modes and the house style, by running that parser on single lines
//   names/         binds, resolves and checks names
//   assembler/     turns a program into the machine's instructions, by running the same parser
//   disassembler/  turns them back into text
//   flow/          follows the stack through those instructions
//   ide/           the editing features
//   recovery/      traces messages back to the slip or the habit that caused them
#pragma once

#include "analysis/dialect.h"

namespace polyasm::whitespace {

Dialect dialect();

}  // namespace polyasm::whitespace
