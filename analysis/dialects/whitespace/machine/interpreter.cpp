#include "analysis/dialects/whitespace/machine/interpreter.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <random>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/machine/fault.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

Value parseNumberLine(std::string_view line, BigIntegers& integers) {
  static constexpr ByteSet kBlanks(" \t\r\f\v");
  size_t start = kBlanks.skip(line);
  const bool negative = line.substr(start).starts_with('-');
  if (negative || line.substr(start).starts_with('+')) start = kBlanks.skip(line, start + 1);
  const std::string prefix = toLower(line.substr(start, 2));
  const unsigned radix = prefix == "0x" ? 16 : prefix == "0o" ? 8 : 10;
  if (radix != 10) start += prefix.size();
  size_t end = start;
  while (end < line.size() && kHexDigits.contains(line[end]) &&
         alphanumericValue(line[end]) < radix)
    ++end;
  if (end == start || kBlanks.skip(line, end) != line.size()) {
    throw Fault{FaultKind::BadNumberInput,
                fmt::format("the input line {} is not an integer", quote(line))};
  }
  return integers.parse(negative, line.substr(start, end - start), radix);
}

/// Lives for one instruction. Each function checks first, and changes the state last.
class Interpreter {
 public:
  explicit Interpreter(MachineState& state)
      : state_(state), stack_(state.stack), integers_(state.integers), after_(state.next + 1) {}

  void execute(const LinkedInstruction& instruction) {
    const auto [op, target, number] = instruction;
    if (stack_.size() < itemsNeededBy(op)) throwUnderflow(op);
    switch (op) {
      case Op::Push:
        if (!number.isWord()) integers_.requireWithinLimit(number);
        push(number);
        break;
      case Op::Dup: push(top()); break;
      case Op::Copy: copy(number); break;
      case Op::Swap: std::swap(top(), stack_.fromTop(1)); break;
      case Op::Drop: stack_.drop(1); break;
      case Op::Slide: slide(number); break;
      case Op::Add:
      case Op::Sub:
      case Op::Mul:
      case Op::Div:
      case Op::Mod:
      case Op::Or:
      case Op::And: replace(2, calculate(op, stack_.fromTop(1), top())); break;
      case Op::Not: replace(1, calculate(Op::Sub, Value::ofWord(-1), top())); break;
      case Op::Store:
        state_.heap.cellAt(stack_.fromTop(1)) = top();
        stack_.drop(2);
        break;
      case Op::Retrieve: replace(1, state_.heap.load(top())); break;
      case Op::Call: call(target); break;
      case Op::Jmp: jump(target); break;
      case Op::Jz: branch(top().word() == 0, target); break;
      case Op::Jn: branch(integers_.isNegative(top()), target); break;
      case Op::Ret: returnToCaller(); break;
      case Op::End: state_.finished = true; break;
      case Op::Printc: printCharacter(); break;
      case Op::Printi:
        state_.console.print(integers_.decimal(top()));
        stack_.drop(1);
        break;
      case Op::Readc: storeInput(readCharacter()); break;
      case Op::Readi: storeInput(readNumber()); break;
      case Op::Shuffle: shuffle(); break;
      case Op::DumpStack: dumpStack(); break;
      case Op::DumpHeap: dumpHeap(); break;
      case Op::DumpTrace:
        dumpStack();
        dumpHeap();
        break;
      default: break;  // A breakpoint or a marker means something only to a debugger.
    }
    state_.next = after_;
    ++state_.steps;
  }

 private:
  Value& top() const { return stack_.fromTop(0); }

  std::string describeDepth() const {
    return stack_.size() == 0 ? "the stack is empty"
                              : "the stack has only " + countOf(stack_.size(), "item");
  }

  [[noreturn]] void throwUnderflow(Op op) const {
    throw Fault{FaultKind::StackUnderflow,
                fmt::format("{} needs {}, but {}", operationOf(op).name,
                            countOf(itemsNeededBy(op), "item"), describeDepth())};
  }

  void push(Value value) {
    if (!stack_.makeRoom(1)) {
      throw Fault{FaultKind::StackLimit,
                  fmt::format("the stack is past its limit of {} items", stack_.limit())};
    }
    stack_.push(value);
  }

  void replace(size_t count, Value value) {
    stack_.drop(count - 1);
    top() = value;
  }

  /// The number, or `most` if it is greater than that, big or negative.
  static size_t atMost(size_t most, Value number) {
    return static_cast<size_t>(std::min<uint64_t>(number.word(), most));
  }

  void copy(Value index) {
    const size_t depth = atMost(stack_.size(), index);
    if (depth < stack_.size()) return push(stack_.fromTop(depth));
    const bool negative = integers_.isNegative(index);
    throw Fault{
        negative ? FaultKind::NegativeCopy : FaultKind::StackUnderflow,
        fmt::format("copy asks for item {}, counting from 0 at the top, but {}",
                    integers_.describe(index), negative ? "that is negative" : describeDepth())};
  }

  void slide(Value count) {
    if (integers_.isNegative(count)) return;
    replace(atMost(stack_.size() - 1, count) + 1, top());
  }

  Value calculate(Op op, Value left, Value right) {
    Value result = Value::ofWord(0);
    if (calculateIfWords(op, left, right, result)) return result;
    if ((op == Op::Div || op == Op::Mod) && right.word() == 0)
      throw Fault{FaultKind::DivisionByZero, "division by zero"};
    collectIfDue(state_);
    return integers_.calculate(op, left, right);
  }

  void jump(CodeAddress target) {
    if (target == kUndefinedTarget)
      throw Fault{FaultKind::UndefinedLabel, "the label to go to is not defined"};
    after_ = target;
  }

  void branch(bool taken, CodeAddress target) {
    if (taken) jump(target);
    stack_.drop(1);
  }

  void call(CodeAddress target) {
    jump(target);
    if (!state_.returns.makeRoom(1)) {
      throw Fault{FaultKind::CallLimit,
                  fmt::format("calls are nested past the limit of {}", state_.returns.limit())};
    }
    state_.returns.push(state_.next + 1);
  }

  void returnToCaller() {
    if (state_.returns.size() == 0)
      throw Fault{FaultKind::ReturnWithoutCall, "there is no call to return from"};
    after_ = state_.returns.fromTop(0);
    state_.returns.drop(1);
  }

  void printCharacter() {
    const int64_t code = top().word();
    if (code < 0 || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) {
      throw Fault{FaultKind::BadCharacter,
                  integers_.describe(top()) + " is not the code of a character"};
    }
    std::string bytes;
    appendUtf8(bytes, static_cast<char32_t>(code));
    state_.console.print(bytes);
    stack_.drop(1);
  }

  std::optional<Value> readCharacter() {
    const std::optional<char32_t> code = state_.console.readCharacter();
    return code ? std::optional(Value::ofWord(*code)) : std::nullopt;
  }

  std::optional<Value> readNumber() {
    // Every digit adds at least three bits, so this leaves ample room for blanks.
    const size_t maxBytes = state_.options.limits.integerBits;
    const std::optional<std::string> line = state_.console.readLine(maxBytes + 1);
    if (!line) return std::nullopt;
    if (line->size() > maxBytes) {
      throw Fault{FaultKind::IntegerLimit,
                  fmt::format("the input line is past the limit of {} bytes", maxBytes)};
    }
    collectIfDue(state_);
    return parseNumberLine(*line, integers_);
  }

  /// `value` is nothing at the end of input.
  void storeInput(std::optional<Value> value) {
    if (!value) {
      switch (state_.options.endOfInput) {
        case EndOfInput::Stop: throw StreamEnded{Stop::InputEnded};
        case EndOfInput::KeepCell: break;
        case EndOfInput::StoreZero: value = Value::ofWord(0); break;
        case EndOfInput::StoreMinusOne: value = Value::ofWord(-1); break;
      }
    }
    if (value) state_.heap.cellAt(top()) = *value;
    stack_.drop(1);
  }

  /// The order depends only on the count of shuffles, so it is the same in every run, and under a
  /// debugger. `std::shuffle` would differ between standard libraries.
  void shuffle() {
    std::mt19937_64 random(state_.shuffles++);
    const std::span<Value> items = stack_.items();
    for (size_t count = items.size(); count > 1; --count)
      std::swap(items[count - 1], items[static_cast<size_t>(random() % count)]);
  }

  void dumpStack() {
    Console& console = state_.console;
    std::string_view separator;
    console.print("[");
    for (const Value item : stack_.items())
      console.print(fmt::format("{}{}", std::exchange(separator, ", "), integers_.decimal(item)));
    console.print("]\n");
  }

  void dumpHeap() {
    Console& console = state_.console;
    std::string_view separator;
    console.print("{");
    state_.heap.forEachCell([&](Value address, Value value) {
      console.print(fmt::format("{}{}: {}", std::exchange(separator, ", "),
                                integers_.decimal(address), integers_.decimal(value)));
    });
    console.print("}\n");
  }

  MachineState& state_;
  BoundedStack<Value>& stack_;
  BigIntegers& integers_;
  /// Where the program goes on.
  CodeAddress after_;
};

}  // namespace

void collectIfDue(MachineState& state) {
  BigIntegers& integers = state.integers;
  if (!integers.wantsCollection()) return;
  // Steps on big integers are slow, so the next flush by the count of steps may be far off.
  state.console.flush();
  for (const LinkedInstruction& each : state.program.instructions) integers.mark(each.number);
  for (const Value item : state.stack.items()) integers.mark(item);
  state.heap.mark();
  integers.sweep();
}

void interpretNext(MachineState& state) {
  const LinkedProgram& program = state.program;
  if (state.next < program.instructions.size())
    return Interpreter(state).execute(program.instructions[state.next]);
  if (program.hasUndecodableTail)
    throw Fault{FaultKind::UndecodableTail, "what follows is not an instruction"};
  state.finished = true;
}

}  // namespace polyasm::whitespace
