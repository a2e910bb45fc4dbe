#include "lexer/dialects/whitespace/flavours.h"

#include <algorithm>
#include <array>
#include <cassert>

namespace polyasm::whitespace {
namespace {

constexpr Traits kDecimals = kMinus | kPlus | kLeadingZeros;
constexpr Traits kRadixes = kHexadecimal | kOctal | kBinary;
constexpr Traits kLikeWhitelips = kHashComments | kOperandsBelow | kColonLabels | kLocalLabels |
                                  kDecimals | kCharacters | kStrings | kPushedStrings |
                                  kMacrosTakeForeignNames;
constexpr Traits kGeneric =
    kSemicolonComments | kHashComments | kSlashComments | kDashComments | kStarComments |
    kNestedComments | kManyPerLine | kBareLiterals | kCommas | kColonLabels | kSigilLabels |
    kLocalLabels | kRadixes | kUnderscores | kMinus | kPlus | kCharacters | kStrings |
    kPushedStrings | kDollarMacros | kBracketMacros | kMacrosShadowMnemonics | kConstants;

using Digits = NameSpelling::Digits;

constexpr Grammar kLimeGrammar = {
    .names = {.symbols = "_!%&()+,<=>?@^`{|}~", .forbidsQuotes = true},
    .characters = CharacterLiterals::OneByte,
    .otherEscapes = OtherEscapes::Ignored,
    .colonsTouchNames = true,
    .expandsBodiesAtOnce = true,
};

constexpr Grammar kPalaiologosGrammar = {
    .names = {.symbols = "_", .onlyAscii = true, .digits = Digits::NotFirst, .forbidsQuotes = true},
    .characters = CharacterLiterals::OneByte,
    .escapesApostrophe = true,
    .otherEscapes = OtherEscapes::Ignored,
    .repeatable = "dup drop add sub mul div mod printc printi",
    .operandsNeedCommas = true,
    .labelsNeedDelimiter = true,
};

constexpr Grammar kRespaceGrammar = {
    .characters = CharacterLiterals::Strings,
    .otherEscapes = OtherEscapes::Ignored,
};

constexpr Grammar kVolivaGrammar = {
    .names = {.digits = Digits::NotAsNumber, .forbidsQuotes = true},
    .characters = CharacterLiterals::OneCharacter,
    .escapesApostrophe = true,
    .otherEscapes = OtherEscapes::Forbidden,
    .countsAreNumbers = true,
    .numbersAreNoText = true,
    .variablesNeedUnderscore = true,
    .quotesEndWords = true,
};

constexpr Grammar kWhitelipsGrammar = {
    .names = {.symbols = "_$.",
              .onlyAscii = true,
              .digits = Digits::NotFirstExceptInNumber,
              .forbidsQuotes = true},
    .characters = CharacterLiterals::Strings,
    .escapesApostrophe = true,
    .otherEscapes = OtherEscapes::Ignored,
    .pathsNeedQuotes = true,
    .tokensNeedBlanks = true,
    .colonsTouchNames = true,
};

constexpr std::array<Flavour, kFlavours> kAll = {{
    {"generic", kGeneric, Casing::Any, {2, 2, 1, 1, 1}, 0, "abefnrtv0xu"},
    {"burghard",
     kSemicolonComments | kDashComments | kNestedComments | kCommentsHideClosers |
         kNamesIgnoreCase | kDecimals | kHexadecimal | kOctal | kStrings | kRawStrings |
         kStringVariables | kConstants | kLowerCaseIncludes,
     Casing::Any,
     {1, 1, 1, 0, 0},
     0,
     "",
     "push pushs doub swap pop add sub mul div mod store retrive label call jump jumpz jumpn jumpp "
     "jumpnp jumppn jumpnz jumppz ret exit outc outn inc inn test debug_printstack debug_printheap "
     "include option ifoption elseifoption elseoption endoption valueinteger valuestring"},
    {"censoredusername",
     kSemicolonComments | kColonLabels | kBitLabels | kDecimals,
     Casing::Exact,
     {},
     0,
     "",
     "push dup copy swap pop slide add sub mul div mod set get lbl call jmp jz jn ret exit pchr "
     "pnum ichr inum"},
    {"esotope",
     kSemicolonComments | kColonLabels | kBlankAfterColon | kUncheckedLabels | kDecimals |
         kSlideDefaultsToZero,
     Casing::Any,
     {},
     0,
     "",
     "push dup copy swap pop slide add sub mul div mod store retrieve call jmp jz jn ret halt "
     "putchar putint getchar getint"},
    {"lime",
     kSemicolonComments | kSlashComments | kStarComments | kManyPerLine | kOperandsBelow |
         kColonLabels | kDottedLabels | kMinus | kHexadecimal | kUnsignedRadixes | kCharacters |
         kBracketMacros | kMacrosTakeForeignNames | kConstants,
     Casing::LowerOrUpper,
     {},
     64,
     "nt",
     "push dupe dup copy swap drop slide add sub mul div mod store fetch retrieve call jmp jz jn "
     "ret end printc printi readc readi macro",
     "",
     kLimeGrammar},
    {"littlebughunter",
     kSlashComments | kOnlyWholeLineComments | kDottedLabels | kLeadingZeros | kHashHexadecimal |
         kCharacters | kSigilVariables,
     Casing::Any,
     {2, 2, 1, 0, 0},
     32,
     "",
     "push dup swap pop add sub mul div mod store retrieve lbl call jmp jpz jpn ret exit "
     "print_char print_number read_char read_number"},
    {"nossembly",
     kHashComments | kHashDirectives | kCapitalisedMnemonics | kDecimals | kRadixes,
     Casing::Exact,
     {},
     0,
     "",
     "Push Duplicate Copy Swap Pop Slide Add Subtract Multiply Divide Mod Store Retrieve Label "
     "Call Jump JumpZero JumpNegative Return End WriteChar WriteInt ReadChar ReadInt Cast Assert "
     "Strict UnknownInstruction #define #if"},
    {"palaiologos",
     kSemicolonComments | kSlashDelimiter | kBareLiterals | kCommas | kSigilLabels |
         kPercentTargets | kMinus | kLeadingZeros | kSuffixRadixes | kCharacters |
         kPushDefaultsToZero,
     Casing::Any,
     {1, 2, 1, 1, 1},
     32,
     "abfnrtv",
     "psh push dup copy take pull xchg swp swap drop dsc slide add sub mul div mod sto rcl call "
     "gosub jsr jmp j b jz bz jltz bltz ret end putc putn getc getn rep",
     "",
     kPalaiologosGrammar,
     EndOfInput::StoreMinusOne},
    {"rdebath",
     kSemicolonComments | kHashComments | kColonLabels | kDecimals | kCharacters,
     Casing::Exact,
     {},
     0,
     "abnt",
     "push dup pick copy swap drop discard slide add sub mul div mod store fetch retrieve retrive "
     "retreive label call jump jmp jz jn return ret exit end quit outc outchar printc outn outnum "
     "printi readc readchar readn readnum readi",
     "",
     {},
     EndOfInput::StoreMinusOne},
    {"respace",
     kLikeWhitelips | kSemicolonDelimiter | kUncheckedLabels | kConstants | kIncludesOnlyBeside,
     Casing::Exact,
     {1, 0, 1, 1, 0},
     0,
     "nt0",
     "push dup copy swap drop slide add sub mul div mod store retrieve label call jmp jz jn ret "
     "end printc printi readc readi @include @define @ifdef @ifndef @else @endif",
     "",
     kRespaceGrammar},
    {"voliva",
     kSemicolonComments | kDecimals | kRadixes | kUnsignedRadixes | kUnderscores | kCharacters |
         kStrings | kConstants,
     Casing::Any,
     {1, 1, 1, 0, 0},
     0,
     "bfnrtv",
     "push dup copy swap pop slide add sub mul div mod or not and store storestr retrieve label "
     "call jump jumpz jumpn jumpp jumpnp jumppn jumpnz jumppz ret exit outc outn readc readn dbg "
     "include valueinteger valuestring",
     "io math bitwise memory memory_stack memcontainer vector slotmap rbtree",
     kVolivaGrammar},
    {"wconrad",
     kHashComments | kColonLabels | kNumericLabels | kRepeatableLabels | kDecimals,
     Casing::Exact,
     {},
     0,
     "",
     "push dup copy swap discard slide add sub mul div mod store retrieve label call jump jz jn "
     "ret exit outchar outnum readchar readnum"},
    {"whitelips",
     kLikeWhitelips | kSemicolonComments | kDashComments | kNestedComments | kManyPerLine |
         kDollarMacros | kMacrosShadowMnemonics | kLibraryAliases | kStrictLocalLabels,
     Casing::Exact,
     {1, 0, 1, 1, 0},
     0,
     "nt0",
     "push dup copy swap drop slide add sub mul div mod store retrieve label call jmp jz jn ret "
     "end printc printi readc readi include macro",
     "",
     kWhitelipsGrammar,
     EndOfInput::KeepCell},
    {"wsf",
     kHashComments | kHashEndsStrings | kManyPerLine | kBareLiterals | kColonLabels | kMinus |
         kLeadingZeros | kHexadecimal | kBinary | kCharacters | kSignedCharacters | kStrings |
         kModules | kPostfixImports | kOnlyBarePushes,
     Casing::Exact,
     {},
     0,
     "abefnrtvx",
     "^ dup swap drop slide + - * / % store retrieve label call jmp jz jn ret end printc printi "
     "readc readi prints j< j<= j= j> j>= jeof ! !! != & && &~ ** < << <= = > >= >> neg neg? pos? "
     "| || ~ import export",
     "",
     {},
     EndOfInput::StoreMinusOne},
}};

}  // namespace

size_t OptionalOperands::mostFor(Takes group) const {
  switch (group) {
    case Takes::Arithmetic: return arithmetic;
    case Takes::Storing: return storing;
    case Takes::Retrieving: return retrieving;
    case Takes::Reading: return reading;
    case Takes::Printing: return printing;
    default: return 0;
  }
}

size_t Flavour::index() const { return static_cast<size_t>(this - kAll.data()); }

std::span<const Flavour> flavours() { return kAll; }

const Flavour& flavourNamed(std::string_view id) {
  const auto* found = std::ranges::find(kAll, id, &Flavour::id);
  assert(found != kAll.end());
  return *found;
}

}  // namespace polyasm::whitespace
