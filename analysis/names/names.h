// The common model of names. A parser reports *occurrences*: a token, a role and a *symbol*. A
// symbol is a name as written in some scope, whether or not anything defines it; the dialect
// *resolves* each symbol to the one that does, and then gives each occurrence a *verdict*.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/names/classification.h"
#include "lexer/text/line_rope.h"

namespace polyasm {

enum class NameId : uint32_t { None };
enum class OccurrenceId : uint32_t { None };
enum class WatchId : uint32_t { None };

/// Tells apart equal names of one space: 0, a result of `Unit::openScope`, or a `NameId` that
/// some occurrence keeps alive.
using ScopeId = uint32_t;

/// A value of a dialect's own enumeration of namespaces.
using NameSpace = uint8_t;
/// Holds a nameless symbol for each scope that `Unit::openScope` made.
inline constexpr NameSpace kScopeSpace = 255;
/// Holds a symbol for each include, with its manner as the scope, and one that lists them all.
inline constexpr NameSpace kIncludeSpace = 254;

struct NameKey {
  template <class Space>
  NameKey(Space inSpace, ScopeId inScope, std::string_view spelling = {})
      : space(static_cast<NameSpace>(inSpace)), scope(inScope), name(spelling) {}

  NameSpace space;
  ScopeId scope;
  /// As it is compared: a dialect that ignores case folds it first.
  std::string_view name;
};

/// Annotated by every include, in order, with the include's symbol as the detail.
inline NameKey includeListKey() { return {kIncludeSpace, ~ScopeId{0}}; }

/// The first two are *declarations*, whose order and details matter to the other occurrences. Of
/// the last two, the *uses*, it matters only whether there are any, and only to the declarations.
enum class Role : uint8_t {
  Definition,
  /// Says something about a name that is defined elsewhere, as Dauug|36's `keep` does.
  Annotation,
  Read,
  Write,
};

inline constexpr std::array kRoles = {Role::Definition, Role::Annotation, Role::Read, Role::Write};

constexpr bool isDeclaration(Role role) { return role <= Role::Annotation; }

class RoleSet {
 public:
  bool has(Role role) const { return (bits_ & bit(role)) != 0; }
  bool empty() const { return bits_ == 0; }
  bool isOnly(Role role) const { return bits_ == bit(role); }
  void add(Role role) { bits_ |= bit(role); }

  friend bool operator==(RoleSet, RoleSet) = default;

 private:
  static uint8_t bit(Role role) { return static_cast<uint8_t>(1U << static_cast<unsigned>(role)); }

  uint8_t bits_ = 0;
};

struct Occurrence {
  NameId name = NameId::None;
  /// The dialect's own, such as a register's signedness.
  uint32_t detail = 0;
  PageId page = 0;
  /// The index of the token in its line.
  uint32_t token = 0;
  /// Among the symbol's occurrences of this role. Definitions are in the order of the text.
  OccurrenceId previous = OccurrenceId::None;
  OccurrenceId next = OccurrenceId::None;
  OccurrenceId nextInLine = OccurrenceId::None;
  uint8_t row = 0;
  Role role = Role::Read;
  /// The verdict.
  Code code = Code::None;
  Severity severity : 2 = Severity::Error;
  /// The token is not the name: the occurrence only records a fact, and the cursor never finds it.
  bool hidden : 1 = false;
  /// The use calls what it names.
  bool call : 1 = false;
  /// The token leads to the definition without spelling its name, so renaming leaves it alone.
  bool unspelled : 1 = false;
  /// The id of its symbol's scope is free again once this occurrence is gone.
  bool opensScope : 1 = false;
  bool checked : 1 = false;

  LinePlace place() const { return {page, row}; }
};

struct Resolution {
  /// The symbol that has the definition, if any does. For a definition in another file, this is
  /// the symbol of this file that has the same key.
  NameId target = NameId::None;
  /// The dialect's own: whatever else the verdicts need to know about other symbols.
  uint32_t note = 0;

  friend bool operator==(const Resolution&, const Resolution&) = default;
};

struct NameEntry {
  std::string text;
  ScopeId scope = 0;
  Resolution resolution;
  /// The head of the list of occurrences for each role.
  std::array<OccurrenceId, kRoles.size()> occurrences{};
  /// How many symbols that resolve to this one, itself included, are read and are written.
  uint32_t readers = 0;
  uint32_t writers = 0;
  NameSpace space = 0;

  // The rest is the engine's bookkeeping.
  /// The roles that had occurrences when the symbol was last resolved.
  RoleSet settledRoles;
  bool touched : 1 = false;
  bool unsorted : 1 = false;
  bool redeclared : 1 = false;
  bool invalidated : 1 = false;
  bool toResolve : 1 = false;
  bool toCheck : 1 = false;
  bool toCheckUses : 1 = false;
  bool isNew : 1 = false;
  bool wasRead : 1 = false;
  bool wasWritten : 1 = false;
  uint32_t hash = 0;
  NameId nextInBucket = NameId::None;
  /// The heads of the lists of watches on this symbol, and by it.
  WatchId watchers = WatchId::None;
  WatchId watching = WatchId::None;

  OccurrenceId first(Role role) const { return occurrences[static_cast<size_t>(role)]; }
  bool has(Role role) const { return first(role) != OccurrenceId::None; }
  bool isDefined() const { return has(Role::Definition); }
  bool isUsed() const { return readers + writers > 0; }

  RoleSet roles() const {
    RoleSet present;
    for (const Role role : kRoles) {
      if (has(role)) present.add(role);
    }
    return present;
  }

  NameKey key() const { return {space, scope, text}; }
  /// Whether other files can know it.
  bool isShared() const { return scope == 0 && !isEnginesOwn(); }
  bool isEnginesOwn() const { return space >= kIncludeSpace; }

  template <class Space>
  bool isIn(Space other) const {
    return space == static_cast<NameSpace>(other);
  }
};

struct NameCheckResult {
  /// `None` keeps the parser's colour. Give it always or never for one occurrence: an earlier
  /// verdict's colour is not undone.
  Style style = Style::None;
  Code code = Code::None;
  Severity severity = Severity::Error;
  /// The parser relied on a fact about this symbol that no longer holds. The fact must not itself
  /// depend on how this unit is parsed.
  bool reparse = false;
};

}  // namespace polyasm
