// Collects and ranks the completion items that a dialect finds for one place.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>
#include "analysis/document.h"
#include "analysis/names/outline_item.h"

namespace polyasm {

/// What is known about a word of the language itself.
struct WordHelp {
  std::string_view summary;
  /// How it is written with its operands; may be empty.
  std::string syntax;
};

struct CompletionItem {
  std::string text;
  /// Nothing for a word of the language itself.
  std::optional<SymbolKind> kind;
  std::string detail;
  /// The help text. For a name, `completions` takes it from the comment at its `definition`.
  std::string documentation;
  FileOccurrence definition;
  /// The lower it is, the likelier the item is at this place.
  int priority = 0;
  /// How well it fits what has been typed; lower is better.
  int score = 0;
};

/// A defined name that a document can see.
struct KnownName {
  const Document& owner;
  /// What the document must write before the name, such as its module.
  std::string_view prefix;
  const NameEntry& entry;
  const Occurrence& definition;

  /// The name as its definition spells it, without sigil or colon.
  std::string spelling() const;
  /// The defining token, whole.
  std::string token() const;
};

/// Visits the names that the document defines, and then those that it sees in other files.
void forEachKnownName(const Document& document, const std::function<void(const KnownName&)>& visit);

/// Keeps the items that match what has been typed.
class CompletionCollector {
 public:
  /// Only the best `most` are kept.
  explicit CompletionCollector(std::string_view typed, size_t most = SIZE_MAX / 2)
      : typed_(typed), most_(most) {}

  /// What stands between the start of the word and the cursor.
  std::string_view typed() const { return typed_; }

  void addWord(std::string_view text, const WordHelp& help, int priority = 0);
  void addName(std::string text, SymbolKind kind, int priority = 0);
  /// For a name whose definition is known, and may be documented.
  void addName(const KnownName& known, std::string text, SymbolKind kind, int priority = 0,
               std::string detail = {});

  /// The items without duplicates, the best first.
  std::vector<CompletionItem> ranked() &&;

 private:
  void add(CompletionItem item);
  void keepBest();

  std::string_view typed_;
  size_t most_;
  /// Whether the first `most_` are sorted, so that a worse item needs no place.
  bool full_ = false;
  std::vector<CompletionItem> items_;
};

}  // namespace polyasm
