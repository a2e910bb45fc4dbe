// How the parser describes Whitespace assembly's names to the rules that resolve and check them.
#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <string_view>

#include "analysis/names/names.h"
#include "lexer/dialects/whitespace/flavours.h"

namespace polyasm::whitespace {

enum class Space : NameSpace {
  /// A local label is named `parent.l`. A hidden write marks one that an unknown word may define.
  Label,
  /// The use of a local label: named as its definition would be, with the length of the parent's
  /// name, plus 1, as its scope.
  LocalUse,
  // Other names by which a label is found. Its definition annotates them, with its own symbol as
  // the detail.
  /// `.l` for `parent.l`, and `l` for the sigil forms `.l` and `label_l`.
  Alias,
  /// What `approximate` gives.
  Approximation,
  // A hidden write of one of these only records that the parser asked about it.
  /// Also what `define` names. A stub that only includes the real macro is an annotation.
  Macro,
  Variable,
  StringVariable,
  /// Read by every instruction that ends the program.
  End,
};

/// The ways to include a file.
enum IncludeKind : uint32_t { kPlainInclude, kConditionalInclude, kImport, kOwnModule };

/// What the parser must know of a macro or variable to read what follows its name.
struct Signature {
  enum Form : uint8_t { kUndefined, kValue, kFixed, /** Takes whatever literals follow. */ kOpen };
  enum Parameter : uint8_t { kLiteral, kNumber, kString, kLabel };
  static constexpr unsigned kMostParameters = 5;

  uint16_t form : 2;
  uint16_t count : 4;
  uint16_t parameters : 10;

  Parameter operator[](unsigned index) const {
    return static_cast<Parameter>(parameters >> 2 * index & 3U);
  }
  void add(Parameter parameter) {
    if (count == kMostParameters) form = kOpen;
    if (form == kOpen) return;
    parameters = (parameters | unsigned{parameter} << 2U * count) & 0x3FFU;
    ++count;
  }

  friend bool operator==(Signature, Signature) = default;
};

/// The detail of an occurrence, and the note of a resolution.
struct Detail {
  /// As defined, as resolved, or as the parser took it to be.
  Signature signature;
  uint16_t flags;

  bool has(uint16_t flag) const { return (flags & flag) != 0; }
  uint32_t pack() const { return std::bit_cast<uint32_t>(*this); }
  static Detail of(uint32_t packed) { return std::bit_cast<Detail>(packed); }
};

enum OccurrenceFlag : uint16_t {
  /// In a macro's body or a conditional branch, so it may never be assembled.
  kOptional = 1U << 0U,
  /// In a macro's body.
  kInMacro = 1U << 1U,
  /// Draws no diagnostic.
  kQuiet = 1U << 2U,
  /// A local label's definition.
  kLocal = 1U << 3U,
  /// The definition of a label by the sigil `label_`.
  kWordSigil = 1U << 4U,
  /// The `main` of `main.l`.
  kQualifier = 1U << 5U,
  /// A mnemonic, unless a macro takes its place.
  kMnemonic = 1U << 6U,
  /// A definition in brackets, which cannot be repeated.
  kBracketed = 1U << 7U,
  /// A variable that any occurrence brings into being.
  kImplicit = 1U << 8U,
  /// Made in a flavour whose names ignore case.
  kAnyCase = 1U << 9U,
};

enum ResolutionFlag : uint16_t {
  /// Found only ignoring case or by value.
  kApproximate = 1U << 0U,
  /// Found only under another parent.
  kOtherParent = 1U << 1U,
  /// Nothing outside the files at hand could define it.
  kWholeProgram = 1U << 2U,
  /// A library whose text is not at hand may define it.
  kMaybeBuiltIn = 1U << 3U,
  kUsedElsewhere = 1U << 4U,
  kDefinedElsewhere = 1U << 5U,
  /// What only the flavour forbids is an error.
  kStrict = 1U << 6U,
  /// A line that has had its message may be meant to define it.
  kExcused = 1U << 7U,
};

/// A label's name as the flavour compares it.
std::string labelKey(std::string_view name, const Flavour& flavour);

/// What is left of a label's name if case and leading zeros play no part.
std::string approximate(std::string_view name);

/// Without the quotes, if it has both.
std::string_view unquoted(std::string_view text);

}  // namespace polyasm::whitespace
