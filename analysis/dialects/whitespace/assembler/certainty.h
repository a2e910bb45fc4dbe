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

/// Some assemblers take `push "a"` for a character, and push no 0 before it. So a string of one
/// character needs a file that fits an assembler which has strings.
void requireStringsOfOneCharacter(InputFile& file, const SourcePlace& place);

/// A letter without quotes is a character only in a file that makes a habit of it. Otherwise it is
/// more likely a constant that is not defined.
void noteBareLetter(InputFile& file, const SourcePlace& place);
void requireHabitOfBareLetters(const InputFile& file);

}  // namespace polyasm::whitespace
