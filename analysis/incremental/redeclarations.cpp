#include "analysis/incremental/redeclarations.h"

#include <algorithm>

namespace polyasm {
namespace {

std::span<Declaration> takeThoseOf(NameId symbol, std::span<Declaration>& sorted) {
  const auto end = std::ranges::upper_bound(sorted, symbol, {}, &Declaration::name);
  const std::span taken(sorted.begin(), end);
  sorted = sorted.subspan(taken.size());
  return taken;
}

}  // namespace

void markRedeclared(std::span<const Declaration> before, std::span<const Declaration> after,
                    NameIndex& names) {
  while (!before.empty() && !after.empty() && before.front() == after.front()) {
    before = before.subspan(1);
    after = after.subspan(1);
  }
  while (!before.empty() && !after.empty() && before.back() == after.back()) {
    before = before.first(before.size() - 1);
    after = after.first(after.size() - 1);
  }
  for (const auto changed : {before, after}) {
    for (const Declaration& declaration : changed) names[declaration.name].redeclared = true;
  }
}

std::vector<NameId> markEachRedeclared(std::span<Declaration> before, std::span<Declaration> after,
                                       NameIndex& names) {
  for (const auto list : {before, after}) std::ranges::stable_sort(list, {}, &Declaration::name);
  std::vector<NameId> changed;
  while (!before.empty() || !after.empty()) {
    const bool fromBefore = after.empty() || (!before.empty() && before[0].name < after[0].name);
    const NameId symbol = (fromBefore ? before : after)[0].name;
    if (std::ranges::equal(takeThoseOf(symbol, before), takeThoseOf(symbol, after))) continue;
    names[symbol].redeclared = true;
    changed.push_back(symbol);
  }
  return changed;
}

}  // namespace polyasm
