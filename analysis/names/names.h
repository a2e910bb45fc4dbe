// The model of names that all dialects share.
//
//   loop:        an occurrence of the name `loop`, in the role Definition
//     jmp loop   an occurrence of the same name, in the role Read
//     jmp lopo   an occurrence of the name `lopo`, which has an entry but no definition
//
// A binder reports *occurrences*. Each belongs to the *entry* of a name as it is written in some
// scope, whether or not anything defines it. The dialect then *resolves* each entry to the one that
// has the definition, and *checks* each occurrence.
#pragma once

#include <array>
#include <cassert>
#include <cstdint>
#include <string_view>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/names/classification.h"
#include "analysis/names/name_text.h"
#include "analysis/syntax/parse_context.h"
#include "analysis/syntax/payload.h"
#include "lexer/text/line_rope.h"

namespace polyasm {

enum class NameId : uint32_t { None };
enum class OccurrenceId : uint32_t { None };
enum class WatchId : uint32_t { None };

/// Tells equal names of one namespace apart. It is the file's scope, a scope that a binder opened,
/// or the scope of the members of another name.
class ScopeId {
 public:
  constexpr ScopeId() = default;

  static constexpr ScopeId opened(uint32_t number) { return {number, false}; }
  /// Some occurrence must keep the owner's entry alive for as long as the scope is used.
  static constexpr ScopeId membersOf(NameId owner) {
    return {static_cast<uint32_t>(owner), owner != NameId::None};
  }

  bool hasOwner() const { return hasOwner_; }
  NameId owner() const {
    assert(hasOwner_);
    return static_cast<NameId>(number_);
  }
  /// For hashing and sorting.
  uint32_t number() const { return number_; }

  friend bool operator==(ScopeId, ScopeId) = default;

 private:
  constexpr ScopeId(uint32_t number, bool hasOwner)
      : number_(number & 0x7FFFFFFFU), hasOwner_(hasOwner) {}

  uint32_t number_ : 31 = 0;
  bool hasOwner_ : 1 = false;
};

/// Only the names of this scope are seen by other files.
inline constexpr ScopeId kFileScope;

// The engine keeps two namespaces for itself.

/// Has an entry for each scope that `OccurrenceCollector::openScope` opened.
inline constexpr NameSpace kScopeSpace = 255;
/// Has an entry for each included path.
inline constexpr NameSpace kIncludeSpace = 254;

struct NameKey {
  template <class Space>
  NameKey(Space inSpace, ScopeId inScope, std::string_view spelling = {})
      : space(static_cast<NameSpace>(inSpace)), scope(inScope), text(spelling) {}
  /// A name of the file's scope.
  template <class Space>
  NameKey(Space inSpace, std::string_view spelling) : NameKey(inSpace, kFileScope, spelling) {}

  NameSpace space;
  ScopeId scope;
  /// Names are compared exactly, so a dialect that ignores case folds the text first.
  std::string_view text;
};

enum class Role : uint8_t {
  // The two kinds of *declaration*. Their order and payloads matter to the other occurrences.

  Definition,
  /// Says something about a name that is defined elsewhere, as Dauug|36's `keep` does.
  Annotation,

  // The *uses*. To other occurrences it matters only whether there are any.

  Read,
  Write,
  /// A use in a statement that is not understood well enough to tell. It counts as both.
  ReadOrWrite,

  // These are always hidden, and do not count as uses.

  /// States a fact that has a place, such as "a damaged word here may be meant to define this".
  /// Resolution may ask whether a name has any marker.
  Marker,
  /// The unit was parsed or bound with the `Frontend::parseInfo` that the payload holds.
  Dependency,
};

inline constexpr std::array kRoles = {Role::Definition, Role::Annotation,  Role::Read,
                                      Role::Write,      Role::ReadOrWrite, Role::Marker,
                                      Role::Dependency};

constexpr bool isDeclaration(Role role) {
  return role == Role::Definition || role == Role::Annotation;
}

constexpr Access accessOf(Role role) {
  if (role == Role::Definition) return Access::Definition;
  return role == Role::Write ? Access::Write : Access::Read;
}

class RoleSet {
 public:
  bool has(Role role) const { return (bits_ & bit(role)) != 0; }
  bool empty() const { return bits_ == 0; }
  bool isOnly(Role role) const { return bits_ == bit(role); }
  bool mayRead() const { return has(Role::Read) || has(Role::ReadOrWrite); }
  bool mayWrite() const { return has(Role::Write) || has(Role::ReadOrWrite); }
  void add(Role role) { bits_ |= bit(role); }

  friend bool operator==(RoleSet, RoleSet) = default;

 private:
  static uint8_t bit(Role role) { return static_cast<uint8_t>(1U << static_cast<unsigned>(role)); }

  uint8_t bits_ = 0;
};

/// A large file has millions of these, so the small members are bit-fields.
struct Occurrence {
  NameId name = NameId::None;
  /// The neighbours among the name's occurrences in this role. Declarations are in textual order.
  OccurrenceId previous = OccurrenceId::None;
  OccurrenceId next = OccurrenceId::None;
  OccurrenceId nextInLine = OccurrenceId::None;
  /// With `row`, where the line is stored.
  PageId page = 0;
  /// The index of the token in its line.
  uint32_t token : 24 = 0;
  uint32_t row : 8 = 0;
  /// What the binder knew, such as whether a register is signed.
  Payload payload;
  /// The outcome of the last check.
  Code code = Code::None;
  Severity severity : 2 = Severity::Error;
  Role role : 3 = Role::Read;
  /// The token is only an anchor for diagnostics. Navigation and rename never find the occurrence.
  bool hidden : 1 = false;
  /// The use calls what it names.
  bool call : 1 = false;
  /// This occurrence opened its name's scope, so removing it frees the scope's id.
  bool opensScope : 1 = false;
  bool checked : 1 = false;

  LinePlace place() const { return {page, row}; }
  void setPlace(LinePlace place) {
    page = place.page;
    row = static_cast<uint8_t>(place.row);
  }
};

struct Resolution {
  /// The entry that has the definition, if any. For a definition in another file, this is the entry
  /// of this file that has the same key.
  NameId target = NameId::None;
  /// Whatever else checking an occurrence needs to know about other names.
  Payload payload;

  friend bool operator==(const Resolution&, const Resolution&) = default;
};

/// What is known about one name as it is written in one scope.
class NameEntry {
 public:
  ScopeId scope;
  Resolution resolution;
  /// How many of the entries that resolve to this one, itself included, are read and are written.
  uint32_t readers = 0;
  uint32_t writers = 0;
  NameSpace space = 0;

  std::string_view text() const { return text_.view(); }
  NameKey key() const { return {space, scope, text()}; }

  template <class Space>
  bool isIn(Space other) const {
    return space == static_cast<NameSpace>(other);
  }
  bool isInternal() const { return space == kScopeSpace || space == kIncludeSpace; }
  /// Whether other files can see it.
  bool isShared() const { return scope == kFileScope && !isInternal(); }

  /// The head of the list of its occurrences in a role.
  OccurrenceId first(Role role) const { return occurrences_[static_cast<size_t>(role)]; }
  bool has(Role role) const { return first(role) != OccurrenceId::None; }
  /// For `Frontend::parseInfo`. While a unit is parsed again, its old occurrences may be out of the
  /// index, so this also counts those that the name had when it was last resolved.
  bool hasOrHad(Role role) const { return has(role) || resolvedRoles_.has(role); }
  bool isDefined() const { return has(Role::Definition); }
  bool isUsed() const { return readers + writers > 0; }

  RoleSet roles() const {
    RoleSet present;
    for (const Role role : kRoles) {
      if (has(role)) present.add(role);
    }
    return present;
  }

 private:
  friend class NameIndex;
  friend class NameChecker;

  RoleSet resolvedRoles_;
  // What has happened to the entry since the last check, and what is due for it.
  bool touched_ : 1 = false;
  bool unsorted_ : 1 = false;
  bool redeclared_ : 1 = false;
  bool invalidated_ : 1 = false;
  bool toResolve_ : 1 = false;
  bool toCheck_ : 1 = false;
  bool toCheckUses_ : 1 = false;
  bool isNew_ : 1 = false;
  bool wasRead_ : 1 = false;
  bool wasWritten_ : 1 = false;
  std::array<OccurrenceId, kRoles.size()> occurrences_{};
  /// The heads of the lists of watches on this entry, and by it.
  WatchId watchers_ = WatchId::None;
  WatchId watching_ = WatchId::None;
  uint32_t hash_ = 0;
  NameId nextInBucket_ = NameId::None;
  NameText text_;
};

/// What checking says about one occurrence.
struct NameCheckResult {
  /// `None` keeps the binder's classification. If any check of an occurrence gives a meaning, every
  /// check of it must, because the meaning is never reset.
  Meaning meaning = Meaning::None;
  Code code = Code::None;
  Severity severity = Severity::Error;
};

}  // namespace polyasm
