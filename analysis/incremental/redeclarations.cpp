#include "analysis/incremental/redeclarations.h"

#include <algorithm>

namespace polyasm {
namespace {

std::span<Declaration> takeThoseOf(NameId name, std::span<Declaration>& sorted) {
  const auto end = std::ranges::upper_bound(sorted, name, {}, &Declaration::name);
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
    for (const Declaration& declaration : changed) names.markRedeclared(declaration.name);
  }
}

std::vector<NameId> markEachRedeclared(std::span<Declaration> before, std::span<Declaration> after,
                                       NameIndex& names) {
  for (const auto list : {before, after}) std::ranges::stable_sort(list, {}, &Declaration::name);
  std::vector<NameId> changed;
  while (!before.empty() || !after.empty()) {
    const bool fromBefore = after.empty() || (!before.empty() && before[0].name < after[0].name);
    const NameId name = (fromBefore ? before : after)[0].name;
    if (std::ranges::equal(takeThoseOf(name, before), takeThoseOf(name, after))) continue;
    names.markRedeclared(name);
    changed.push_back(name);
  }
  return changed;
}

}  // namespace polyasm
