#include "analysis/names/name_index.h"

#include <algorithm>
#include <bit>
#include <functional>
#include <tuple>
#include <utility>

#include "lexer/support/hash.h"

namespace polyasm {
namespace {

constexpr size_t kFirstBuckets = 64;

/// One name in successive scopes gets successive buckets, which a first parse finds in the cache.
/// Never 0, which marks a free symbol.
uint32_t hashOf(const NameKey& key) {
  return (static_cast<uint32_t>(polyasm::hashOf(key.name, key.space)) + key.scope) | 1U << 31U;
}

OccurrenceId& headOf(NameEntry& entry, Role role) {
  return entry.occurrences[static_cast<size_t>(role)];
}

}  // namespace

NameIndex::NameIndex(const ParsedLines& lines) : lines_(lines), buckets_(kFirstBuckets) {}

NameId NameIndex::find(const NameKey& key) const { return find(key, hashOf(key)); }

NameId NameIndex::find(const NameKey& key, uint32_t hash) const {
  NameId id = buckets_[hash & (buckets_.size() - 1)];
  for (; id != NameId::None; id = entries_[id].nextInBucket) {
    const NameEntry& entry = entries_[id];
    const bool same = entry.hash == hash && entry.space == key.space && entry.scope == key.scope &&
                      sameName(entry.text, key.name);
    if (same) break;
  }
  return id;
}

const Occurrence* NameIndex::definitionOf(NameId id) const {
  return earliest(id, Role::Definition);
}

const Occurrence* NameIndex::earliest(NameId id, Role role) const {
  if (id == NameId::None || !entries_[id].has(role)) return nullptr;
  const Occurrence* found = &occurrences_[entries_[id].first(role)];
  if (isDeclaration(role) && !entries_[id].unsorted) return found;
  forEachOccurrence(id, role, [&](OccurrenceId use) {
    if (isBefore(occurrences_[use], *found)) found = &occurrences_[use];
  });
  return found;
}

const Occurrence* NameIndex::definitionInForce(NameId id, const Occurrence& use) const {
  const Occurrence* found = definitionOf(id);
  while (found != nullptr && found->next != OccurrenceId::None &&
         isBefore(occurrences_[found->next], use))
    found = &occurrences_[found->next];
  return found;
}

bool NameIndex::isBefore(const Occurrence& left, const Occurrence& right) const {
  if (left.page != right.page) return lines_.pageNumber(left.page) < lines_.pageNumber(right.page);
  return std::tie(left.row, left.token) < std::tie(right.row, right.token);
}

NameId NameIndex::intern(const NameKey& key) {
  const uint32_t hash = hashOf(key);
  if (const NameId known = find(key, hash); known != NameId::None) return known;
  if (2 * entries_.size() > buckets_.size()) reserve(2 * entries_.size());
  const NameId id = entries_.add();
  NameEntry& entry = entries_[id];
  entry.text = key.name;
  entry.scope = key.scope;
  entry.space = key.space;
  entry.hash = hash;
  entry.nextInBucket = std::exchange(bucketOf(hash), id);
  touch(id);
  return id;
}

void NameIndex::reserve(size_t symbols) {
  if (2 * symbols <= buckets_.size()) return;
  buckets_.assign(std::bit_ceil(2 * symbols), NameId::None);
  forEachEntry([&](NameId id) {
    entries_[id].nextInBucket = std::exchange(bucketOf(entries_[id].hash), id);
  });
}

void NameIndex::touch(NameId id) {
  if (entries_[id].touched) return;
  entries_[id].touched = true;
  touched_.push_back(id);
}

void NameIndex::invalidate(NameId id) {
  entries_[id].invalidated = true;
  touch(id);
}

OccurrenceId NameIndex::addOccurrence(NameId id, Role role) {
  NameEntry& entry = entries_[id];
  const OccurrenceId added = occurrences_.add();
  occurrences_[added].name = id;
  occurrences_[added].role = role;
  if (isDeclaration(role) && entry.has(role)) entry.unsorted = true;
  link(occurrences_, headOf(entry, role), added);
  touch(id);
  return added;
}

void NameIndex::removeOccurrence(OccurrenceId id) {
  const Occurrence& occurrence = occurrences_[id];
  unlink(occurrences_, headOf(entries_[occurrence.name], occurrence.role), id);
  touch(occurrence.name);
  occurrences_.remove(id);
}

void NameIndex::sortDeclarations(NameId id) {
  NameEntry& entry = entries_[id];
  if (!entry.unsorted) return;
  entry.unsorted = false;
  for (const Role role : {Role::Definition, Role::Annotation}) {
    std::vector<OccurrenceId> lastFirst;
    forEachOccurrence(id, role, [&](OccurrenceId occurrence) { lastFirst.push_back(occurrence); });
    std::stable_sort(lastFirst.begin(), lastFirst.end(),
                     [&](OccurrenceId left, OccurrenceId right) {
                       return isBefore(occurrences_[right], occurrences_[left]);
                     });
    headOf(entry, role) = OccurrenceId::None;
    for (const OccurrenceId occurrence : lastFirst)
      link(occurrences_, headOf(entry, role), occurrence);
  }
}

void NameIndex::watch(NameId watcher, NameId watched) {
  const WatchId id = watches_.add();
  watches_[id].watcher = watcher;
  watches_[id].watched = watched;
  watches_[id].nextByWatcher = std::exchange(entries_[watcher].watching, id);
  link(watches_, entries_[watched].watchers, id);
}

void NameIndex::stopWatching(NameId watcher) {
  WatchId id = std::exchange(entries_[watcher].watching, WatchId::None);
  while (id != WatchId::None) {
    const Watch watch = watches_[id];
    unlink(watches_, entries_[watch.watched].watchers, id);
    touch(watch.watched);
    watches_.remove(id);
    id = watch.nextByWatcher;
  }
}

void NameIndex::sweep() {
  for (const NameId id : std::exchange(touched_, {})) {
    NameEntry& entry = entries_[id];
    entry.touched = false;
    if (!entry.roles().empty() || entry.watchers != WatchId::None) continue;
    NameId* slot = &bucketOf(entry.hash);
    while (*slot != id) slot = &entries_[*slot].nextInBucket;
    *slot = entry.nextInBucket;
    entries_.remove(id);
  }
}

}  // namespace polyasm
