#pragma once

#include <cstdint>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/names/names.h"

namespace polyasm {
class Document;
}

namespace polyasm::dauug36 {

/// The kept registers, together with the others of any one scope, must fit in the machine's 512.
class RegisterBudget {
 public:
  /// Adds `weight` for a symbol that is mentioned in these roles.
  void count(const NameEntry& entry, RoleSet roles, int weight);
  /// Warns on each declaration that is the first not to fit.
  void checkFile(const Document& document, std::vector<Diagnostic>& found) const;

 private:
  uint32_t kept_ = 0;
  /// By scope.
  std::vector<uint32_t> private_;
  /// No scope has more, so that a program that fits is not searched.
  mutable uint32_t mostPrivate_ = 0;
};

}  // namespace polyasm::dauug36
