#include "analysis/dialects/common/syntax/nesting.h"

#include <fmt/core.h>

#include <algorithm>

namespace polyasm {

bool BracketBalance::update() {
  const auto before = signs_;
  std::ranges::transform(surplus_, signs_.begin(),
                         [](int surplus) { return std::clamp(surplus, -1, 1); });
  return signs_ != before;
}

Diagnostic tooDeep(Range opener) {
  return {
      opener, Severity::Error, Code::NestingTooDeep,
      fmt::format("this is nested more than {} deep, and is not read any further", kMaxNesting)};
}

}  // namespace polyasm
