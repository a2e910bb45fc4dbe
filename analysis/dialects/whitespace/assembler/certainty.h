// The assembler never guesses. These checks throw a `Finding` for text that the editor lets pass,
// or only warns of, but whose meaning is in doubt.
#pragma once

#include <string>
#include <string_view>

#include "analysis/dialects/whitespace/assembler/input_file.h"

namespace polyasm::whitespace {

/// The end of a message, which says how to declare the flavour.
inline constexpr std::string_view kDeclareFlavour =
    R"(; declare the flavour with --flavour ID, or with "polyasm: flavour=ID" in a comment at the top)";

/// Judges, and clears, what the parser reported about the statement that it has just read.
/// `statement` is null for a delimiter, and for what lies between statements.
void requireCleanParse(StatementReader& reader, const SyntaxNode* statement);

/// For an `Instruction`: its mnemonic must not be one that this file may mean in another way, and a
/// bare literal must not look like some instruction's operand.
void requirePlainMeaning(InputFile& file, const SyntaxNode& statement);

/// For an `Instruction` or a `LabelDefinition`: the flavour's own assembler must not drop it.
void requireKept(InputFile& file);

/// The value of a rule for a statement, if all the flavours that the file may be in agree on it.
/// `matter` ends the sentence "assemblers differ on".
bool agreedRule(InputFile& file, const SyntaxNode& statement, bool FlavourRules::*rule,
                std::string_view matter);

/// Whether `push "a"` pushes just the character, and no 0 before it. It does in a file that fits no
/// assembler which has strings, and has no longer string. For any other quoted operand of `push`
/// than one character in single quotes, the file must fit such an assembler.
bool isStringTakenForCharacter(InputFile& file, const Literal& literal, size_t characters);

/// `string` is such an operand, and `next` the operation after it, which must use a character.
void requireUsedAsCharacter(const InputFile& file, const SourcePlace& string, Op next);

}  // namespace polyasm::whitespace
