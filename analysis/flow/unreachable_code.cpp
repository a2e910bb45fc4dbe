#include "analysis/flow/unreachable_code.h"

#include <algorithm>

#include "analysis/flow/flow_results.h"
#include "analysis/flow/statement_text.h"

namespace polyasm {
namespace {

/// Unreachable statements with nothing but comments between them.
struct Run {
  Range range;
  /// Its instructions.
  uint32_t first = 0;
  uint32_t end = 0;
  /// The span of the instructions that use its labels.
  uint32_t firstUser = ~0U;
  uint32_t lastUser = 0;
  /// The stretches between the statements that define labels.
  std::vector<Range> stretches;
  bool endsWithLabel = true;
  bool hasCode = false;
};

class RunFinder {
 public:
  RunFinder(const Document& document, const FlowGraph& graph, const InstructionLayout& layout,
            std::vector<Diagnostic>& found)
      : graph_(graph), layout_(layout), text_(document, layout.separator), found_(found) {}

  /// Reports the runs in a span of unreachable blocks.
  Steps search(BlockId firstBlock, BlockId endBlock) {
    block_ = firstBlock;
    const uint32_t first = graph_[firstBlock].first;
    const uint32_t end = graph_[endBlock].first;
    // Only a part of the first statement, or of the last, may be unreachable.
    const std::optional<Range> above = first > 0 ? statementOf(first - 1) : std::nullopt;
    std::optional<Range> statement = statementOf(first);
    for (uint32_t at = first; at < end && found_.size() < kMaxFlowFindings;) {
      const uint32_t start = at;
      std::optional<Range> next = statementOf(++at);
      while (statement && next == statement && at < end) next = statementOf(++at);
      if (statement && statement != above && statement != next) {
        add(*statement, next, start, at);
      } else {
        endRun();
      }
      statement = next;
      co_yield kItemDone;
    }
    endRun();
  }

 private:
  std::optional<Range> statementOf(uint32_t instruction) const {
    return instruction < graph_[graph_.size() - 1].end ? layout_.statementOf(instruction)
                                                       : std::nullopt;
  }

  void add(Range statement, const std::optional<Range>& next, uint32_t first, uint32_t end) {
    const auto adjoins = [&] { return next && text_.codeAfter(statement.end) == next->start; };
    bool goesOn = adjoins();
    if (!goesOn) {
      statement = text_.whole(statement);
      goesOn = adjoins();
    }
    if (!run_) run_ = Run{.range = statement, .first = first};
    run_->range.end = statement.end;
    run_->end = end;
    const uint32_t labels = noteLabels(first, end);
    run_->hasCode |= labels < end - first;
    if (labels == 0 && run_->endsWithLabel) run_->stretches.push_back(statement);
    if (labels == 0) run_->stretches.back().end = statement.end;
    run_->endsWithLabel = labels > 0;
    if (!goesOn) endRun();
  }

  /// Notes who uses the labels among these instructions, and counts those labels.
  uint32_t noteLabels(uint32_t first, uint32_t end) {
    uint32_t labels = 0;
    for (; graph_[block_].first < end; ++block_) {
      if (graph_[block_].first < first || !graph_[block_].startsWithLabel) continue;
      ++labels;
      graph_.forEachSource(block_, [&](BlockId source) {
        run_->firstUser = std::min(run_->firstUser, graph_[source].end - 1);
        run_->lastUser = std::max(run_->lastUser, graph_[source].end - 1);
      });
    }
    return labels;
  }

  /// The labels stay if any code outside the run depends on one of them.
  Fix removal(const Run& run) const {
    const bool keepsLabels = run.firstUser < run.first || run.lastUser >= run.end ||
                             (statementOf(run.end) && layout_.isLocalLabel(run.end));
    Fix fix{"Remove the unreachable code"};
    for (const Range range : keepsLabels ? std::span(run.stretches) : std::span(&run.range, 1))
      fix.edits.push_back({text_.removalOf(range), ""});
    return fix;
  }

  void endRun() {
    if (run_ && run_->hasCode) {
      found_.push_back(
          {run_->range, Severity::Hint, Code::UnreachableCode, "no path leads to this code"});
      Fix fix = layout_.allowsRemoval ? removal(*run_) : Fix();
      if (!fix.edits.empty()) found_.back().fixes.push_back(std::move(fix));
    }
    run_.reset();
  }

  const FlowGraph& graph_;
  const InstructionLayout& layout_;
  StatementText text_;
  std::vector<Diagnostic>& found_;
  /// The first block that starts after the statements seen so far.
  BlockId block_ = 0;
  std::optional<Run> run_;
};

}  // namespace

Steps reportUnreachableCode(const Document& document, const FlowGraph& graph,
                            const InstructionLayout& layout, std::vector<Diagnostic>& found) {
  RunFinder finder(document, graph, layout, found);
  BlockId first = 0;
  for (BlockId id = 0; id < graph.size(); ++id) {
    if (graph[id].isReached || id + 1 == graph.size()) {
      if (first < id) co_yield finder.search(first, id);
      first = id + 1;
    }
    co_yield kItemDone;
  }
}

}  // namespace polyasm
