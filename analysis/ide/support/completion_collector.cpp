#include "analysis/ide/support/completion_collector.h"

#include <algorithm>
#include <tuple>
#include <unordered_set>
#include <utility>
#include "analysis/ide/support/fuzzy_match.h"

namespace polyasm {
namespace {

bool isBetter(const CompletionItem& left, const CompletionItem& right) {
  return std::tie(left.score, left.priority, left.text, left.kind) <
         std::tie(right.score, right.priority, right.text, right.kind);
}

}  // namespace

std::string KnownName::spelling() const {
  return owner.text().slice(owner.nameRangeOf(definition));
}

std::string KnownName::token() const { return owner.text().slice(owner.rangeOf(definition)); }

void forEachKnownName(const Document& document,
                      const std::function<void(const KnownName&)>& visit) {
  const auto visitAll = [&](const Document& owner, std::string_view prefix, bool own) {
    const NameIndex& names = owner.names();
    names.forEachEntry([&](NameId id) {
      const NameEntry& entry = names[id];
      if (entry.isDefined() && (own ? !entry.isInternal() : entry.isShared()))
        visit({owner, prefix, entry, *names.definitionOf(id)});
    });
  };
  visitAll(document, {}, true);
  for (const LinkedFile& seen : document.includeContext().seen)
    visitAll(*seen.document, seen.prefix, false);
}

void CompletionCollector::addWord(std::string_view text, const WordHelp& help, int priority) {
  std::string documentation = help.syntax;
  documentation.append(help.syntax.empty() ? "" : "\n\n").append(help.summary);
  add({.text = std::string(text),
       .detail = std::string(help.summary),
       .documentation = std::move(documentation),
       .priority = priority});
}

void CompletionCollector::addName(std::string text, SymbolKind kind, int priority) {
  add({.text = std::move(text), .kind = kind, .priority = priority});
}

void CompletionCollector::addName(const KnownName& known, std::string text, SymbolKind kind,
                                  int priority, std::string detail) {
  add({.text = std::move(text),
       .kind = kind,
       .detail = std::move(detail),
       .definition = {&known.owner, &known.definition},
       .priority = priority});
}

void CompletionCollector::add(CompletionItem item) {
  const auto score = fuzzyRank(typed_, item.text);
  if (!score || item.text.empty()) return;
  item.score = *score;
  if (full_ && !isBetter(item, items_[most_ - 1])) return;
  items_.push_back(std::move(item));
  if (items_.size() == 2 * most_) keepBest();
}

void CompletionCollector::keepBest() {
  std::ranges::sort(items_, isBetter);
  std::unordered_set<std::string> seen;
  std::erase_if(items_, [&](const CompletionItem& item) {
    return seen.size() == most_ || !seen.insert(item.text).second;
  });
  full_ = items_.size() == most_;
}

std::vector<CompletionItem> CompletionCollector::ranked() && {
  keepBest();
  return std::move(items_);
}

}  // namespace polyasm
