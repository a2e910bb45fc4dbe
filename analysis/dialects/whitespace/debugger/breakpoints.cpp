#include "analysis/dialects/whitespace/debugger/breakpoints.h"

#include <algorithm>
#include <string>

namespace polyasm::whitespace::debug {
namespace {

bool writesToHeap(Op op) { return op == Op::Store || op == Op::Readc || op == Op::Readi; }

/// Where on the stack an instruction that writes has its address.
size_t addressItemOf(Op op) { return itemsNeededBy(op) - 1; }

/// Holds before the instruction if it writes to the address.
Comparison writesTo(Op op, const Numeral& address) {
  return {{Numeral(std::to_string(addressItemOf(op))), {Area::Stack}}, Relation::Equal, {address}};
}

Op nextOp(const MachineState& state) {
  const std::vector<LinkedInstruction>& instructions = state.program.instructions;
  return state.next < instructions.size() ? instructions[state.next].op : Op::End;
}

}  // namespace

void Breakpoints::replace(std::vector<Breakpoint> breakpoints, Moment first) {
  std::map<BreakpointId, Entry> known;
  for (Entry& entry : entries_) known[entry.breakpoint.id] = std::move(entry);
  entries_.clear();
  sites_.clear();
  watches_.clear();
  for (Breakpoint& breakpoint : breakpoints) {
    for (const CodeAddress address : breakpoint.addresses)
      sites_.emplace_back(address, entries_.size());
    if (breakpoint.watched) watches_.push_back(entries_.size());
    const auto old = known.find(breakpoint.id);
    entries_.push_back(old == known.end() ? Entry{std::move(breakpoint), first}
                                          : std::move(old->second));
  }
  std::sort(sites_.begin(), sites_.end());
}

Traps Breakpoints::trapsIn(const LinkedProgram& program) const {
  Traps traps(program);
  const auto add = [&](CodeAddress address, const std::optional<Guard>& guard) {
    return guard ? traps.add(address, *guard) : traps.add(address);
  };
  for (CodeAddress address = 0; address < program.instructions.size(); ++address) {
    const Op op = program.instructions[address].op;
    if (op == Op::Breakpoint) traps.add(address);
    if (!writesToHeap(op)) continue;
    for (const size_t index : watches_)
      add(address, writesTo(op, *entries_[index].breakpoint.watched).asGuard());
  }
  for (const auto& [address, index] : sites_) {
    const std::optional<Comparison>& condition = entries_[index].breakpoint.condition;
    add(address, condition ? condition->asGuard() : std::nullopt);
  }
  return traps;
}

const Numeral* Breakpoints::watchedWrite(const MachineState& state) const {
  const Op op = nextOp(state);
  if (watches_.empty() || !writesToHeap(op) || state.stack.size() < itemsNeededBy(op))
    return nullptr;
  const Value address = state.stack.fromTop(addressItemOf(op));
  for (const size_t index : watches_) {
    const Numeral& watched = *entries_[index].breakpoint.watched;
    if (watched.equals(address, state)) return &watched;
  }
  return nullptr;
}

Hits Breakpoints::arrive(MachineState& state, const Numeral* written) {
  return findHits(state, written, true);
}

Hits Breakpoints::findHits(MachineState& state, const Numeral* written, bool counting) {
  const auto stops = [&](Entry& entry) {
    const Breakpoint& breakpoint = entry.breakpoint;
    if (breakpoint.condition && !breakpoint.condition->holds(state)) return false;
    if (!breakpoint.hitCondition) return true;
    if (state.steps < entry.firstCounted) return false;
    if (counting) ++entry.count;
    return breakpoint.hitCondition->holdsFor(entry.count);
  };
  Hits hits{.isDbg = nextOp(state) == Op::Breakpoint};
  for (auto site = std::lower_bound(sites_.begin(), sites_.end(), std::pair(state.next, size_t{0}));
       site != sites_.end() && site->first == state.next; ++site) {
    Entry& entry = entries_[site->second];
    if (stops(entry)) hits.breakpoints.push_back(entry.breakpoint.id);
  }
  if (written == nullptr) return hits;
  for (const size_t index : watches_) {
    Entry& entry = entries_[index];
    if (entry.breakpoint.watched->decimal() == written->decimal() && stops(entry))
      hits.watches.push_back(entry.breakpoint.id);
  }
  return hits;
}

HitCounts Breakpoints::counts() const {
  HitCounts all;
  for (const Entry& entry : entries_) {
    if (entry.count > 0) all[entry.breakpoint.id] = entry.count;
  }
  return all;
}

void Breakpoints::restore(const HitCounts& counts) {
  for (Entry& entry : entries_) {
    const auto found = counts.find(entry.breakpoint.id);
    entry.count = found == counts.end() ? 0 : found->second;
  }
}

void Breakpoints::countAtLatestFrom(Moment first) {
  for (Entry& entry : entries_) entry.firstCounted = std::min(entry.firstCounted, first);
}

}  // namespace polyasm::whitespace::debug
