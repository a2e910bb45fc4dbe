#include "analysis/dialects/dauug36/flow/early_reads.h"

#include <fmt/core.h>

#include <bitset>

#include "analysis/diagnostics/wording.h"
#include "analysis/flow/dataflow.h"
#include "analysis/flow/flow_results.h"

namespace polyasm::dauug36 {
namespace {

using RegisterSet = std::bitset<kTrackedRegisters>;

/// The registers of its scope that some path has written when a block starts.
struct Written {
  bool isReached = false;
  RegisterSet registers;

  bool join(const Written& other, bool widen) {
    if (std::exchange(isReached, true) && (other.registers & ~registers).none()) return false;
    registers |= other.registers;
    if (widen) registers.set();
    return true;
  }
};

Steps findWritten(const ProgramGraph& program, Dataflow<Written>& written) {
  const FlowGraph& graph = program.graph;
  const Written nothing{true};
  const Written everything{true, RegisterSet().set()};
  co_yield written.prepare(graph);
  for (BlockId id = 0; id < graph.size(); ++id) {
    if (graph[id].isEntry) written.reach(id, program.details[id].isOpen ? everything : nothing);
    co_yield kItemDone;
  }
  while (const auto id = written.next()) {
    Written after = written[*id];
    for (const RegisterAccess& access : program.accessesOf(*id)) {
      if (access.writes) after.registers.set(access.number);
      co_yield kItemDone;
    }
    const auto reach = [&](BlockId successor) {
      const BlockId scope = program.details[successor].scope;
      // Another scope starts with nothing written, but nothing is known of a jump into its middle.
      if (scope == program.details[*id].scope) return written.reach(successor, after);
      if (scope != successor) written.reach(successor, everything);
    };
    if (graph[*id].target != kNoBlock) reach(graph[*id].target);
    if (graph[*id].mayFallThrough()) reach(*id + 1);
    co_yield kItemDone;
  }
}

Diagnostic earlyRead(const Document& document, const Occurrence& read) {
  const NameIndex& names = document.names();
  return {document.rangeOf(read),
          Severity::Warning,
          Code::ReadBeforeWrite,
          fmt::format("{} is read before anything has written it; assign it first, or keep it if "
                      "it must hold its value between calls",
                      quote(names[read.name].text())),
          {{document.rangeOf(*names.definitionOf(read.name)), "declared here, with no value"}}};
}

}  // namespace

Steps reportEarlyReads(const Document& document, const ProgramGraph& program,
                       std::vector<Diagnostic>& found) {
  Dataflow<Written> written(FlowDirection::Forward);
  co_yield findWritten(program, written);
  RegisterSet reported;
  for (BlockId id = 0; id < program.graph.size(); ++id) {
    co_yield kItemDone;
    if (program.details[id].scope == id) reported.reset();
    if (!written[id].isReached) continue;
    RegisterSet known = written[id].registers | reported;
    for (const RegisterAccess& access : program.accessesOf(id)) {
      if (!access.writes && !known[access.number]) {
        if (found.size() == kMaxFlowFindings) co_return;
        found.push_back(earlyRead(document, *access.occurrence));
        reported.set(access.number);
      }
      known.set(access.number);
      co_yield kItemDone;
    }
  }
}

}  // namespace polyasm::dauug36
