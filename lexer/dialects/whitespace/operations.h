// The instructions and directives of Whitespace assembly, whatever they are called.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace polyasm::whitespace {

/// The instructions, their extensions and shorthands, and from `Annotation` on the directives.
enum class Op : uint8_t {
  Push,
  Dup,
  Copy,
  Swap,
  Drop,
  Slide,
  Add,
  Sub,
  Mul,
  Div,
  Mod,
  Store,
  Retrieve,
  Label,
  Call,
  Jmp,
  Jz,
  Jn,
  Ret,
  End,
  Printc,
  Printi,
  Readc,
  Readi,
  Shuffle,
  DumpStack,
  DumpHeap,
  DumpTrace,
  Or,
  Not,
  And,
  Breakpoint,
  PushString,
  StoreString,
  PrintString,
  Test,
  Repeat,
  Jpos,
  Jnonzero,
  Jnonpos,
  Jnonneg,
  Jcompare,
  Operator,
  Annotation,
  Pragma,
  Option,
  If,
  ElseIf,
  Else,
  EndIf,
  SetKey,
  IfKey,
  Include,
  Import,
  Export,
  Define,
  DefineLine,
  Macro,
  ValueInteger,
  ValueString,
};

inline constexpr size_t kOps = static_cast<size_t>(Op::ValueString) + 1;

constexpr bool isDirective(Op op) { return op >= Op::Annotation; }
/// Whether the directive brings in or defines a name.
constexpr bool isDefining(Op op) { return op >= Op::Include; }

/// What follows a mnemonic.
enum class Takes : uint8_t {
  // Optional numbers, as many as the flavour allows for that group.
  Arithmetic,
  Storing,
  Retrieving,
  Reading,
  Printing,

  Nothing,
  Number,
  Label,
  /// A string, or a run of any characters.
  Text,
  /// The operation has a syntax of its own.
  Other,
};

inline constexpr size_t kOptionalGroups = static_cast<size_t>(Takes::Nothing);

struct Operation {
  /// The canonical name.
  std::string_view name;
  Takes takes;
  /// S is space, T tab and L line feed. Empty if it is no single instruction.
  std::string_view code;
  std::string_view stackEffect;
  std::string_view meaning;
  /// Between spaces, in lower case. An ambiguous one is listed under its usual meaning.
  std::string_view spellings;
};

const Operation& operationOf(Op op);

}  // namespace polyasm::whitespace
