#include "analysis/dialects/registry.h"

#include <algorithm>

#include "analysis/dialects/dauug36/dialect.h"
#include "analysis/dialects/monogram/dialect.h"
#include "analysis/dialects/nuvm/dialect.h"
#include "analysis/dialects/sexp/dialect.h"
#include "analysis/dialects/whitespace/dialect.h"

namespace polyasm {

std::span<const Dialect> dialects() {
  static const std::vector<Dialect> kAll = {
      dauug36::dialect(),    nuvm::dialect(),     sexp::dialect(),
      whitespace::dialect(), monogram::dialect(),
  };
  return kAll;
}

std::vector<std::string_view> dialectIds() {
  std::vector<std::string_view> ids;
  for (const Dialect& each : dialects()) ids.push_back(each.id);
  return ids;
}

const Dialect* findDialect(std::string_view id) {
  const auto found = std::ranges::find(dialects(), id, &Dialect::id);
  return found == dialects().end() ? nullptr : &*found;
}

}  // namespace polyasm
