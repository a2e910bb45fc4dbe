// Stores symbols, their mentions, and which symbol's resolution read which other.
#pragma once

#include <cstdint>
#include <vector>

#include "analysis/incremental/parsed_lines.h"
#include "analysis/names/names.h"
#include "analysis/names/pool.h"

namespace polyasm {

class NameIndex {
 public:
  explicit NameIndex(const ParsedLines& lines);

  const Symbol& operator[](SymbolId id) const { return symbols_[id]; }
  const Mention& operator[](MentionId id) const { return mentions_[id]; }
  Symbol& operator[](SymbolId id) { return symbols_[id]; }
  Mention& operator[](MentionId id) { return mentions_[id]; }

  uint32_t symbolCount() const { return symbols_.size(); }
  /// `None` if nothing mentions or watches it.
  SymbolId find(const SymbolKey& key) const;
  /// The symbol's first definition in the text, or null.
  const Mention* definitionOf(SymbolId id) const;
  /// The symbol's first mention of a role in the text, or null. This may visit them all.
  const Mention* earliest(SymbolId id, Role role) const;
  /// The symbol's last definition above `use`, or else its first; null if it has none.
  const Mention* definitionInForce(SymbolId id, const Mention& use) const;
  bool isBefore(const Mention& left, const Mention& right) const;

  /// In no particular order.
  template <class Visit>
  void forEachSymbol(Visit visit) const {
    for (uint32_t number = 1; number <= symbols_.issued(); ++number) {
      if (const auto id = static_cast<SymbolId>(number); symbols_[id].hash != 0) visit(id);
    }
  }

  /// Visits the symbol's mentions of one role.
  template <class Visit>
  void forEachMention(SymbolId id, Role role, Visit visit) const {
    for (MentionId at = symbols_[id].first(role); at != MentionId::None; at = mentions_[at].next) {
      visit(at);
    }
  }

  template <class Visit>
  void forEachMentionIn(const ParsedLine& line, Visit visit) const {
    for (MentionId at = line.firstMention; at != MentionId::None; at = mentions_[at].nextInLine) {
      visit(at);
    }
  }

  /// Visits the symbols whose resolution read this one, which include all that resolve to it.
  template <class Visit>
  void forEachWatcher(SymbolId id, Visit visit) const {
    for (WatchId at = symbols_[id].watchers; at != WatchId::None; at = watches_[at].next) {
      visit(watches_[at].watcher);
    }
  }

  void reserve(size_t symbols);
  /// Finds or makes the symbol. Its id holds at least until `sweep`.
  SymbolId intern(const SymbolKey& key);
  /// The caller places the mention and links it into its line.
  MentionId addMention(SymbolId id, Role role);
  void removeMention(MentionId id);
  void sortDeclarations(SymbolId id);

  /// Has the next check treat the symbol as if its declarations had changed.
  void invalidate(SymbolId id);

  void watch(SymbolId watcher, SymbolId watched);
  void stopWatching(SymbolId watcher);

  /// The symbols that were made, gained or lost a mention, or lost a watcher since `sweep`.
  const std::vector<SymbolId>& touched() const { return touched_; }
  /// Frees the touched symbols that nothing mentions or watches.
  void sweep();

 private:
  struct Watch {
    SymbolId watcher = SymbolId::None;
    SymbolId watched = SymbolId::None;
    /// Among the watches on `watched`.
    WatchId previous = WatchId::None;
    WatchId next = WatchId::None;
    WatchId nextByWatcher = WatchId::None;
  };

  SymbolId find(const SymbolKey& key, uint32_t hash) const;
  SymbolId& bucketOf(uint32_t hash) { return buckets_[hash & (buckets_.size() - 1)]; }
  void touch(SymbolId id);

  const ParsedLines& lines_;
  Pool<SymbolId, Symbol> symbols_;
  Pool<MentionId, Mention> mentions_;
  Pool<WatchId, Watch> watches_;
  /// A hash table chained through the symbols themselves. Its size is a power of two.
  std::vector<SymbolId> buckets_;
  std::vector<SymbolId> touched_;
};

}  // namespace polyasm
