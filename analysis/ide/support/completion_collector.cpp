#include "analysis/ide/support/completion_collector.h"

#include <algorithm>
#include <tuple>
#include <unordered_set>
#include <utility>
#include "analysis/document.h"
#include "analysis/ide/support/fuzzy_match.h"

namespace polyasm {
namespace {

bool isBetter(const Offer& left, const Offer& right) {
  return std::tie(left.fit, left.priority, left.text, left.entity) <
         std::tie(right.fit, right.priority, right.text, right.entity);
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
    names.forEachSymbol([&](SymbolId id) {
      const Symbol& symbol = names[id];
      if (symbol.isDefined() && (own ? !symbol.isEnginesOwn() : symbol.isShared()))
        visit({owner, prefix, symbol, *names.definitionOf(id)});
    });
  };
  visitAll(document, {}, true);
  for (const auto& [other, prefix] : document.surroundings().seen) visitAll(*other, prefix, false);
}

void Offers::addWord(std::string_view text, std::string_view detail, int priority) {
  add({std::string(text), std::nullopt, std::string(detail), priority});
}

void Offers::addName(std::string text, Entity entity, int priority, std::string detail) {
  add({std::move(text), entity, std::move(detail), priority});
}

void Offers::add(Offer offer) {
  const auto fit = fuzzyRank(typed_, offer.text);
  if (!fit || offer.text.empty()) return;
  offer.fit = *fit;
  if (full_ && !isBetter(offer, offers_[most_ - 1])) return;
  offers_.push_back(std::move(offer));
  if (offers_.size() == 2 * most_) keepBest();
}

void Offers::keepBest() {
  std::ranges::sort(offers_, isBetter);
  std::unordered_set<std::string> seen;
  std::erase_if(offers_, [&](const Offer& offer) {
    return seen.size() == most_ || !seen.insert(offer.text).second;
  });
  full_ = offers_.size() == most_;
}

std::vector<Offer> Offers::ranked() && {
  keepBest();
  return std::move(offers_);
}

}  // namespace polyasm
