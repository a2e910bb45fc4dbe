#include "analysis/dialects/whitespace/machine/trace_runner.h"

#include <cstddef>
#include <iterator>
#include <utility>

namespace polyasm::whitespace {
namespace {

/// The parts of the state that change all the time. Every function is inlined, so that they can
/// stay in registers.
class Registers {
 public:
  /// Both stacks must have room for a trace.
  [[gnu::always_inline]] Registers(MachineState& state, const TraceCache& cache, uint32_t maxSteps)
      : op(cache.entries()[state.next].first),
        state_(state),
        entries_(cache.entries()),
        bottom_(state.stack.storage().data()),
        slots_(bottom_ + state.stack.size()),
        lastSlots_(state.stack.storage().last(kMaxTraceSteps).data()),
        firstReturn_(state.returns.storage().data()),
        returns_(firstReturn_ + state.returns.size()),
        lastReturns_(state.returns.storage().last(kMaxTraceCalls).data()),
        spareSteps_(int64_t{maxSteps} - int64_t{kMaxTraceSteps}),
        stepsWhenNoneSpare_(state.steps + spareSteps_) {}

  [[gnu::always_inline]] Value& result() const { return slots_[op->result]; }
  [[gnu::always_inline]] Value& left() const { return slots_[op->left]; }
  [[gnu::always_inline]] Value right() const { return slots_[op->right]; }
  [[gnu::always_inline]] Value constant() const { return Value::ofWord(op->constant); }

  /// Returns `usual`.
  [[gnu::always_inline]] bool bailUnless(bool usual) {
    if (!usual) [[unlikely]]
      op += op->bail;
    return usual;
  }

  [[gnu::always_inline]] bool onSlots(Op arithmetic) {
    return bailUnless(calculateIfWords(arithmetic, left(), right(), result()));
  }

  [[gnu::always_inline]] bool onConstant(Op arithmetic) {
    return bailUnless(left().isWord()) &&
           bailUnless(calculateWords(arithmetic, left().word(), op->constant, result()));
  }

  [[gnu::always_inline]] void store(Value value) {
    Value* cell = state_.heap.find(left());
    if (bailUnless(cell != nullptr)) *cell = value;
  }

  [[gnu::always_inline]] void readCharacter() {
    Value* cell = state_.heap.find(left());
    bailUnless(cell != nullptr && state_.console.tryReadCharacter(*cell));
  }

  /// The hint keeps this a jump. A conditional move would make all that follows wait for the test.
  [[gnu::always_inline]] void branchOn(Value tested) {
    if (op->condition.holdsFor(tested.word())) [[unlikely]]
      op += op->branch;
  }

  [[gnu::always_inline]] void pushReturn() { *returns_++ = op->returnTo; }
  [[gnu::always_inline]] bool canReturn() const { return returns_ != firstReturn_; }
  [[gnu::always_inline]] CodeAddress stepBackToCaller() {
    --spareSteps_;
    return *--returns_;
  }

  [[gnu::always_inline]] void endExit() {
    slots_ += op->growth;
    spareSteps_ -= op->steps;
  }

  /// Goes on with the trace at `address`, or leaves there and returns false.
  [[gnu::always_inline]] bool enter(CodeAddress address) {
    const TraceCache::Entry& entry = entries_[address];
    if (spareSteps_ < 0 || depth() < entry.itemsNeeded || slots_ > lastSlots_ ||
        returns_ > lastReturns_) [[unlikely]] {
      leaveAt(address);
      return false;
    }
    op = entry.first;
    return true;
  }

  [[gnu::always_inline]] void leaveAt(CodeAddress address) {
    state_.next = address;
    state_.steps = stepsWhenNoneSpare_ - spareSteps_;
    state_.stack.resize(depth());
    state_.returns.resize(static_cast<size_t>(returns_ - firstReturn_));
  }

  /// The operation that is being executed.
  const TraceOp* op;

 private:
  [[gnu::always_inline]] size_t depth() const { return static_cast<size_t>(slots_ - bottom_); }

  MachineState& state_;
  const TraceCache::Entry* entries_;

  // Of each stack: its start, its end when the trace began, and the last end that leaves room for
  // a trace.
  Value* bottom_;
  Value* slots_;
  Value* lastSlots_;
  CodeAddress* firstReturn_;
  CodeAddress* returns_;
  CodeAddress* lastReturns_;

  /// The steps that are left beyond those of one more trace.
  int64_t spareSteps_;
  uint64_t stepsWhenNoneSpare_;
};

// This is a `switch`, written with the computed `goto` that GCC and Clang have on every target.
// Each operation then jumps straight to the next, where a `switch` takes two or three jumps.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpedantic"

/// Returns whether it has bailed out. It is aligned because its speed would otherwise vary by a
/// tenth with the size of the code before it.
[[gnu::aligned(64)]] bool dispatchOps(MachineState& state, const TraceCache& cache,
                                      uint32_t maxSteps) {
  // clang-format off
  static const void* const kCases[] = {
      &&Move, &&Set, &&Exchange,
      &&Add, &&Sub, &&Mul, &&Div, &&Mod, &&And, &&Or,
      &&AddConstant, &&SubConstant, &&MulConstant, &&DivConstant, &&ModConstant, &&AndConstant,
      &&ShiftRight,
      &&Load, &&Store, &&StoreConstant, &&LoadCell, &&StoreCell, &&SetCell,
      &&Printc, &&Printi, &&Readc,
      &&Branch, &&SubBranch, &&SubConstantBranch,
      &&PushReturn, &&Jump, &&Call, &&Return, &&Bail};
  static_assert(std::size(kCases) == static_cast<size_t>(TraceOp::Kind::Bail) + 1);

  for (Registers r(state, cache, maxSteps);; ++r.op) {
    Dispatch: goto* kCases[static_cast<size_t>(r.op->kind)];

    Move:     r.result() = r.left(); continue;
    Set:      r.result() = r.constant(); continue;
    Exchange: std::swap(r.result(), r.left()); continue;

    Add: r.onSlots(Op::Add); continue;
    Sub: r.onSlots(Op::Sub); continue;
    Mul: r.onSlots(Op::Mul); continue;
    Div: r.onSlots(Op::Div); continue;
    Mod: r.onSlots(Op::Mod); continue;
    And: r.onSlots(Op::And); continue;
    Or:  r.onSlots(Op::Or); continue;

    AddConstant: r.onConstant(Op::Add); continue;
    SubConstant: r.onConstant(Op::Sub); continue;
    MulConstant: r.onConstant(Op::Mul); continue;
    DivConstant: r.onConstant(Op::Div); continue;
    ModConstant: r.onConstant(Op::Mod); continue;
    AndConstant: r.onConstant(Op::And); continue;
    ShiftRight:
      if (r.bailUnless(r.left().isWord()))
        r.result() = Value::ofWord(r.left().word() >> r.op->constant);
      continue;

    Load:          r.result() = state.heap.load(r.left()); continue;
    Store:         r.store(r.right()); continue;
    StoreConstant: r.store(r.constant()); continue;
    LoadCell:      r.result() = *r.op->cell; continue;
    StoreCell:     *r.op->cell = r.right(); continue;
    SetCell:       *r.op->cell = r.constant(); continue;

    Printc: r.bailUnless(state.console.tryPrintCharacter(r.left())); continue;
    Printi: r.bailUnless(state.console.tryPrintNumber(r.left())); continue;
    Readc:  r.readCharacter(); continue;

    Branch:            if (r.bailUnless(r.left().isWord())) r.branchOn(r.left()); continue;
    SubBranch:         if (r.onSlots(Op::Sub)) r.branchOn(r.result()); continue;
    SubConstantBranch: if (r.onConstant(Op::Sub)) r.branchOn(r.result()); continue;

    PushReturn: r.pushReturn(); continue;
    Jump:
      r.endExit();
      if (r.enter(r.op->target)) goto Dispatch;
      return false;
    Call:
      r.pushReturn();
      r.endExit();
      if (r.enter(r.op->target)) goto Dispatch;
      return false;
    Return:
      if (!r.canReturn()) [[unlikely]] goto Bail;
      r.endExit();
      if (r.enter(r.stepBackToCaller())) goto Dispatch;
      return false;
    Bail:
      r.endExit();
      r.leaveAt(r.op->target);
      return true;
  }
  // clang-format on
}

#pragma GCC diagnostic pop

}  // namespace

bool runTraces(MachineState& state, TraceCache& cache, uint32_t maxSteps) {
  const bool canStart = maxSteps >= kMaxTraceSteps && state.stack.makeRoom(kMaxTraceSteps) &&
                        state.returns.makeRoom(kMaxTraceCalls) && cache.prepare(state);
  return !canStart || dispatchOps(state, cache, maxSteps);
}

}  // namespace polyasm::whitespace
