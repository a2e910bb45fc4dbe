#include "analysis/dialects/whitespace/machine/trace_runner.h"

#include <cstddef>
#include <utility>

namespace polyasm::whitespace {
namespace {

/// Holds the parts of the state that change all the time, so that they can stay in registers.
class TraceRunner {
 public:
  /// Both stacks must have room for a trace.
  TraceRunner(MachineState& state, const TraceCache& cache, uint32_t maxSteps)
      : state_(state),
        entries_(cache.entries()),
        bottom_(state.stack.storage().data()),
        slots_(bottom_ + state.stack.size()),
        lastSlots_(state.stack.storage().last(kMaxTraceSteps).data()),
        firstReturn_(state.returns.storage().data()),
        returns_(firstReturn_ + state.returns.size()),
        lastReturns_(state.returns.storage().last(kMaxTraceCalls).data()),
        maxSteps_(maxSteps),
        spareSteps_(maxSteps_ - int64_t{kMaxTraceSteps}) {}

  /// Returns whether it has bailed out.
  bool run() {
    using Kind = TraceOp::Kind;
    next_ = entries_[state_.next].first;
    for (;;) {
      const TraceOp& op = *next_++;
      switch (op.kind) {
        case Kind::Move: slots_[op.result] = slots_[op.left]; break;
        case Kind::Set: slots_[op.result] = Value::ofWord(op.constant); break;
        case Kind::Exchange: std::swap(slots_[op.result], slots_[op.left]); break;

        case Kind::Add: onSlots(Op::Add, op); break;
        case Kind::Sub: onSlots(Op::Sub, op); break;
        case Kind::Mul: onSlots(Op::Mul, op); break;
        case Kind::Div: onSlots(Op::Div, op); break;
        case Kind::Mod: onSlots(Op::Mod, op); break;
        case Kind::And: onSlots(Op::And, op); break;
        case Kind::Or: onSlots(Op::Or, op); break;

        case Kind::AddConstant: onConstant(Op::Add, op); break;
        case Kind::SubConstant: onConstant(Op::Sub, op); break;
        case Kind::MulConstant: onConstant(Op::Mul, op); break;
        case Kind::DivConstant: onConstant(Op::Div, op); break;
        case Kind::ModConstant: onConstant(Op::Mod, op); break;
        case Kind::AndConstant: onConstant(Op::And, op); break;
        case Kind::ShiftRight:
          if (bailUnless(slots_[op.left].isWord(), op))
            slots_[op.result] = Value::ofWord(slots_[op.left].word() >> op.constant);
          break;

        case Kind::Load: slots_[op.result] = state_.heap.load(slots_[op.left]); break;
        case Kind::Store: store(op, slots_[op.right]); break;
        case Kind::StoreConstant: store(op, Value::ofWord(op.constant)); break;
        case Kind::LoadCell: slots_[op.result] = *op.cell; break;
        case Kind::StoreCell: *op.cell = slots_[op.right]; break;
        case Kind::SetCell: *op.cell = Value::ofWord(op.constant); break;

        case Kind::Printc: bailUnless(state_.console.tryPrintCharacter(slots_[op.left]), op); break;
        case Kind::Printi: bailUnless(state_.console.tryPrintNumber(slots_[op.left]), op); break;
        case Kind::Readc: readCharacter(op); break;

        case Kind::Jz: branchIf(slots_[op.left].word() == 0, op); break;
        case Kind::Jn:
          if (slots_[op.left].word() < 0 && bailUnless(slots_[op.left].isWord(), op))
            next_ += op.taken;
          break;
        case Kind::SubJz:
          if (onSlots(Op::Sub, op)) branchIf(slots_[op.result].word() == 0, op);
          break;
        case Kind::SubJn:
          if (onSlots(Op::Sub, op)) branchIf(slots_[op.result].word() < 0, op);
          break;
        case Kind::SubConstantJz:
          if (onConstant(Op::Sub, op)) branchIf(slots_[op.result].word() == 0, op);
          break;
        case Kind::SubConstantJn:
          if (onConstant(Op::Sub, op)) branchIf(slots_[op.result].word() < 0, op);
          break;

        case Kind::PushReturn: *returns_++ = op.returnTo; break;
        case Kind::Jump:
          endExit(op);
          if (!enter(op.target)) return false;
          break;
        case Kind::Call:
          *returns_++ = op.returnTo;
          endExit(op);
          if (!enter(op.target)) return false;
          break;
        case Kind::Return:
          endExit(op);
          if (returns_ == firstReturn_) [[unlikely]] {
            leaveAt(op.target);
            return true;
          }
          --spareSteps_;
          if (!enter(*--returns_)) return false;
          break;
        case Kind::Bail:
          endExit(op);
          leaveAt(op.target);
          return true;
        default: __builtin_unreachable();
      }
    }
  }

 private:
  /// Returns `usual`.
  [[gnu::always_inline]] bool bailUnless(bool usual, const TraceOp& op) {
    if (!usual) [[unlikely]]
      next_ += op.bail;
    return usual;
  }

  /// The hint keeps this a jump. A conditional move would make the next operation wait for the
  /// test.
  [[gnu::always_inline]] void branchIf(bool taken, const TraceOp& op) {
    if (taken) [[unlikely]]
      next_ += op.taken;
  }

  [[gnu::always_inline]] bool onSlots(Op arithmetic, const TraceOp& op) {
    return bailUnless(
        calculateIfWords(arithmetic, slots_[op.left], slots_[op.right], slots_[op.result]), op);
  }

  [[gnu::always_inline]] bool onConstant(Op arithmetic, const TraceOp& op) {
    const Value left = slots_[op.left];
    return bailUnless(
        left.isWord() && calculateWords(arithmetic, left.word(), op.constant, slots_[op.result]),
        op);
  }

  [[gnu::always_inline]] void store(const TraceOp& op, Value value) {
    Value* cell = state_.heap.find(slots_[op.left]);
    if (bailUnless(cell != nullptr, op)) *cell = value;
  }

  [[gnu::always_inline]] void readCharacter(const TraceOp& op) {
    Value* cell = state_.heap.find(slots_[op.left]);
    bailUnless(cell != nullptr && state_.console.tryReadCharacter(*cell), op);
  }

  [[gnu::always_inline]] void endExit(const TraceOp& op) {
    slots_ += op.growth;
    spareSteps_ -= op.steps;
  }

  /// Goes on with the trace at `address`, or leaves there and returns false.
  [[gnu::always_inline]] bool enter(CodeAddress address) {
    const TraceCache::Entry& entry = entries_[address];
    if (depth() < entry.itemsNeeded || slots_ > lastSlots_ || returns_ > lastReturns_ ||
        spareSteps_ < 0) [[unlikely]] {
      leaveAt(address);
      return false;
    }
    next_ = entry.first;
    return true;
  }

  [[gnu::always_inline]] void leaveAt(CodeAddress address) {
    state_.next = address;
    state_.steps += static_cast<uint64_t>(maxSteps_ - int64_t{kMaxTraceSteps} - spareSteps_);
    state_.stack.resize(depth());
    state_.returns.resize(static_cast<size_t>(returns_ - firstReturn_));
  }

  size_t depth() const { return static_cast<size_t>(slots_ - bottom_); }

  MachineState& state_;
  const TraceCache::Entry* entries_;
  const TraceOp* next_ = nullptr;

  // Of each stack: its start, its end when the trace began, and the last end that leaves room for
  // a trace.
  Value* bottom_;
  Value* slots_;
  Value* lastSlots_;
  CodeAddress* firstReturn_;
  CodeAddress* returns_;
  CodeAddress* lastReturns_;

  int64_t maxSteps_;
  /// The steps that are left beyond those of one more trace.
  int64_t spareSteps_;
};

}  // namespace

bool runTraces(MachineState& state, TraceCache& cache, uint32_t maxSteps) {
  const bool canStart = maxSteps >= kMaxTraceSteps && state.stack.makeRoom(kMaxTraceSteps) &&
                        state.returns.makeRoom(kMaxTraceCalls) && cache.prepare(state);
  return !canStart || TraceRunner(state, cache, maxSteps).run();
}

}  // namespace polyasm::whitespace
