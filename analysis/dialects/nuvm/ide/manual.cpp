#include "analysis/dialects/nuvm/ide/manual.h"

#include "lexer/support/ascii.h"

namespace polyasm::nuvm {

ManualEntry manualEntryOf(Operation operation) {
  switch (operation) {
    case Operation::Version:
      return {"major minor revision", "The version of the machine that the module is for."};
    case Operation::EntryPoint:
      return {"constant", "The index of the constant that the module starts with."};
    case Operation::GlobalsCount: return {"count", "How many globals there are."};
    case Operation::Constants: return {"", "Starts the constants, which are numbered from 0."};
    case Operation::Code: return {"", "Starts the labels and instructions."};
    case Operation::Int32: return {"value", "A constant: a signed integer of 32 bits."};
    case Operation::Double: return {"value", "A constant: a floating-point number."};
    case Operation::String: return {"text", "A constant: a string."};
    case Operation::Character: return {"character", "A constant: one character."};
    case Operation::Procedure:
      return {"label locals",
              "A constant: the procedure that starts at the label, with its number of locals."};
    case Operation::Move: return {"to from", "Copies a local or a constant into a local."};
    case Operation::MoveIn: return {"to from", "Copies from any local into one of the first 256."};
    case Operation::MoveOut:
      return {"to from", "Copies from one of the first 256 locals into any."};
    case Operation::ConstRef: return {"to constant", "Loads a constant."};
    case Operation::GlobalRef: return {"to global", "Loads a global."};
    case Operation::GlobalSet: return {"global from", "Stores into a global."};
    case Operation::Add: return {"to left right", "Adds two integers."};
    case Operation::Sub: return {"to left right", "Subtracts the right integer from the left."};
    case Operation::Mul: return {"to left right", "Multiplies two integers."};
    case Operation::Div: return {"to left right", "Divides the left integer by the right."};
    case Operation::Eq: return {"to left right", "Whether two numbers are equal."};
    case Operation::Lt: return {"to left right", "Whether the left number is less than the right."};
    case Operation::Le: return {"to left right", "Whether the left number is at most the right."};
    case Operation::Gt:
      return {"to left right", "Whether the left number is greater than the right."};
    case Operation::Ge: return {"to left right", "Whether the left number is at least the right."};
    case Operation::And: return {"to left right", "Whether both booleans are true."};
    case Operation::Or: return {"to left right", "Whether either boolean is true."};
    case Operation::Not: return {"to from", "The opposite of a boolean."};
    case Operation::LoadBool: return {"to value", "Loads false for 0, and true for 1."};
    case Operation::Jump: return {"target", "Continues at the target."};
    case Operation::JumpIf:
      return {"condition target", "Continues at the target if the local is true."};
    case Operation::Return: return {"result", "Leaves the procedure with a result."};
  }
  return {};
}

std::vector<std::string> operandNames(Operation operation) {
  std::vector<std::string> names;
  forEachWord(manualEntryOf(operation).operands,
              [&](std::string_view name) { names.emplace_back(name); });
  return names;
}

}  // namespace polyasm::nuvm
