// The diagnostics of a Dauug|36 file, while they are traced back to slips.
#pragma once

#include <vector>

#include "analysis/dialects/common/names/findings.h"
#include "analysis/dialects/dauug36/names/name_model.h"

namespace polyasm::dauug36 {

class Findings : public polyasm::Findings {
 public:
  Findings(const Document& in, std::vector<Diagnostic>& found);

  /// The scope that is open at the end of a line.
  ScopeId scopeAt(uint32_t line) const;
};

}  // namespace polyasm::dauug36
