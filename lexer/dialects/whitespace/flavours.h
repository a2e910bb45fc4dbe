// The flavours of Whitespace assembly. A flavour is the syntax of one assembler, given as data that
// steers the one lexer and the one parser. The generic flavour accepts what most assemblers do.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "lexer/dialects/whitespace/grammar.h"
#include "lexer/dialects/whitespace/operations.h"

namespace polyasm::whitespace {

using Traits = uint64_t;

/// Something that an assembler has or does. Each trait means only what it says, even where just one
/// flavour has it: do not test one to learn something else about the flavour.
enum Trait : Traits {
  // Comments

  kSemicolonComments = Traits{1} << 0U,
  kHashComments = Traits{1} << 1U,
  kSlashComments = Traits{1} << 2U,
  kDashComments = Traits{1} << 3U,
  kStarComments = Traits{1} << 4U,
  kNestedComments = Traits{1} << 5U,
  /// A comment may not follow an instruction on its line.
  kOnlyWholeLineComments = Traits{1} << 6U,
  /// A `#` opens a comment even inside a string.
  kHashEndsStrings = Traits{1} << 7U,
  /// Inside `{- -}`, a line comment hides a `-}` that follows it on its line.
  kCommentsHideClosers = Traits{1} << 8U,

  // Layout

  /// Instructions may share a line with only blanks between them.
  kManyPerLine = Traits{1} << 9U,
  /// A `;` separates instructions.
  kSemicolonDelimiter = Traits{1} << 10U,
  /// A `/` separates instructions.
  kSlashDelimiter = Traits{1} << 11U,
  /// An operand may stand on a later line than its mnemonic.
  kOperandsBelow = Traits{1} << 12U,
  /// A comma may separate operands.
  kCommas = Traits{1} << 13U,
  /// A literal on its own is a push.
  kBareLiterals = Traits{1} << 14U,
  /// There is no mnemonic for push, so a literal is an operand only if it touches its mnemonic.
  kOnlyBarePushes = Traits{1} << 15U,
  /// `push` without an operand pushes 0.
  kPushDefaultsToZero = Traits{1} << 16U,
  /// `slide` without an operand slides by 0.
  kSlideDefaultsToZero = Traits{1} << 17U,

  // Mnemonics and directives

  /// Mnemonics are written like `JumpZero`.
  kCapitalisedMnemonics = Traits{1} << 18U,
  /// `#define` and `#if` are directives, not comments.
  kHashDirectives = Traits{1} << 19U,
  /// The assembler's libraries define the mnemonics of other assemblers as macros.
  kLibraryAliases = Traits{1} << 20U,

  // Labels

  /// `l:` defines a label.
  kColonLabels = Traits{1} << 21U,
  /// A blank must follow the colon of `l:`.
  kBlankAfterColon = Traits{1} << 22U,
  /// `@l` defines a label, and `%l` refers to it.
  kSigilLabels = Traits{1} << 23U,
  /// The target of a jump must be written `%l`.
  kPercentTargets = Traits{1} << 24U,
  /// Every label starts with a dot.
  kDottedLabels = Traits{1} << 25U,
  /// Every label is a number.
  kNumericLabels = Traits{1} << 26U,
  /// `_0101` spells the bits of a label.
  kBitLabels = Traits{1} << 27U,
  /// `.l` belongs to its *parent*, the last label above it that has no leading dot.
  kLocalLabels = Traits{1} << 28U,
  /// A plain `.l` does not reach a local label of another parent.
  kStrictLocalLabels = Traits{1} << 29U,
  /// The assembler accepts a jump to a label that is defined nowhere.
  kUncheckedLabels = Traits{1} << 30U,
  /// The assembler accepts a label that is defined twice.
  kRepeatableLabels = Traits{1} << 31U,
  /// Letter case plays no part in labels and variables.
  kNamesIgnoreCase = Traits{1} << 32U,

  // Literals

  /// `0xff`
  kHexadecimal = Traits{1} << 33U,
  /// `0o17`
  kOctal = Traits{1} << 34U,
  /// `0b101`
  kBinary = Traits{1} << 35U,
  /// `0FFh`, `17o` and `101b`
  kSuffixRadixes = Traits{1} << 36U,
  /// `#ff`
  kHashHexadecimal = Traits{1} << 37U,
  /// `1_000`
  kUnderscores = Traits{1} << 38U,
  kMinus = Traits{1} << 39U,
  kPlus = Traits{1} << 40U,
  /// Only a decimal may have a sign.
  kUnsignedRadixes = Traits{1} << 41U,
  /// `007` is a decimal.
  kLeadingZeros = Traits{1} << 42U,
  kCharacters = Traits{1} << 43U,
  /// `-'a'`
  kSignedCharacters = Traits{1} << 44U,
  kStrings = Traits{1} << 45U,
  /// A backslash in a string is an ordinary character.
  kRawStrings = Traits{1} << 46U,
  /// `push "ab"` and `push 'ab'` push each character.
  kPushedStrings = Traits{1} << 47U,

  // Macros and variables

  /// `macro m: ... $$`
  kDollarMacros = Traits{1} << 48U,
  /// `macro m [ ... ]`
  kBracketMacros = Traits{1} << 49U,
  /// A macro may have the name of one of the assembler's own mnemonics.
  kMacrosShadowMnemonics = Traits{1} << 50U,
  /// A macro may have the name of another assembler's mnemonic.
  kMacrosTakeForeignNames = Traits{1} << 51U,
  /// A name may stand for a number.
  kConstants = Traits{1} << 52U,
  /// String variables have a namespace apart from that of integer variables.
  kStringVariables = Traits{1} << 53U,
  /// `*v` is the value of a variable and `&v` its address. Variables are never declared.
  kSigilVariables = Traits{1} << 54U,

  // Includes

  /// Files are modules, and an import puts a prefix before the labels that it brings.
  kModules = Traits{1} << 55U,
  /// The file is named before the keyword: `"x" import`.
  kPostfixImports = Traits{1} << 56U,
  /// An include is not sought in the folders above the including file's.
  kIncludesOnlyBeside = Traits{1} << 57U,
  /// The name of an included file is put into lower case.
  kLowerCaseIncludes = Traits{1} << 58U,
};

/// The letter case in which mnemonics may be written.
enum class Casing : uint8_t { Any, Exact, LowerOrUpper };

/// The most operands that each group of instructions may be given, as in `add 1` or `store 4 5`.
struct OptionalOperands {
  uint8_t arithmetic = 0;
  uint8_t storing = 0;
  uint8_t retrieving = 0;
  uint8_t reading = 0;
  uint8_t printing = 0;

  /// 0 for anything but the five groups.
  size_t mostFor(Takes group) const;

  friend bool operator==(OptionalOperands, OptionalOperands) = default;
};

/// What a read does when there is no more input.
enum class EndOfInput : uint8_t { Stop, KeepCell, StoreZero, StoreMinusOne };

struct Flavour {
  std::string_view id;
  Traits traits;
  Casing casing;
  OptionalOperands optionalOperands;
  /// The width of a number in bits, or 0 if numbers can have any size.
  unsigned bits;
  /// The letters that mean something after a backslash. `0` stands for a decimal code, as in `\65`,
  /// `x` for two hexadecimal digits and `u` for four.
  std::string_view escapes;
  /// Its mnemonics and directives, separated by spaces. Of several for one operation, the usual one
  /// comes first. Empty for the generic flavour, which has every known spelling.
  std::string_view words;
  /// The libraries that are built into the assembler, and so need not exist on disk.
  std::string_view libraries;
  Grammar grammar;
  /// What its programs expect.
  EndOfInput endOfInput = EndOfInput::Stop;

  bool has(Traits any) const { return (traits & any) != 0; }
  bool isGeneric() const { return words.empty(); }
  /// Its index in `flavours()`.
  size_t index() const;
};

inline constexpr size_t kFlavours = 14;

/// The generic flavour comes first.
std::span<const Flavour> flavours();

/// `id` must be that of a flavour.
const Flavour& flavourNamed(std::string_view id);

}  // namespace polyasm::whitespace
