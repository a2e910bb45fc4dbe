// The control-flow graph of a program in any of the assembly dialects. Its nodes are *blocks*: runs
// of instructions that are entered only at the first and left only at the last.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "analysis/flow/steps.h"

namespace polyasm {

/// What an instruction does to the flow of control.
enum class Control : uint8_t {
  Next,
  /// Defines a label, and goes on.
  Label,
  Jump,
  /// Either jumps or goes on.
  Branch,
  /// Goes on only if the routine at the target returns.
  Call,
  Return,
  Stop,
};

/// A dialect numbers its labels as it likes, with few gaps.
using LabelNumber = uint32_t;
inline constexpr LabelNumber kNoLabel = ~LabelNumber{0};

/// Blocks are numbered in the order of the program, so a block falls into the next number.
using BlockId = uint32_t;
inline constexpr BlockId kNoBlock = ~BlockId{0};

struct Block {
  /// Its instructions, which are counted in the order in which they were added.
  uint32_t first = 0;
  uint32_t end = 0;
  LabelNumber targetLabel = kNoLabel;
  /// Where that label is defined, if it is.
  BlockId target = kNoBlock;
  /// The list of its *sources*, which are the blocks that have it as their target.
  BlockId firstSource = kNoBlock;
  BlockId nextSource = kNoBlock;
  /// That of the last instruction, but never `Label`.
  Control exit = Control::Next;
  bool startsWithLabel = false;
  bool isCalled = false;
  /// Execution may arrive here in a way that the graph does not show.
  bool isEntry = false;
  // See reachability.h.
  bool returns = false;
  bool isReached = false;

  bool hasTarget() const {
    return exit == Control::Jump || exit == Control::Branch || exit == Control::Call;
  }
  bool mayFallThrough() const {
    return exit == Control::Next || exit == Control::Branch || exit == Control::Call;
  }
};

class FlowGraph {
 public:
  /// Takes address space for so many blocks, so that adding them never has to move the others.
  void reserve(size_t blocks) { blocks_.reserve(blocks); }
  /// Adds an instruction, with the label that it defines or leads to. The first definition of a
  /// label is the target, and any other is an entry.
  void add(Control control, LabelNumber label = kNoLabel);
  /// Has the next instruction start a block, and returns the number of that block.
  BlockId cut();
  /// To be taken after the last `add`. It connects the blocks, and adds an empty one that stops.
  Steps link();

  BlockId size() const { return static_cast<BlockId>(blocks_.size()); }
  const Block& operator[](BlockId id) const { return blocks_[id]; }
  Block& operator[](BlockId id) { return blocks_[id]; }
  /// `kNoBlock` if the label is not defined.
  BlockId blockOf(LabelNumber label) const {
    return label < definitions_.size() ? definitions_[label] : kNoBlock;
  }

  template <class Visit>
  void forEachSource(BlockId id, Visit visit) const {
    for (BlockId at = blocks_[id].firstSource; at != kNoBlock; at = blocks_[at].nextSource)
      visit(at);
  }

  /// Visits the sources, and the block above if it may fall into this one.
  template <class Visit>
  void forEachPredecessor(BlockId id, Visit visit) const {
    if (id > 0 && blocks_[id - 1].mayFallThrough()) visit(id - 1);
    forEachSource(id, visit);
  }

 private:
  std::vector<Block> blocks_;
  /// By label.
  std::vector<BlockId> definitions_;
  uint32_t instructions_ = 0;
  bool isCut_ = true;
};

}  // namespace polyasm
