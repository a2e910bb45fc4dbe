#include "analysis/dialects/whitespace/machine/trace_compiler.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "analysis/dialects/whitespace/machine/symbolic_stack.h"

namespace polyasm::whitespace {
namespace {

using Kind = TraceOp::Kind;

/// After so many steps, a trace ends at the next jump or call. Until then a short loop is unrolled.
constexpr size_t kEnoughSteps = 48;
/// An exit may add a step for each call that it returns from.
constexpr size_t kMaxPathSteps = kMaxTraceSteps - kMaxTraceCalls - 2;
/// So far down the stack a `Slot` can reach.
constexpr size_t kMaxReach = 30000;
/// Each adds an exit without adding a step, and the exits must stay within reach.
constexpr size_t kMaxGuards = 32;

Kind kindOnSlots(Op op) {
  switch (op) {
    case Op::Add: return Kind::Add;
    case Op::Sub: return Kind::Sub;
    case Op::Mul: return Kind::Mul;
    case Op::Div: return Kind::Div;
    case Op::Mod: return Kind::Mod;
    case Op::And: return Kind::And;
    default: return Kind::Or;
  }
}

/// The operation for a constant right operand, if there is one.
std::optional<TraceOp> opOnConstant(Op op, int64_t constant) {
  const auto with = [](Kind kind, int64_t word) { return TraceOp{.kind = kind, .constant = word}; };
  const auto bits = static_cast<uint64_t>(constant);
  // Since division is floored, a shift and a mask are right for a negative dividend too.
  const bool isPowerOfTwo = std::has_single_bit(bits);
  switch (op) {
    case Op::Add: return with(Kind::AddConstant, constant);
    case Op::Sub: return with(Kind::SubConstant, constant);
    case Op::Mul: return with(Kind::MulConstant, constant);
    case Op::And: return with(Kind::AndConstant, constant);
    case Op::Div:
      return isPowerOfTwo ? with(Kind::ShiftRight, std::countr_zero(bits))
                          : with(Kind::DivConstant, constant);
    case Op::Mod:
      return isPowerOfTwo ? with(Kind::AndConstant, constant - 1)
                          : with(Kind::ModConstant, constant);
    default: return std::nullopt;
  }
}

class TraceCompiler {
 public:
  TraceCompiler(MachineState& state, std::span<const BranchBias> biases)
      : program_(state.program.instructions),
        traps_(state.traps),
        biases_(biases),
        heap_(state.heap),
        depth_(static_cast<int64_t>(std::min(state.stack.size(), kMaxReach))),
        at_{state.next} {}

  Trace compile() && {
    const Successor successor = compilePath();
    appendExit(path_, successor, at_);
    // So far an exit has been named by its index in `exits_`.
    for (size_t index = 0; index < path_.size(); ++index) {
      const size_t toExits = path_.size() - index - 1;
      path_[index].bail = static_cast<uint16_t>(path_[index].bail + toExits);
      path_[index].branch = static_cast<uint16_t>(path_[index].branch + toExits);
    }
    path_.insert(path_.end(), exits_.begin(), exits_.end());
    return {std::move(path_), static_cast<size_t>(itemsNeeded_)};
  }

 private:
  /// A point on the path, apart from the stack.
  struct Progress {
    CodeAddress next = 0;
    uint8_t steps = 0;
    /// The return addresses of the calls that the trace has followed and not yet returned from.
    std::vector<CodeAddress> returns;

    void stepTo(CodeAddress address) {
      next = address;
      ++steps;
    }
    void stepBackToCaller() {
      stepTo(returns.back());
      returns.pop_back();
    }
  };

  enum class Successor : uint8_t { AnotherTrace, Interpreter };

  /// Returns what is to execute the instruction at which the path ends.
  Successor compilePath() {
    while (at_.steps < kMaxPathSteps && at_.returns.size() < kMaxTraceCalls) {
      if (at_.next == program_.size() || !canCompile(program_[at_.next]) ||
          (traps_.has(at_.next) && !compileGuards()))
        return Successor::Interpreter;
      const LinkedInstruction& instruction = program_[at_.next];
      if (instruction.op == Op::Ret && at_.returns.empty()) break;
      if (!requireItemsFor(instruction)) {
        if (at_.steps == 0) return Successor::Interpreter;
        break;
      }
      const CodeAddress following = at_.next + 1;
      compileInstruction(instruction);
      if (at_.next != following && at_.steps >= kEnoughSteps) break;
    }
    return Successor::AnotherTrace;
  }

  static bool canCompile(const LinkedInstruction& instruction) {
    const auto [op, target, number] = instruction;
    if (target == kUndefinedTarget || !number.isWord()) return false;
    if (op == Op::Copy || op == Op::Slide)
      return static_cast<uint64_t>(number.word()) < uint64_t{kMaxReach};
    if (operationOf(op).category == Category::Extension) return op == Op::And || op == Op::Or;
    return op != Op::End && op != Op::Readi;
  }

  /// Returns false if the stack may be too shallow.
  bool requireItemsFor(const LinkedInstruction& instruction) {
    const Op op = instruction.op;
    const int64_t items = op == Op::Copy || op == Op::Slide
                              ? instruction.number.word() + 1
                              : static_cast<int64_t>(itemsNeededBy(op));
    if (items - stack_.growth() > depth_) return false;
    itemsNeeded_ = std::max(itemsNeeded_, items - stack_.growth());
    return true;
  }

  /// Lets the path pass the trap at the next instruction unless one of its guards holds. Returns
  /// false if the path has to end there instead.
  bool compileGuards() {
    const std::span<const Guard> guards = traps_.guardsAt(at_.next);
    // A `ret` may be left to an exit, which makes no tests.
    return !guards.empty() && program_[at_.next].op != Op::Ret &&
           std::ranges::all_of(guards, [&](const Guard& guard) { return compileGuard(guard); });
  }

  bool compileGuard(const Guard& guard) {
    const LinkedInstruction fetch{guard.inHeap ? Op::Push : Op::Copy, 0,
                                  Value::ofWord(guard.index)};
    if (guards_ == kMaxGuards || !canCompile(fetch) || !requireItemsFor(fetch)) return false;
    if (guard.inHeap) {
      stack_.push(guard.index);
      retrieve();
    } else {
      stack_.push(stack_.fromTop(static_cast<int>(guard.index)));
    }
    if (const std::optional<int64_t> known = constantAt(0)) {
      stack_.drop(1);
      return !guard.condition.holdsFor(*known);
    }
    const Slot tested = slotAt(0);
    stack_.drop(1);
    const uint16_t exit = addExit(Successor::Interpreter, at_);
    path_.push_back({.kind = Kind::Branch,
                     .left = tested,
                     .bail = exit,
                     .branch = exit,
                     .condition = guard.condition});
    ++guards_;
    return true;
  }

  void compileInstruction(const LinkedInstruction& instruction) {
    const auto [op, target, number] = instruction;
    switch (op) {
      case Op::Push: stack_.push(number.word()); break;
      case Op::Dup:
      case Op::Copy: stack_.push(stack_.fromTop(static_cast<int>(number.word()))); break;
      case Op::Swap: swap(); break;
      case Op::Drop: stack_.drop(1); break;
      case Op::Slide: slide(static_cast<int>(number.word())); break;
      case Op::Store: store(); break;
      case Op::Retrieve: retrieve(); break;
      case Op::Printc: transfer(Kind::Printc); break;
      case Op::Printi: transfer(Kind::Printi); break;
      case Op::Readc: transfer(Kind::Readc); break;
      case Op::Call: at_.returns.push_back(at_.next + 1); [[fallthrough]];
      case Op::Jmp: return at_.stepTo(target);
      case Op::Jz:
      case Op::Jn: return branch(conditionOf(op), target);
      case Op::Ret: return at_.stepBackToCaller();
      case kMarker: break;
      default: calculate(op); break;
    }
    at_.stepTo(at_.next + 1);
  }

  std::optional<int64_t> constantAt(int index) const {
    const SymbolicItem item = stack_.fromTop(index);
    const auto* constant = std::get_if<int64_t>(&item);
    return constant == nullptr ? std::nullopt : std::optional(*constant);
  }

  Slot slotAt(int index) { return stack_.putInSlot(index, path_); }

  /// Null unless the item is a constant address whose cell will never move.
  Value* cellAt(int index) {
    const std::optional<int64_t> address = constantAt(index);
    if (!address || !Heap::isDense(Value::ofWord(*address))) return nullptr;
    return &heap_.cellAt(Value::ofWord(*address));
  }

  void swap() {
    const SymbolicItem top = stack_.fromTop(0);
    const SymbolicItem second = stack_.fromTop(1);
    stack_.drop(2);
    stack_.push(top);
    stack_.push(second);
  }

  void slide(int count) {
    const SymbolicItem top = stack_.fromTop(0);
    stack_.drop(count + 1);
    stack_.push(top);
  }

  void calculate(Op op) {
    const std::optional<int64_t> left = constantAt(1);
    const std::optional<int64_t> right = constantAt(0);
    if (Value folded{}; left && right && calculateWords(op, *left, *right, folded)) {
      stack_.drop(2);
      return stack_.push(folded.word());
    }
    const bool commutes = left && (op == Op::Add || op == Op::Mul || op == Op::And);
    const std::optional<int64_t> constant = commutes ? left : right;
    std::optional<TraceOp> traceOp = constant ? opOnConstant(op, *constant) : std::nullopt;
    if (!traceOp) traceOp = {.kind = kindOnSlots(op), .right = slotAt(0)};
    traceOp->left = slotAt(commutes ? 0 : 1);
    traceOp->bail = addExit(Successor::Interpreter, at_);
    stack_.drop(2);
    traceOp->result = stack_.pushResult(traceOp->left);
    path_.push_back(*traceOp);
  }

  void store() {
    TraceOp op{.cell = cellAt(1)};
    const bool direct = op.cell != nullptr;
    if (const std::optional<int64_t> value = constantAt(0)) {
      op.kind = direct ? Kind::SetCell : Kind::StoreConstant;
      op.constant = *value;
    } else {
      op.kind = direct ? Kind::StoreCell : Kind::Store;
      op.right = slotAt(0);
    }
    if (!direct) {
      op.left = slotAt(1);
      op.bail = addExit(Successor::Interpreter, at_);
    }
    stack_.drop(2);
    path_.push_back(op);
  }

  void retrieve() {
    TraceOp op{.kind = Kind::LoadCell, .cell = cellAt(0)};
    if (op.cell == nullptr) op = {.kind = Kind::Load, .left = slotAt(0)};
    stack_.drop(1);
    op.result = stack_.pushResult(std::nullopt);
    path_.push_back(op);
  }

  void transfer(Kind kind) {
    const Slot operand = slotAt(0);
    path_.push_back({.kind = kind, .left = operand, .bail = addExit(Successor::Interpreter, at_)});
    stack_.drop(1);
  }

  void branch(Condition jumps, CodeAddress target) {
    const CodeAddress following = at_.next + 1;
    if (const std::optional<int64_t> tested = constantAt(0)) {
      stack_.drop(1);
      return at_.stepTo(jumps.holdsFor(*tested) ? target : following);
    }
    const Slot tested = slotAt(0);
    const auto comesFrom = [&](Kind kind) {
      return !path_.empty() && path_.back().kind == kind && path_.back().result == tested;
    };
    if (comesFrom(Kind::Sub)) {
      path_.back().kind = Kind::SubBranch;
    } else if (comesFrom(Kind::SubConstant)) {
      path_.back().kind = Kind::SubConstantBranch;
    } else {
      path_.push_back(
          {.kind = Kind::Branch, .left = tested, .bail = addExit(Successor::Interpreter, at_)});
    }
    stack_.drop(1);
    const bool usuallyJumps = biases_[at_.next] > 0;
    Progress otherWay = at_;
    otherWay.stepTo(usuallyJumps ? following : target);
    path_.back().condition = usuallyJumps ? jumps.opposite() : jumps;
    path_.back().branch = addExit(Successor::AnotherTrace, std::move(otherWay));
    at_.stepTo(usuallyJumps ? target : following);
  }

  uint16_t addExit(Successor successor, Progress progress) {
    const auto first = static_cast<uint16_t>(exits_.size());
    appendExit(exits_, successor, std::move(progress));
    return first;
  }

  void appendExit(std::vector<TraceOp>& ops, Successor successor, Progress progress) const {
    const auto isAtReturn = [&] {
      return progress.next < program_.size() && program_[progress.next].op == Op::Ret &&
             !traps_.has(progress.next);
    };
    Kind kind = Kind::Bail;
    if (successor == Successor::AnotherTrace) {
      // A trace of nothing but `ret` would not be worth entering.
      while (isAtReturn() && !progress.returns.empty()) progress.stepBackToCaller();
      kind = isAtReturn() ? Kind::Return : progress.returns.empty() ? Kind::Jump : Kind::Call;
    }
    TraceOp last{kind, progress.steps, stack_.growth()};
    last.target = progress.next;
    if (kind == Kind::Call) {
      last.returnTo = progress.returns.back();
      progress.returns.pop_back();
    }
    stack_.appendMovesHome(ops);
    for (const CodeAddress address : progress.returns)
      ops.push_back({.kind = Kind::PushReturn, .returnTo = address});
    ops.push_back(last);
  }

  const std::vector<LinkedInstruction>& program_;
  const Traps& traps_;
  std::span<const BranchBias> biases_;
  Heap& heap_;
  /// The items that the trace may count on.
  int64_t depth_;
  int64_t itemsNeeded_ = 0;
  size_t guards_ = 0;
  Progress at_;
  SymbolicStack stack_;
  std::vector<TraceOp> path_;
  std::vector<TraceOp> exits_;
};

}  // namespace

Trace compileTrace(MachineState& state, std::span<const BranchBias> biases) {
  return TraceCompiler(state, biases).compile();
}

}  // namespace polyasm::whitespace
