// What one pass of flow analysis finds in a document. A dialect runs it in `Dialect::analyseFlow`.
#pragma once

#include <array>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/flow/stack_notes.h"

namespace polyasm {

inline constexpr std::array kFlowCodes = {Code::ReadBeforeWrite, Code::ReturnWithoutCall,
                                          Code::StackUnderflow, Code::UnreachableCode};

/// A pass seeks no more than this, which is more than are ever shown.
inline constexpr size_t kMaxFlowFindings = 3000;

struct FlowResults {
  /// If not, the pass may leave out the notes, and all that only they need.
  bool wantsNotes = true;

  /// In any order, and with their usual severities.
  std::vector<Diagnostic> findings;
  StackNotes notes;
};

}  // namespace polyasm
