#include "analysis/engine/name_index.h"

#include <algorithm>
#include <functional>
#include <tuple>
#include <utility>

namespace polyasm {
namespace {

constexpr size_t kFirstBuckets = 64;

uint32_t hashOf(const SymbolKey& key) {
  constexpr uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
  const uint64_t where = uint64_t{key.scope} << 8U | key.space;
  const uint64_t mixed = (std::hash<std::string_view>{}(key.name) + where) * kGoldenRatio;
  return static_cast<uint32_t>(mixed >> 32U);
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
                      symbol.scope == key.scope && symbol.name == key.name;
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
  if (symbols_.size() == buckets_.size()) growBuckets();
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

void NameIndex::growBuckets() {
  const auto old = std::exchange(buckets_, std::vector<SymbolId>(buckets_.size() * 4));
  for (SymbolId id : old) {
    while (id != SymbolId::None) {
      Symbol& symbol = symbols_[id];
      id = std::exchange(symbol.nextInBucket, std::exchange(bucketOf(symbol.hash), id));
    }
  }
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
