// A Dauug|36 program as a control-flow graph, with the registers that each block reads and writes.
#pragma once

#include <span>
#include <vector>

#include "analysis/document.h"
#include "analysis/flow/flow_graph.h"

namespace polyasm::dauug36 {

/// The machine has no more registers than this.
inline constexpr size_t kTrackedRegisters = 512;

/// A use of a register that is not kept, and that its own scope writes somewhere.
struct RegisterAccess {
  const Occurrence* occurrence = nullptr;
  /// Tells the registers of one scope apart, and is less than `kTrackedRegisters`.
  uint16_t number = 0;
  bool writes = false;
};

struct ProgramGraph {
  struct BlockDetails {
    /// The first block of its scope.
    BlockId scope = 0;
    uint32_t firstAccess = 0;
    /// Execution may arrive here with any registers written: from a label that is used as a value
    /// on, after a statement that may do anything, or anywhere in a scope that has an error.
    bool isOpen = false;
  };

  /// Headers count as labels. They and the open blocks are its entries.
  FlowGraph graph;
  /// By instruction.
  std::vector<Range> ranges;
  /// By block.
  std::vector<BlockDetails> details;
  std::vector<RegisterAccess> accesses;

  /// In the order in which they happen.
  std::span<const RegisterAccess> accessesOf(BlockId id) const {
    const size_t end = id + 1 < details.size() ? details[id + 1].firstAccess : accesses.size();
    return std::span(accesses).first(end).subspan(details[id].firstAccess);
  }
};

Steps readProgram(const Document& document, ProgramGraph& program);

}  // namespace polyasm::dauug36
