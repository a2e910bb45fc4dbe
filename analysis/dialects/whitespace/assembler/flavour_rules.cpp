#include "analysis/dialects/whitespace/assembler/flavour_rules.h"

#include <array>
#include <string_view>
#include <utility>

namespace polyasm::whitespace {
namespace {

/// A flavour that is not listed has the defaults.
constexpr auto kRules = std::to_array<std::pair<std::string_view, FlavourRules>>({
    {"burghard",
     {.readsIncludesLast = true, .includesIgnoreConditionals = true, .lowersStrings = true}},
    {"lime", {.saturates = true}},
    {"littlebughunter", {.storesValueFirst = true}},
    {"palaiologos", {.storesLoneOperand = true}},
    {"respace", {.includesInPlace = true, .includesEveryTime = true}},
    {"voliva",
     {.includesInPlace = true,
      .addsEnd = true,
      .dropsIdentities = true,
      .testsSignByArithmetic = true}},
    {"wconrad", {.dropsCommentedLines = true}},
    {"wsf", {.readsIncludesLast = true, .keepsIncludeOrder = true, .demandsClosing = true}},
});

}  // namespace

const FlavourRules& rulesOf(const Flavour& flavour) {
  static const auto kByIndex = [] {
    std::array<FlavourRules, kFlavours> all;
    for (const auto& [id, rules] : kRules) all[flavourNamed(id).index()] = rules;
    return all;
  }();
  return kByIndex[flavour.index()];
}

}  // namespace polyasm::whitespace
