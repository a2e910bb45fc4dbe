// What the binder records about each occurrence of a name, and what resolving finds out about each
// name. syntax/name_spaces.h lists the namespaces.
#pragma once

#include <cstdint>

#include "analysis/dialects/whitespace/syntax/name_spaces.h"
#include "analysis/dialects/whitespace/syntax/signature.h"
#include "analysis/names/names.h"

namespace polyasm::whitespace {

/// What the binder hands from one unit to the next.
struct BindState {
  /// Its text starts the full names of the local labels here. It is the last label without a
  /// leading dot or, if that name is very long, its `Space::ParentDigest`.
  NameId parent = NameId::None;
  /// The innermost open branch of a conditional: a `Space::Conditional` or `Space::Alternative`.
  NameId branch = NameId::None;

  friend bool operator==(BindState, BindState) = default;
};

/// The name that this one is a member of, if any.
inline NameId ownerOf(const NameKey& key) {
  return key.scope.hasOwner() ? key.scope.owner() : NameId::None;
}

// Occurrences. An *optional* definition is in a macro's body or in a conditional, so it may never
// be assembled. A *silent* occurrence gets no diagnostic.

struct DefinedLabel {
  bool optional = false;
  bool inMacro = false;
  bool silent = false;
  bool local = false;
  /// It is written `label_l`.
  bool wordSigil = false;
  /// Its file's flavour ignores letter case in names.
  bool anyCase = false;

  friend bool operator==(DefinedLabel, DefinedLabel) = default;
};

struct LabelUse {
  bool inMacro = false;
  bool silent = false;
  /// It is the `main` of `main.l`. The next occurrence on the line is then that of the whole name.
  bool qualifier = false;

  friend bool operator==(LabelUse, LabelUse) = default;
};

/// A label's definition annotates its aliases and its approximation with this.
struct LabelAlias {
  NameId label = NameId::None;

  friend bool operator==(LabelAlias, LabelAlias) = default;
};

// Macros, constants and variables follow the same rules, and are called *assembler names* here.

/// The payload of a definition, and of a stub, which is only an annotation of the macro.
struct DefinedAssemblerName {
  Signature signature;
  bool optional = false;
  /// It is a macro in brackets, which may not be defined twice.
  bool bracketed = false;
  /// Its file's flavour ignores letter case in names.
  bool anyCase = false;

  friend bool operator==(DefinedAssemblerName, DefinedAssemblerName) = default;
};

struct AssemblerNameUse {
  bool inMacro = false;
  bool silent = false;
  /// It is `*v` or `&v`. Those are never declared, so the first use counts as the definition.
  bool implicit = false;
  /// It is the value in the definition of a variable, which takes effect only after it.
  bool inDefinition = false;

  friend bool operator==(AssemblerNameUse, AssemblerNameUse) = default;
};

inline bool isOptional(const Occurrence& definition) {
  const Payload& payload = definition.payload;
  return payload.is<DefinedLabel>() ? payload.as<DefinedLabel>().optional
                                    : payload.as<DefinedAssemblerName>().optional;
}

// Resolutions

/// How much of the program is at hand, which decides how grave it is that a label is missing.
enum class Coverage : uint8_t {
  Part,
  /// A library that is built into the assembler may define the label.
  LacksBuiltIn,
  Whole,
};

/// Whether an include that was not found may have a label.
enum class InMissingFile : uint8_t { No, IfCalled, Possibly };

struct LabelResolution {
  Coverage coverage = Coverage::Part;
  InMissingFile inMissingFile = InMissingFile::No;
  /// It was found only by ignoring letter case or leading zeros.
  bool approximate = false;
  /// It was found only under another parent.
  bool otherParent = false;
  /// It was not found, but a line that has a message already may be meant to define it.
  bool excused = false;
  bool usedElsewhere = false;
  /// A file that this one includes surely defines it too.
  bool definedElsewhere = false;

  friend bool operator==(LabelResolution, LabelResolution) = default;
};

struct AssemblerNameResolution {
  Signature signature;
  /// It was not found, but a library that is built into the assembler may define it.
  bool maybeBuiltIn = false;
  /// The same for an include that was not found.
  bool maybeInMissingFile = false;
  /// Another file defines it too, so it may be used above its definition in this one.
  bool definedElsewhere = false;

  friend bool operator==(AssemblerNameResolution, AssemblerNameResolution) = default;
};

inline bool isLabel(const NameEntry& entry) {
  return entry.isIn(Space::Label) || entry.isIn(Space::LocalUse);
}
inline bool isVariable(const NameEntry& entry) {
  return entry.isIn(Space::Variable) || entry.isIn(Space::StringVariable);
}
inline bool isAssemblerName(const NameEntry& entry) {
  return entry.isIn(Space::Macro) || isVariable(entry);
}

}  // namespace polyasm::whitespace
