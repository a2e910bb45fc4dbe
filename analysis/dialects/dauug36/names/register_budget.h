// Counts a program's registers. The kept ones, together with the private ones of any one scope,
// must fit in the machine's 512.
#pragma once

#include <cstdint>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/document.h"

namespace polyasm::dauug36 {

class RegisterBudget {
 public:
  /// Counts a name that occurs in these roles. `weight` is 1 to add it, and -1 to take it away.
  void count(const NameEntry& entry, RoleSet roles, int weight);
  /// Warns on the first declaration that does not fit, in each scope that has one.
  void checkFile(const Document& document, std::vector<Diagnostic>& found) const;

 private:
  uint32_t kept_ = 0;
  /// Indexed by the number of the scope.
  std::vector<uint32_t> private_;
  /// An upper bound on `private_`, so that a program that fits need not be searched.
  mutable uint32_t mostPrivate_ = 0;
};

}  // namespace polyasm::dauug36
