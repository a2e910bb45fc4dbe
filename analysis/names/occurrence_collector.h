// Collects the occurrences of names that a binder finds in one unit.
#pragma once

#include <vector>

#include "analysis/names/include.h"
#include "analysis/names/names.h"

namespace polyasm {

/// The document's names, as far as binding may touch them.
class NameStore {
 public:
  virtual ~NameStore() = default;
  /// A store that must not change the document gives `None` for a name that it lacks.
  virtual NameId intern(const NameKey& key) = 0;
  /// For `None`, an entry without occurrences.
  virtual const NameEntry& entryOf(NameId id) const = 0;
  /// `space` is that of the definition that opens the scope.
  virtual ScopeId newScope(NameSpace space) = 0;
  virtual Payload parseInfo(NameId id) const = 0;
};

/// The payload of an annotation of `includeListKey()`.
struct IncludeReference {
  /// Its text is the included path.
  NameId path = NameId::None;
  IncludeKind kind = 0;
  bool conditional = false;

  friend bool operator==(const IncludeReference&, const IncludeReference&) = default;
};

/// Every include annotates this name, so its annotations list the includes in textual order.
inline NameKey includeListKey() { return {kIncludeSpace, ScopeId::opened(1)}; }

class OccurrenceCollector final : public NameQueries {
 public:
  /// An occurrence that has not been stored yet.
  struct Found {
    TokenIndex token;
    NameId name;
    Payload payload;
    Role role;
    bool hidden;
    bool call;
    bool opensScope;
  };

  explicit OccurrenceCollector(NameStore& store) : store_(store) {}

  NameId intern(const NameKey& key) { return store_.intern(key); }
  /// The key of a name that some occurrence keeps alive.
  NameKey keyOf(NameId id) const { return store_.entryOf(id).key(); }

  /// Adds an occurrence that `token` spells.
  void add(const TokenView& token, NameId id, Role role, Payload payload = {}) {
    assert(role != Role::Marker && role != Role::Dependency);
    append(token, id, role, payload);
  }
  /// Adds a read that calls what it names.
  void addCall(const TokenView& token, NameId id, Payload payload = {}) {
    append(token, id, Role::Read, payload).call = true;
  }
  /// Adds an occurrence that navigation does not find. Its diagnostic is shown on `anchor`.
  void addHidden(const TokenView& anchor, NameId id, Role role, Payload payload = {}) {
    assert(role != Role::Dependency);
    append(anchor, id, role, payload).hidden = true;
  }
  /// `path` is the token that names the file.
  void addInclude(const TokenView& path, const Include& include);

  /// What `Frontend::parseInfo` says so far about a name. The unit is parsed and bound again if the
  /// answer changes, so the answer must not itself depend on how this unit is parsed.
  Payload dependOn(const TokenView& anchor, NameId id);
  Payload ask(const TokenView& token, NameSpace space, std::string_view name) override {
    return dependOn(token, intern({space, name}));
  }

  /// Opens a scope that may outlast the unit, and defines `{kScopeSpace, id}` with the payload. The
  /// scope keeps its id while its header is edited, so its body need not be bound again.
  ScopeId openScope(const TokenView& header, Payload payload = {});
  /// Defines a name in a new scope that lies within this unit, and puts that scope into `key`.
  NameId defineInNewScope(const TokenView& token, NameKey& key, Payload payload = {});

  // For the engine

  /// Opens the scope of a form with checkpoints. The returned name changes with the opener's text.
  NameId openLongForm(const TokenView& opener);
  std::vector<Found>& found() { return found_; }

 private:
  Found& append(const TokenView& token, NameId id, Role role, Payload payload) {
    Found& added = found_.emplace_back();
    added.token = token.index;
    added.name = id;
    added.payload = payload;
    added.role = role;
    return added;
  }

  NameStore& store_;
  std::vector<Found> found_;
};

}  // namespace polyasm
