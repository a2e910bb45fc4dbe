// The namespaces of Dauug|36, and the payloads in which the binder passes on what it knows.
#pragma once

#include <cstdint>

#include "analysis/dialects/dauug36/syntax/nodes.h"
#include "analysis/names/name_index.h"

namespace polyasm::dauug36 {

/// The scope of the code above the first header.
inline constexpr ScopeId kNamelessScope = kFileScope;

enum class Space : NameSpace {
  /// A definition has a `ScopeBody`.
  Scope,
  /// A definition has a `Signedness`, and `keep` is an annotation. A marker is a constant that only
  /// one signedness can hold, and has a `Suits`.
  Register,
  /// Also the target of a jump, which may turn out to be a scope.
  Label,
  /// The target of a call, which is a scope or else a label.
  Callee,
  /// The `x` of `f::x` as an operand. It is a member of the name `f`, and has markers as a register
  /// does.
  Member,
  /// The `x` of `f::x` as a target.
  MemberTarget,
  /// Has a marker at each definition of a label of this name, in whichever scope. That is how a
  /// jump finds out that its label exists, but in another scope.
  AnyLabel,
};

/// Leads from a header's name to the scope that it opens.
struct ScopeBody {
  ScopeId scope;

  friend bool operator==(const ScopeBody&, const ScopeBody&) = default;
};

/// Leads back from a scope to its header's name. It is the payload of `headerOf(scope)`.
struct ScopeName {
  NameId name = NameId::None;

  friend bool operator==(const ScopeName&, const ScopeName&) = default;
};

/// The payload of each use of a name, and of `keep`.
struct NameUse {
  /// The scope that the use stands in.
  ScopeId scope;
  Certainty certainty = Certainty::Confirmed;
  /// The word is an instruction unless something of this name is defined.
  bool mayBeMnemonic = false;

  friend bool operator==(const NameUse&, const NameUse&) = default;
};

/// The payload of a resolution.
enum class Finding : uint8_t {
  /// The name is defined where it should be, or nowhere.
  Plain,
  /// It is defined only above the first header, which named scopes may not be able to see.
  InNamelessScope,
  /// It is not defined here, but another scope has a label of this name.
  LabelElsewhere,
  /// The `f` of `f::x` is undefined, or defined many times. That is reported on `f`.
  BadQualifier,
};

inline Finding findingOf(const NameEntry& entry) { return entry.resolution.payload.as<Finding>(); }

/// The scope that a definition in `Space::Scope` opens.
inline ScopeId bodyOf(const Occurrence& header) { return header.payload.as<ScopeBody>().scope; }

/// The scope in which a register or a label must be defined. For `f::x` that is the body of `f`,
/// which must exist.
inline ScopeId homeOf(const NameEntry& entry, const NameIndex& names) {
  return entry.scope.hasOwner() ? bodyOf(*names.definitionOf(entry.scope.owner())) : entry.scope;
}

/// The occurrence that opens a scope. Null for the nameless scope.
inline const Occurrence* headerOf(ScopeId scope, const NameIndex& names) {
  return names.definitionOf(names.find({kScopeSpace, scope}));
}

}  // namespace polyasm::dauug36
