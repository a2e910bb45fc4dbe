#include "analysis/names/name_index.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "lexer/support/hash.h"

namespace polyasm {
namespace {

constexpr size_t kFirstBuckets = 64;

/// One name in successive scopes gets successive buckets, which a first parse finds in the cache.
/// Never 0, which marks a free entry.
uint32_t hashOf(const NameKey& key) {
  return (static_cast<uint32_t>(polyasm::hashOf(key.text, key.space)) + key.scope.number()) |
         1U << 31U;
}

}  // namespace

NameIndex::NameIndex(const PageOrder& pages) : pages_(pages), buckets_(kFirstBuckets) {}

NameId NameIndex::find(const NameKey& key) const { return find(key, hashOf(key)); }

NameId NameIndex::find(const NameKey& key, uint32_t hash) const {
  NameId id = buckets_[hash & (buckets_.size() - 1)];
  for (; id != NameId::None; id = entries_[id].nextInBucket_) {
    const NameEntry& entry = entries_[id];
    const bool same = entry.hash_ == hash && entry.space == key.space && entry.scope == key.scope &&
                      entry.text() == key.text;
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
  if (isDeclaration(role) && !entries_[id].unsorted_) return found;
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
  if (left.page != right.page) return pages_.precedes(left.page, right.page);
  return left.row != right.row ? left.row < right.row : left.token < right.token;
}

NameId NameIndex::intern(const NameKey& key) {
  const uint32_t hash = hashOf(key);
  if (const NameId known = find(key, hash); known != NameId::None) return known;
  if (2 * entries_.size() > buckets_.size()) reserve(2 * entries_.size());
  const NameId id = entries_.add();
  NameEntry& entry = entries_[id];
  entry.text_ = NameText(key.text);
  entry.scope = key.scope;
  entry.space = key.space;
  entry.hash_ = hash;
  entry.nextInBucket_ = std::exchange(bucketOf(hash), id);
  touch(id);
  return id;
}

void NameIndex::reserve(size_t entries) {
  if (2 * entries <= buckets_.size()) return;
  buckets_.assign(std::bit_ceil(2 * entries), NameId::None);
  forEachEntry([&](NameId id) {
    entries_[id].nextInBucket_ = std::exchange(bucketOf(entries_[id].hash_), id);
  });
}

void NameIndex::touch(NameId id) {
  if (entries_[id].touched_) return;
  entries_[id].touched_ = true;
  touched_.push_back(id);
}

void NameIndex::invalidate(NameId id) {
  entries_[id].invalidated_ = true;
  touch(id);
}

OccurrenceId NameIndex::addOccurrence(NameId id, Role role) {
  assert(id != NameId::None && entries_[id].hash_ != 0);
  NameEntry& entry = entries_[id];
  const OccurrenceId added = occurrences_.add();
  occurrences_[added].name = id;
  occurrences_[added].role = role;
  if (isDeclaration(role) && entry.has(role)) entry.unsorted_ = true;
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
  if (!entry.unsorted_) return;
  entry.unsorted_ = false;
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
  watches_[id].nextByWatcher = std::exchange(entries_[watcher].watching_, id);
  link(watches_, entries_[watched].watchers_, id);
}

bool NameIndex::isWatching(NameId watcher, NameId watched) const {
  WatchId id = entries_[watcher].watching_;
  while (id != WatchId::None && watches_[id].watched != watched) id = watches_[id].nextByWatcher;
  return id != WatchId::None;
}

void NameIndex::stopWatching(NameId watcher) {
  WatchId id = std::exchange(entries_[watcher].watching_, WatchId::None);
  while (id != WatchId::None) {
    const Watch watch = watches_[id];
    unlink(watches_, entries_[watch.watched].watchers_, id);
    touch(watch.watched);
    watches_.remove(id);
    id = watch.nextByWatcher;
  }
}

void NameIndex::sweep() {
  for (const NameId id : std::exchange(touched_, {})) {
    NameEntry& entry = entries_[id];
    entry.touched_ = false;
    if (!entry.roles().empty() || entry.watchers_ != WatchId::None) continue;
    assert(entry.watching_ == WatchId::None && !entry.isUsed());
    NameId* slot = &bucketOf(entry.hash_);
    while (*slot != id) slot = &entries_[*slot].nextInBucket_;
    *slot = entry.nextInBucket_;
    entries_.remove(id);
  }
}

}  // namespace polyasm
