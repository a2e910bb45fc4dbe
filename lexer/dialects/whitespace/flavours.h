// The assemblers that have a name, as data over one lexer and one parser.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "lexer/dialects/whitespace/operations.h"

namespace polyasm::whitespace {

using Traits = uint64_t;

/// What an assembler has or does.
enum Trait : Traits {
  // Comments
  kSemicolonComments = Traits{1} << 0U,
  kHashComments = Traits{1} << 1U,
  kSlashComments = Traits{1} << 2U,
  kDashComments = Traits{1} << 3U,
  kStarComments = Traits{1} << 4U,
  kNestedComments = Traits{1} << 5U,

  // Layout
  kManyPerLine = Traits{1} << 6U,
  /// A literal on its own is a push.
  kBareLiterals = Traits{1} << 7U,
  kCommas = Traits{1} << 8U,

  // Labels
  kColonLabels = Traits{1} << 9U,
  /// `@l` defines a label, and `%l` names it.
  kSigilLabels = Traits{1} << 10U,
  /// `.l` belongs to the last label without a dot.
  kLocalLabels = Traits{1} << 11U,

  // Literals
  kHexadecimal = Traits{1} << 12U,
  kOctal = Traits{1} << 13U,
  kBinary = Traits{1} << 14U,
  kUnderscores = Traits{1} << 15U,
  kMinus = Traits{1} << 16U,
  kPlus = Traits{1} << 17U,
  kCharacters = Traits{1} << 18U,
  kStrings = Traits{1} << 19U,

  // Macros
  kDollarMacros = Traits{1} << 20U,
  kBracketMacros = Traits{1} << 21U,

  // The generic flavour has all of the above, and none of what follows.
  kSemicolonDelimiter = Traits{1} << 22U,
  kSlashDelimiter = Traits{1} << 23U,
  /// A line break is just space.
  kOperandsBelow = Traits{1} << 24U,
  kBlankAfterColon = Traits{1} << 25U,
  kOnlyWholeLineComments = Traits{1} << 26U,
  /// A `#` opens a comment even inside a string.
  kHashEndsStrings = Traits{1} << 27U,
  /// A line comment inside a nested one hides a closer.
  kCommentsHideClosers = Traits{1} << 28U,
  kHashDirectives = Traits{1} << 29U,
  kDottedLabels = Traits{1} << 30U,
  kNumericLabels = Traits{1} << 31U,
  /// `_0101` spells the bits of a label.
  kBitLabels = Traits{1} << 32U,
  kNamesIgnoreCase = Traits{1} << 33U,
  /// The assembler takes a jump to a label that is defined nowhere.
  kUncheckedLabels = Traits{1} << 34U,
  kLeadingZeros = Traits{1} << 35U,
  /// Only decimals take a sign.
  kUnsignedRadixes = Traits{1} << 36U,
  /// `0FFh`, `101b` and `17o`.
  kSuffixRadixes = Traits{1} << 37U,
  kHashHexadecimal = Traits{1} << 38U,
  kSignedCharacters = Traits{1} << 39U,
  kRawStrings = Traits{1} << 40U,
  /// They are apart from the integer ones.
  kStringVariables = Traits{1} << 41U,
  /// `*v` is a value and `&v` an address, and neither is declared.
  kSigilVariables = Traits{1} << 42U,
  kPushDefaultsToZero = Traits{1} << 43U,
  kSlideDefaultsToZero = Traits{1} << 44U,
  /// An import prefixes the labels that it brings.
  kModules = Traits{1} << 45U,
  /// The assembler takes a label that is defined twice.
  kRepeatableLabels = Traits{1} << 46U,
};

enum class Casing : uint8_t { Any, Exact, LowerOrUpper };

struct Flavour {
  std::string_view id;
  Traits traits;
  Casing casing;
  /// How many optional operands each group of `Takes` has.
  std::array<uint8_t, kOptionalGroups> optionalOperands;
  /// Of a number; 0 for any size.
  unsigned bits;
  /// Its mnemonics and directives between spaces, the usual one for an operation first. Empty for
  /// all that are known.
  std::string_view words;
  /// Includes that need not exist on disk.
  std::string_view libraries;

  bool has(Traits any) const { return (traits & any) != 0; }
  bool isGeneric() const { return words.empty(); }
  /// Its place in `flavours`.
  size_t index() const;
};

inline constexpr size_t kFlavours = 14;

/// The generic one comes first.
std::span<const Flavour> flavours();

/// `id` must be that of a flavour.
const Flavour& flavourNamed(std::string_view id);

}  // namespace polyasm::whitespace
