// The finer rules of one assembler's grammar. Other assemblers take the same mnemonics without
// them, so they are checked only if the flavour is declared. The defaults forbid nothing.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace polyasm::whitespace {

/// How labels and macros may be named, leaving aside any sigil.
struct NameSpelling {
  enum class Digits : uint8_t { Anywhere, NotFirst, NotFirstExceptInNumber, NotAsNumber };

  /// What a name may have besides letters and digits; nothing if it may have anything.
  std::optional<std::string_view> symbols;
  bool onlyAscii = false;
  Digits digits = Digits::Anywhere;
  bool forbidsQuotes = false;
};

/// What stands between single quotes.
enum class CharacterLiterals : uint8_t {
  AnyLength,
  OneCharacter,
  OneByte,
  /// A string, which can therefore not stand for a number.
  Strings,
};

/// What the assembler makes of an escape that is not among the flavour's.
enum class OtherEscapes : uint8_t {
  NotKnown,
  /// `\q` is `q`.
  Ignored,
  /// Only a backslash and the literal's own quote may follow a backslash too.
  Forbidden,
};

struct Grammar {
  NameSpelling names;

  // Literals

  CharacterLiterals characters = CharacterLiterals::AnyLength;
  /// An apostrophe is written `'\''`, and never `'''`.
  bool escapesApostrophe = false;
  OtherEscapes otherEscapes = OtherEscapes::NotKnown;

  // Operands

  /// `copy 'a'` is a mistake, though `push 'a'` is none.
  bool countsAreNumbers = false;
  /// `storestr 12` is a mistake, though `storestr ab` is none.
  bool numbersAreNoText = false;
  bool pathsNeedQuotes = false;
  bool variablesNeedUnderscore = false;
  /// The operations that `rep` takes, by their canonical names; empty for all.
  std::string_view repeatable;

  // Separators

  bool operandsNeedCommas = false;
  /// `dup @l` needs a delimiter, as two instructions do.
  bool labelsNeedDelimiter = false;
  /// Only a colon or a `;` may touch a word or a number, and no code may touch a string.
  bool tokensNeedBlanks = false;
  /// `l :` is a mistake.
  bool colonsTouchNames = false;
  /// In `it's`, the quote opens a literal.
  bool quotesEndWords = false;

  // Macros

  /// A body is expanded where it is defined, so it cannot use a macro from further down.
  bool expandsBodiesAtOnce = false;
};

}  // namespace polyasm::whitespace
