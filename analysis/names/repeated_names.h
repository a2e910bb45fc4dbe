// Keeps track of the names that several of a file's includes define.
#pragma once

#include <optional>
#include <set>
#include <string_view>

#include "analysis/names/include_context.h"

namespace polyasm {

/// The included files are compared when the names are first asked for. After that, only the names
/// that have changed are looked at again.
class RepeatedNames {
 public:
  /// To be called when the context is replaced.
  void forget();
  void noteChange(NameSpace space, std::string_view name);

  /// The names that two or more of the unconditionally included files define.
  const std::set<SharedName>& among(const IncludeContext& context);

 private:
  std::optional<std::set<SharedName>> repeated_;
  std::set<SharedName> changed_;
};

}  // namespace polyasm
