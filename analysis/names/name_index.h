// The table of a document's names: their entries, their occurrences, and the *watches* that say
// which entry's resolution read which other.
#pragma once

#include <cstdint>
#include <vector>

#include "analysis/names/names.h"
#include "analysis/names/pool.h"

namespace polyasm {

/// Says in which order the pages that hold the occurrences stand in the text.
class PageOrder {
 public:
  virtual ~PageOrder() = default;
  virtual bool precedes(PageId left, PageId right) const = 0;
};

class NameIndex {
 public:
  explicit NameIndex(const PageOrder& pages);

  const NameEntry& operator[](NameId id) const { return entries_[id]; }
  const Occurrence& operator[](OccurrenceId id) const { return occurrences_[id]; }
  NameEntry& operator[](NameId id) { return entries_[id]; }
  Occurrence& operator[](OccurrenceId id) { return occurrences_[id]; }

  uint32_t entryCount() const { return entries_.size(); }
  /// `None` if the name has no entry.
  NameId find(const NameKey& key) const;
  /// The name's first definition in the text, or null.
  const Occurrence* definitionOf(NameId id) const;
  /// The name's first occurrence of a role in the text, or null. This may visit them all.
  const Occurrence* earliest(NameId id, Role role) const;
  /// The name's last definition above `use`, or else its first; null if it has none.
  const Occurrence* definitionInForce(NameId id, const Occurrence& use) const;
  bool isBefore(const Occurrence& left, const Occurrence& right) const;

  /// In no particular order.
  template <class Visit>
  void forEachEntry(Visit visit) const {
    for (uint32_t number = 1; number <= entries_.issued(); ++number) {
      if (const auto id = static_cast<NameId>(number); entries_[id].hash_ != 0) visit(id);
    }
  }

  /// Visits the name's occurrences of one role.
  template <class Visit>
  void forEachOccurrence(NameId id, Role role, Visit visit) const {
    for (OccurrenceId at = entries_[id].first(role); at != OccurrenceId::None;
         at = occurrences_[at].next) {
      visit(at);
    }
  }

  /// Visits a line's occurrences, given its first, in the order of their tokens.
  template <class Visit>
  void forEachInLine(OccurrenceId first, Visit visit) const {
    for (OccurrenceId at = first; at != OccurrenceId::None; at = occurrences_[at].nextInLine) {
      visit(at);
    }
  }

  /// Visits the entries whose resolution read this one, which include all that resolve to it.
  template <class Visit>
  void forEachWatcher(NameId id, Visit visit) const {
    for (WatchId at = entries_[id].watchers_; at != WatchId::None; at = watches_[at].next) {
      visit(watches_[at].watcher);
    }
  }

  void reserve(size_t entries);
  /// Finds or makes the name. Its id holds at least until `sweep`.
  NameId intern(const NameKey& key);
  /// The caller places the occurrence and links it into its line.
  OccurrenceId addOccurrence(NameId id, Role role);
  void removeOccurrence(OccurrenceId id);
  /// Puts the name's declarations into textual order.
  void sortDeclarations(NameId id);

  /// Tells the next check that the name's declarations have changed, which other files must hear.
  void markRedeclared(NameId id) { entries_[id].redeclared_ = true; }
  /// Has the next check treat the name as if its declarations had changed.
  void invalidate(NameId id);

  void watch(NameId watcher, NameId watched);
  bool isWatching(NameId watcher, NameId watched) const;
  void stopWatching(NameId watcher);

  /// The entries that were made, gained or lost an occurrence, or lost a watcher since `sweep`.
  const std::vector<NameId>& touched() const { return touched_; }
  /// Frees the touched entries that have no occurrence and no watcher.
  void sweep();

 private:
  struct Watch {
    NameId watcher = NameId::None;
    NameId watched = NameId::None;
    /// Among the watches on `watched`.
    WatchId previous = WatchId::None;
    WatchId next = WatchId::None;
    WatchId nextByWatcher = WatchId::None;
  };

  NameId find(const NameKey& key, uint32_t hash) const;
  NameId& bucketOf(uint32_t hash) { return buckets_[hash & (buckets_.size() - 1)]; }
  void touch(NameId id);
  static OccurrenceId& headOf(NameEntry& entry, Role role) {
    return entry.occurrences_[static_cast<size_t>(role)];
  }

  const PageOrder& pages_;
  Pool<NameId, NameEntry> entries_;
  Pool<OccurrenceId, Occurrence> occurrences_;
  Pool<WatchId, Watch> watches_;
  /// A hash table chained through the entries themselves. Its size is a power of two.
  std::vector<NameId> buckets_;
  std::vector<NameId> touched_;
};

}  // namespace polyasm
