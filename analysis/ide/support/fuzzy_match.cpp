#include "analysis/ide/support/fuzzy_match.h"

#include <algorithm>
#include "lexer/support/ascii.h"

namespace polyasm {

std::optional<int> fuzzyRank(std::string_view typed, std::string_view name) {
  const auto same = [](char left, char right) { return toLower(left) == toLower(right); };
  size_t matched = 0;
  for (const char each : name)
    matched += matched < typed.size() && same(each, typed[matched]) ? 1 : 0;
  if (matched < typed.size()) return std::nullopt;
  if (name.starts_with(typed)) return name == typed ? 0 : 1;
  const auto* run = std::search(name.begin(), name.end(), typed.begin(), typed.end(), same);
  if (run == name.begin()) return 2;
  if (run == name.end()) return 5;
  return kLetters.contains(run[-1]) && !kUpperCase.contains(*run) ? 4 : 3;
}

}  // namespace polyasm
