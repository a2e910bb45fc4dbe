// The words that nuvm knows.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace polyasm::nuvm {

/// The parts of a module in their required order, then the constants, then the opcodes.
enum class Word : uint8_t {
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

/// In the order of `Word`.
inline constexpr auto kSpellings = std::to_array<std::string_view>({
    ".version",   ".entry-point", ".globals-count",
    ".constants", ".code",        ".int32",
    ".double",    ".string",      ".character",
    ".procedure", "move",         "move-in",
    "move-out",   "const-ref",    "global-ref",
    "global-set", "add",          "sub",
    "mul",        "div",          "eq",
    "lt",         "le",           "gt",
    "ge",         "and",          "or",
    "not",        "load-bool",    "jump",
    "jump-if",    "return",
});
static_assert(kSpellings.size() == static_cast<size_t>(Word::Return) + 1);

constexpr std::string_view spellingOf(Word word) { return kSpellings[static_cast<size_t>(word)]; }
constexpr bool isPart(Word word) { return word <= Word::Code; }
constexpr bool isOpcode(Word word) { return word >= Word::Move; }

std::optional<Word> findWord(std::string_view text);

}  // namespace polyasm::nuvm
