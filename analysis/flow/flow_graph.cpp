#include "analysis/flow/flow_graph.h"

namespace polyasm {

void FlowGraph::add(Control control, LabelNumber label) {
  if (isCut_ || control == Control::Label) blocks_.push_back({.first = instructions_});
  Block& block = blocks_.back();
  block.end = ++instructions_;
  isCut_ = control != Control::Next && control != Control::Label;
  if (isCut_) {
    block.exit = control;
    block.targetLabel = label;
  } else if (control == Control::Label) {
    block.startsWithLabel = true;
    if (label >= definitions_.size()) definitions_.resize(label + 1, kNoBlock);
    block.isEntry = definitions_[label] != kNoBlock;
    if (!block.isEntry) definitions_[label] = size() - 1;
  }
}

BlockId FlowGraph::cut() {
  isCut_ = true;
  return size();
}

Steps FlowGraph::link() {
  blocks_.push_back({.first = instructions_, .end = instructions_, .exit = Control::Stop});
  for (BlockId id = 0; id < size(); ++id) {
    Block& block = blocks_[id];
    block.target = blockOf(block.targetLabel);
    if (block.target != kNoBlock) {
      Block& target = blocks_[block.target];
      block.nextSource = std::exchange(target.firstSource, id);
      target.isCalled |= block.exit == Control::Call;
    }
    co_yield kItemDone;
  }
}

}  // namespace polyasm
