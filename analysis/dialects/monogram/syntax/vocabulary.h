// Counts how a file uses each of its words. Monogram has no keywords, so the counts decide which
// words open and close forms: `endif` is a closer if `if` occurs anywhere, and `if` is an opener if
// `endif` or `if!` does.
#pragma once

#include <tsl/robin_set.h>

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

inline std::string closerFor(std::string_view opener) {
  return std::string(kCloserPrefix).append(opener);
}

/// How a word stands among the tokens beside it.
enum class Placement : uint8_t {
  /// Only such a word can open a surround form.
  Free,
  /// The `go` of `go!`.
  Prefix,
  /// The `if` of `a.if` or of `else-if`.
  Attached,
};

/// `word` must be an identifier, and a reference into the line's tokens.
Placement placementOf(const LexedLine& line, const Token& word);

/// The two uses that one word must not both have in a file.
enum class WordUse : uint8_t { Label, Identifier };

/// The words of a file, or of one interpolation. Each `weight` is 1 for something that arrives and
/// -1 for something that goes, so an edit costs only the lines that it changes.
class Vocabulary {
 public:
  /// Counts the line's identifiers, except those in interpolations.
  void count(const LexedLine& line, int weight);
  /// A word with an escape is not counted, because it never opens or closes a form.
  void count(std::string_view word, Placement placement, int weight);

  struct Changes {
    /// A word that was there before has another role now.
    bool role = false;
    /// `lacksCloser` or `lacksOpener` has another answer for some word.
    bool balance = false;
  };

  /// Decides the roles from the counts. The next three functions answer as of the last call.
  Changes updateRoles();
  WordRole roleOf(std::string_view word) const {
    const Entry* entry = formWordsInSlot_[slotOf(word)] == 0 ? nullptr : find(word);
    return entry == nullptr ? WordRole::Plain : entry->role;
  }
  /// Whether the word opens more surround forms than it has closers.
  bool lacksCloser(std::string_view word) const;
  /// Whether it has more closers than forms.
  bool lacksOpener(std::string_view word) const;

  /// Counts a use that the binder found. These counts share the entries of the others, because a
  /// second table of all words would cost much memory.
  void countUse(std::string_view word, WordUse use, int weight);
  /// The words that have both uses.
  const std::set<std::string, std::less<>>& clashes() const { return clashes_; }

 private:
  struct Entry {
    std::string word;
    /// How often it occurs in all, as a `Placement::Prefix`, and as a `Placement::Free`.
    int occurrences = 0;
    int prefixes = 0;
    int free = 0;
    /// The counts of `countUse`.
    int labels = 0;
    int identifiers = 0;
    WordRole role = WordRole::Plain;
    /// The sign of the number of its surround forms minus the number of its closers.
    int8_t surplus = 0;
    /// Whether it occurred at the last `updateRoles`.
    bool wasPresent = false;
    /// Whether it is in `changed_`.
    bool changed = false;
  };

  // Entries are hashed and compared by their words, so that a table can be searched with a word.

  static std::string_view wordOf(std::string_view word) { return word; }
  static std::string_view wordOf(const std::unique_ptr<Entry>& entry) { return entry->word; }

  struct WordHash {
    size_t operator()(const auto& key) const { return TextHash()(wordOf(key)); }
  };

  struct SameWord {
    using is_transparent = void;
    bool operator()(const auto& left, const auto& right) const {
      return wordOf(left) == wordOf(right);
    }
  };

  /// The last argument stores the hashes in the table, so that a search reads no other entry.
  using Entries = tsl::robin_set<std::unique_ptr<Entry>, WordHash, SameWord,
                                 std::allocator<std::unique_ptr<Entry>>, true>;

  static constexpr size_t kSlots = 256;

  /// A hash that is much cheaper than the table's.
  static size_t slotOf(std::string_view word) {
    return (31 * word.size() + 7 * static_cast<unsigned char>(word.front()) +
            static_cast<unsigned char>(word.back())) %
           kSlots;
  }

  Entries& tableFor(std::string_view word) {
    return word.starts_with(kCloserPrefix) ? endEntries_ : entries_;
  }
  Entry& findOrAdd(std::string_view word);
  const Entry* find(std::string_view word) const;
  int occurrencesOf(std::string_view word) const;
  void decideRole(Entry& entry, Changes& changes);
  void setRole(Entry& entry, WordRole role);
  void dropIfUnused(Entry& entry);

  Entries entries_;
  /// The words that start with `end`. Each other word's closer is looked up here, and that is
  /// faster in a small table.
  Entries endEntries_;
  /// How many openers and closers each slot has. A word whose slot has none needs no search.
  std::array<int, kSlots> formWordsInSlot_{};
  std::vector<Entry*> changed_;
  /// How many lines end like `else-`. The word on the next line is counted as free although it may
  /// belong to that label, so while there are any, no closer is said to be lacking.
  int danglingLines_ = 0;
  bool hadDanglingLines_ = false;
  std::set<std::string, std::less<>> clashes_;
};

}  // namespace polyasm::monogram
