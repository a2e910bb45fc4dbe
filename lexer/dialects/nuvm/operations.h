// nuvm's *operations*: the keywords and opcodes, which are the words that take operands.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace polyasm::nuvm {

enum class Operation : uint8_t {
  Version,
  EntryPoint,
  GlobalsCount,
  Constants,
  Code,

  Int32,
  Double,
  String,
  Character,
  Procedure,

  Move,
  MoveIn,
  MoveOut,
  ConstRef,
  GlobalRef,
  GlobalSet,
  Add,
  Sub,
  Mul,
  Div,
  Eq,
  Lt,
  Le,
  Gt,
  Ge,
  And,
  Or,
  Not,
  LoadBool,
  Jump,
  JumpIf,
  Return,
};

enum class Category : uint8_t {
  /// A keyword that starts one of the five parts of a module.
  Part,
  /// A keyword that adds a constant.
  Constant,
  Opcode,
};

struct OperationEntry {
  Operation operation;
  std::string_view spelling;
  Category category;
};

/// Indexed by `Operation`.
inline constexpr auto kOperations = std::to_array<OperationEntry>({
    {Operation::Version, ".version", Category::Part},
    {Operation::EntryPoint, ".entry-point", Category::Part},
    {Operation::GlobalsCount, ".globals-count", Category::Part},
    {Operation::Constants, ".constants", Category::Part},
    {Operation::Code, ".code", Category::Part},
    {Operation::Int32, ".int32", Category::Constant},
    {Operation::Double, ".double", Category::Constant},
    {Operation::String, ".string", Category::Constant},
    {Operation::Character, ".character", Category::Constant},
    {Operation::Procedure, ".procedure", Category::Constant},
    {Operation::Move, "move", Category::Opcode},
    {Operation::MoveIn, "move-in", Category::Opcode},
    {Operation::MoveOut, "move-out", Category::Opcode},
    {Operation::ConstRef, "const-ref", Category::Opcode},
    {Operation::GlobalRef, "global-ref", Category::Opcode},
    {Operation::GlobalSet, "global-set", Category::Opcode},
    {Operation::Add, "add", Category::Opcode},
    {Operation::Sub, "sub", Category::Opcode},
    {Operation::Mul, "mul", Category::Opcode},
    {Operation::Div, "div", Category::Opcode},
    {Operation::Eq, "eq", Category::Opcode},
    {Operation::Lt, "lt", Category::Opcode},
    {Operation::Le, "le", Category::Opcode},
    {Operation::Gt, "gt", Category::Opcode},
    {Operation::Ge, "ge", Category::Opcode},
    {Operation::And, "and", Category::Opcode},
    {Operation::Or, "or", Category::Opcode},
    {Operation::Not, "not", Category::Opcode},
    {Operation::LoadBool, "load-bool", Category::Opcode},
    {Operation::Jump, "jump", Category::Opcode},
    {Operation::JumpIf, "jump-if", Category::Opcode},
    {Operation::Return, "return", Category::Opcode},
});

inline constexpr auto kSpellings = [] {
  std::array<std::string_view, kOperations.size()> spellings;
  for (size_t i = 0; i < spellings.size(); ++i) spellings[i] = kOperations[i].spelling;
  return spellings;
}();

constexpr std::string_view spellingOf(Operation operation) {
  return kOperations[static_cast<size_t>(operation)].spelling;
}
constexpr Category categoryOf(Operation operation) {
  return kOperations[static_cast<size_t>(operation)].category;
}

/// Case matters, so `ADD` is not found.
std::optional<Operation> findOperation(std::string_view word);

}  // namespace polyasm::nuvm
