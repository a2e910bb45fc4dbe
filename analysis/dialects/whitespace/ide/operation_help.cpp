#include "analysis/dialects/whitespace/ide/operation_help.h"

namespace polyasm::whitespace {

OperationHelp helpFor(Op op) {
  switch (op) {
    case Op::Push: return {"Pushes the number.", "→ n"};
    case Op::Dup: return {"Duplicates the top item.", "a → a a"};
    case Op::Copy: return {"Pushes a copy of item n, where the top is 0.", "→ item"};
    case Op::Swap: return {"Swaps the top two items.", "a b → b a"};
    case Op::Drop: return {"Discards the top item.", "a →"};
    case Op::Slide: return {"Discards n items under the top one.", "… a → a"};
    case Op::Add: return {"Adds.", "a b → a+b"};
    case Op::Sub: return {"Subtracts the top item from the one below.", "a b → a−b"};
    case Op::Mul: return {"Multiplies.", "a b → a×b"};
    case Op::Div: return {"Divides, rounding down.", "a b → a÷b"};
    case Op::Mod: return {"Takes the remainder of a division.", "a b → remainder"};
    case Op::Store: return {"Stores a value in the heap.", "address value →"};
    case Op::Retrieve: return {"Loads a value from the heap.", "address → value"};
    case Op::Label: return {"Marks this place."};
    case Op::Call: return {"Calls a subroutine, saving the place to return to."};
    case Op::Jmp: return {"Jumps."};
    case Op::Jz: return {"Jumps if the top item is zero.", "a →"};
    case Op::Jn: return {"Jumps if the top item is negative.", "a →"};
    case Op::Ret: return {"Returns to the caller."};
    case Op::End: return {"Stops the program."};
    case Op::Printc: return {"Prints a character.", "character →"};
    case Op::Printi: return {"Prints a number in decimal.", "number →"};
    case Op::Readc: return {"Reads a character into the heap.", "address →"};
    case Op::Readi: return {"Reads a number into the heap.", "address →"};
    case Op::Shuffle: return {"Puts the stack in random order; an extension."};
    case Op::DumpStack: return {"Prints the stack; an extension."};
    case Op::DumpHeap: return {"Prints the heap; an extension."};
    case Op::DumpTrace: return {"Prints a trace; an extension."};
    case Op::Or: return {"Bitwise or; an extension.", "a b → a|b"};
    case Op::Not: return {"Bitwise not; an extension.", "a → ~a"};
    case Op::And: return {"Bitwise and; an extension.", "a b → a&b"};
    case Op::Breakpoint: return {"Stops in the debugger; an extension."};
    case Op::PushString:
      return {"Pushes a zero and then the string, last character first.", "→ 0 characters…"};
    case Op::StoreString: return {"Stores the string in the heap.", "address →"};
    case Op::PrintString: return {"Prints the string that is written beside it."};
    case Op::Test: return {"Short for a duplication, a push of n and a subtraction.", "a → a a−n"};
    case Op::Repeat: return {"Repeats an instruction n times."};
    case Op::Jpos: return {"Jumps if the top item is positive.", "a →"};
    case Op::Jnonzero: return {"Jumps if the top item is not zero.", "a →"};
    case Op::Jnonpos: return {"Jumps if the top item is negative or zero.", "a →"};
    case Op::Jnonneg: return {"Jumps if the top item is positive or zero.", "a →"};
    case Op::Jcompare: return {"Jumps if the condition in its name holds."};
    case Op::Operator: return {"Applies the operator to the top of the stack."};
    case Op::Annotation: return {"Gives the type of the top item; makes no code."};
    case Op::Pragma: return {"Speaks to the type checker; makes no code."};
    case Op::Option: return {"Turns an option on for the rest of the program."};
    case Op::If: return {"Assembles what follows only if the name is set."};
    case Op::ElseIf: return {"Starts a branch with a condition of its own."};
    case Op::Else: return {"Starts the other branch."};
    case Op::EndIf: return {"Ends a conditional."};
    case Op::SetKey: return {"Gives a key a value."};
    case Op::IfKey: return {"Assembles the instruction only if the key has the value."};
    case Op::Include: return {"Assembles another file as part of this program."};
    case Op::Import: return {"Makes the labels of another file available."};
    case Op::Export: return {"Adds a file to this module."};
    case Op::Define: return {"Names a number or a label."};
    case Op::DefineLine: return {"Names the rest of the line."};
    case Op::Macro: return {"Defines a macro."};
    case Op::ValueInteger: return {"Sets a variable to a number."};
    case Op::ValueString: return {"Sets a variable to a string."};
  }
  return {};
}

std::vector<std::string> operandNames(Op op, const Modes& modes) {
  switch (op) {
    case Op::Repeat: return {"instruction", "n"};
    case Op::SetKey: return {"key", "value"};
    case Op::IfKey: return {"key", "value", "instruction"};
    case Op::Annotation: return {"type"};
    case Op::Macro:
    case Op::Option:
    case Op::If:
    case Op::ElseIf: return {"name"};
    case Op::Include:
    case Op::Import:
    case Op::Export:
      return modes.has(kPostfixImports) ? std::vector<std::string>()
                                        : std::vector<std::string>{"file"};
    default: break;
  }
  switch (operationOf(op).takes) {
    case Takes::Nothing: return {};
    case Takes::Number: return {"n"};
    case Takes::Label: return {"label"};
    case Takes::Text: return {"string"};
    case Takes::Other: return {"name", "value"};
    default: break;
  }
  const size_t count =
      modes.pushesBare ? 0 : modes.flavour->optionalOperands.mostFor(operationOf(op).takes);
  std::vector<std::string> optional(count, "[n]");
  if (count == 2) optional[0] = "[m]";
  return optional;
}

}  // namespace polyasm::whitespace
