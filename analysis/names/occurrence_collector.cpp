#include "analysis/names/occurrence_collector.h"

namespace polyasm {

void OccurrenceCollector::addInclude(const TokenView& path, const Include& include) {
  const NameId id = intern({kIncludeSpace, include.spelling});
  addHidden(path, id, Role::Marker);
  addHidden(path, intern(includeListKey()), Role::Annotation,
            IncludeReference{id, include.kind, include.conditional});
}

Payload OccurrenceCollector::dependOn(const TokenView& anchor, NameId id) {
  const Payload info = store_.parseInfo(id);
  append(anchor, id, Role::Dependency, info).hidden = true;
  return info;
}

ScopeId OccurrenceCollector::openScope(const TokenView& header, Payload payload) {
  NameKey key(kScopeSpace, kFileScope);
  defineInNewScope(header, key, payload);
  found_.back().hidden = true;
  return key.scope;
}

NameId OccurrenceCollector::defineInNewScope(const TokenView& token, NameKey& key,
                                             Payload payload) {
  key.scope = store_.newScope(key.space);
  const NameId id = intern(key);
  append(token, id, Role::Definition, payload).opensScope = true;
  return id;
}

NameId OccurrenceCollector::openLongForm(const TokenView& opener) {
  NameKey key(kScopeSpace, opener.text);
  const NameId id = defineInNewScope(opener, key);
  found_.back().hidden = true;
  return id;
}

}  // namespace polyasm
