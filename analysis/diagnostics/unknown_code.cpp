#include "analysis/diagnostics/unknown_code.h"

#include <fmt/core.h>

#include "analysis/diagnostics/codes.h"
#include "analysis/diagnostics/wording.h"

namespace polyasm {

std::string describeUnknownCode(std::string_view name) {
  const auto near = nearest(name, codeNames());
  return fmt::format("{} is not the code of a diagnostic{}", quote(name),
                     near ? didYouMean(near) : "; \"polyasm explain\" lists them");
}

}  // namespace polyasm
