// How the parser describes Dauug|36's names to the rules that resolve and check them.
#pragma once

#include <bit>
#include <cstdint>

#include "analysis/names/names.h"

namespace polyasm::dauug36 {

/// What precedes the first scope header.
inline constexpr ScopeId kNamelessScope = 0;

enum class Space : NameSpace {
  /// The detail of a definition is the id of the scope that it opens. The symbol of that id, in
  /// `kScopeSpace`, leads back: its detail is this symbol.
  Scope,
  /// The detail of a definition is 1 if signed. `keep` is an annotation.
  Register,
  /// Also what `jump` names.
  Label,
  /// What `call` names.
  Callee,
  /// The `r` of `S::r`, in the scope of the symbol `S`: as an operand, and as a target.
  Member,
  MemberTarget,
  /// Read by every definition of a label with this name, in whichever scope.
  AnyLabel,
};

/// How sure it is that a word must name something.
enum class Certainty : uint8_t {
  /// The statement has a form that the manual shows.
  Confirmed,
  /// The form is a guess.
  Likely,
  /// The line has had its message, or the word may well be something else.
  None,
};

/// The detail of a use.
struct Use {
  /// Where it stands.
  ScopeId scope : 26;
  Certainty certainty : 2;
  /// Recorded as a write because nothing is known about it.
  bool mayOnlyRead : 1;
  /// An instruction, unless it is declared.
  bool mayBeInstruction : 1;
  // On a hidden write, anchored at the constant that is assigned.
  bool needsSigned : 1;
  bool needsUnsigned : 1;

  uint32_t pack() const { return std::bit_cast<uint32_t>(*this); }
  static Use of(const Occurrence& occurrence) { return std::bit_cast<Use>(occurrence.detail); }
  static Use in(ScopeId scope, Certainty certainty) {
    Use use{};
    use.scope = scope & 0x3FFFFFFU;
    use.certainty = certainty;
    return use;
  }
};

}  // namespace polyasm::dauug36
