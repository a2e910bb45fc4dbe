// Monogram has no keywords: the identifiers of a file decide which of them open and close forms.
#pragma once

#include <tsl/robin_map.h>

#include <array>
#include <cstdint>
#include <functional>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "lexer/support/hash.h"
#include "lexer/token.h"

namespace polyasm::monogram {

enum class WordRole : uint8_t { Plain, Opener, Closer };

inline constexpr std::string_view kCloserPrefix = "end";

/// Only a free word can open a surround form. A `!` touches a prefix; a property, and the second
/// half of a compound label, are attached.
enum class Standing : uint8_t { Free, Prefix, Attached };

/// `word` is an identifier among the line's tokens.
Standing standingOf(const LexedLine& line, const Token& word);

/// Counts the words of a file, or of one interpolation, by difference.
class Vocabulary {
 public:
  /// Leaves out what is interpolated. `weight` is 1 when the line arrives and -1 when it goes.
  void count(const LexedLine& line, int weight);
  /// An escaped identifier counts for nothing.
  void count(std::string_view word, Standing standing, int weight);

  struct Changes {
    /// Of a word that was there before.
    bool role = false;
    bool balance = false;
  };

  /// The answers below are those of the last call.
  Changes settle();
  WordRole roleOf(std::string_view word) const {
    const Entry* entry = formWords_[sieveSlotOf(word)] == 0 ? nullptr : find(word);
    return entry == nullptr ? WordRole::Plain : entry->role;
  }
  /// Whether the word opens more surround forms than it has closers.
  bool lacksCloser(std::string_view word) const;

  /// Counts the symbols that use the word as a simple label, or else as an identifier.
  void countUse(std::string_view word, bool label, int weight);
  /// The words that are used in both ways.
  const std::set<std::string, std::less<>>& clashes() const { return clashes_; }

 private:
  struct Entry {
    std::string word;
    int occurrences = 0;
    int prefixes = 0;
    int free = 0;
    int labels = 0;
    int identifiers = 0;
    WordRole role = WordRole::Plain;
    bool lacksCloser = false;
    bool settled = false;
    bool changed = false;
  };

  static constexpr size_t kSieveSlots = 256;

  /// A key views the word of its entry. With hashes stored, a search reads no other entry.
  using Entries =
      tsl::robin_map<std::string_view, std::unique_ptr<Entry>, TextHash, std::equal_to<>,
                     std::allocator<std::pair<std::string_view, std::unique_ptr<Entry>>>, true>;

  static size_t sieveSlotOf(std::string_view word) {
    return (31 * word.size() + 7 * static_cast<unsigned char>(word.front()) +
            static_cast<unsigned char>(word.back())) %
           kSieveSlots;
  }

  void setRole(Entry& entry, WordRole role);
  Entries& tableFor(std::string_view word) {
    return word.starts_with(kCloserPrefix) ? endEntries_ : entries_;
  }
  Entry& enter(std::string_view word);
  const Entry* find(std::string_view word) const;
  int occurrencesOf(std::string_view word) const;
  void decide(Entry& entry, Changes& changes);
  void dropIfIdle(Entry& entry);

  /// Those that start with `end` are few, and every other word is looked up among them.
  Entries entries_;
  Entries endEntries_;
  /// How many openers and closers each slot has, which settles most words without a search.
  std::array<int, kSieveSlots> formWords_{};
  std::vector<Entry*> changed_;
  std::set<std::string, std::less<>> clashes_;
};

}  // namespace polyasm::monogram
