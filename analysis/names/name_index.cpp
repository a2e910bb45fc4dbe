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
uint32_t hashOf(const SymbolKey& key) {
  return (static_cast<uint32_t>(polyasm::hashOf(key.name, key.space)) + key.scope) | 1U << 31U;
}

MentionId& headOf(Symbol& symbol, Role role) { return symbol.mentions[static_cast<size_t>(role)]; }

}  // namespace

NameIndex::NameIndex(const ParsedLines& lines) : lines_(lines), buckets_(kFirstBuckets) {}

SymbolId NameIndex::find(const SymbolKey& key) const { return find(key, hashOf(key)); }

SymbolId NameIndex::find(const SymbolKey& key, uint32_t hash) const {
  SymbolId id = buckets_[hash & (buckets_.size() - 1)];
  for (; id != SymbolId::None; id = symbols_[id].nextInBucket) {
    const Symbol& symbol = symbols_[id];
    const bool same = symbol.hash == hash && symbol.space == key.space &&
                      symbol.scope == key.scope && sameName(symbol.name, key.name);
    if (same) break;
  }
  return id;
}

const Mention* NameIndex::definitionOf(SymbolId id) const { return earliest(id, Role::Definition); }

const Mention* NameIndex::earliest(SymbolId id, Role role) const {
  if (id == SymbolId::None || !symbols_[id].has(role)) return nullptr;
  const Mention* found = &mentions_[symbols_[id].first(role)];
  if (isDeclaration(role) && !symbols_[id].unsorted) return found;
  forEachMention(id, role, [&](MentionId use) {
    if (isBefore(mentions_[use], *found)) found = &mentions_[use];
  });
  return found;
}

const Mention* NameIndex::definitionInForce(SymbolId id, const Mention& use) const {
  const Mention* found = definitionOf(id);
  while (found != nullptr && found->next != MentionId::None &&
         isBefore(mentions_[found->next], use))
    found = &mentions_[found->next];
  return found;
}

bool NameIndex::isBefore(const Mention& left, const Mention& right) const {
  if (left.page != right.page) return lines_.pageNumber(left.page) < lines_.pageNumber(right.page);
  return std::tie(left.row, left.token) < std::tie(right.row, right.token);
}

SymbolId NameIndex::intern(const SymbolKey& key) {
  const uint32_t hash = hashOf(key);
  if (const SymbolId known = find(key, hash); known != SymbolId::None) return known;
  if (2 * symbols_.size() > buckets_.size()) reserve(2 * symbols_.size());
  const SymbolId id = symbols_.add();
  Symbol& symbol = symbols_[id];
  symbol.name = key.name;
  symbol.scope = key.scope;
  symbol.space = key.space;
  symbol.hash = hash;
  symbol.nextInBucket = std::exchange(bucketOf(hash), id);
  touch(id);
  return id;
}

void NameIndex::reserve(size_t symbols) {
  if (2 * symbols <= buckets_.size()) return;
  buckets_.assign(std::bit_ceil(2 * symbols), SymbolId::None);
  forEachSymbol([&](SymbolId id) {
    symbols_[id].nextInBucket = std::exchange(bucketOf(symbols_[id].hash), id);
  });
}

void NameIndex::touch(SymbolId id) {
  if (symbols_[id].touched) return;
  symbols_[id].touched = true;
  touched_.push_back(id);
}

void NameIndex::invalidate(SymbolId id) {
  symbols_[id].invalidated = true;
  touch(id);
}

MentionId NameIndex::addMention(SymbolId id, Role role) {
  Symbol& symbol = symbols_[id];
  const MentionId added = mentions_.add();
  mentions_[added].symbol = id;
  mentions_[added].role = role;
  if (isDeclaration(role) && symbol.has(role)) symbol.unsorted = true;
  link(mentions_, headOf(symbol, role), added);
  touch(id);
  return added;
}

void NameIndex::removeMention(MentionId id) {
  const Mention& mention = mentions_[id];
  unlink(mentions_, headOf(symbols_[mention.symbol], mention.role), id);
  touch(mention.symbol);
  mentions_.remove(id);
}

void NameIndex::sortDeclarations(SymbolId id) {
  Symbol& symbol = symbols_[id];
  if (!symbol.unsorted) return;
  symbol.unsorted = false;
  for (const Role role : {Role::Definition, Role::Annotation}) {
    std::vector<MentionId> lastFirst;
    forEachMention(id, role, [&](MentionId mention) { lastFirst.push_back(mention); });
    std::stable_sort(lastFirst.begin(), lastFirst.end(), [&](MentionId left, MentionId right) {
      return isBefore(mentions_[right], mentions_[left]);
    });
    headOf(symbol, role) = MentionId::None;
    for (const MentionId mention : lastFirst) link(mentions_, headOf(symbol, role), mention);
  }
}

void NameIndex::watch(SymbolId watcher, SymbolId watched) {
  const WatchId id = watches_.add();
  watches_[id].watcher = watcher;
  watches_[id].watched = watched;
  watches_[id].nextByWatcher = std::exchange(symbols_[watcher].watching, id);
  link(watches_, symbols_[watched].watchers, id);
}

void NameIndex::stopWatching(SymbolId watcher) {
  WatchId id = std::exchange(symbols_[watcher].watching, WatchId::None);
  while (id != WatchId::None) {
    const Watch watch = watches_[id];
    unlink(watches_, symbols_[watch.watched].watchers, id);
    touch(watch.watched);
    watches_.remove(id);
    id = watch.nextByWatcher;
  }
}

void NameIndex::sweep() {
  for (const SymbolId id : std::exchange(touched_, {})) {
    Symbol& symbol = symbols_[id];
    symbol.touched = false;
    if (!symbol.roles().empty() || symbol.watchers != WatchId::None) continue;
    SymbolId* slot = &bucketOf(symbol.hash);
    while (*slot != id) slot = &symbols_[*slot].nextInBucket;
    *slot = symbol.nextInBucket;
    symbols_.remove(id);
  }
}

}  // namespace polyasm
