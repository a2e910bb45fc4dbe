// What `--dialect` and `--flavour` say.
#pragma once

#include <string_view>

namespace polyasm {

struct Dialect;

/// Either may be empty.
struct ForcedChoice {
  const Dialect* dialect = nullptr;
  std::string_view flavour;
};

}  // namespace polyasm
