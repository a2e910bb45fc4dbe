// The operations of Whitespace assembly: its instructions and directives, apart from how any one
// assembler spells them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace polyasm::whitespace {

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

enum class Category : uint8_t {
  /// One of the 24 instructions of Whitespace itself.
  Core,
  /// An instruction that only some interpreters have.
  Extension,
  /// Stands for several instructions, like `pushs`.
  Shorthand,

  // The rest are directives, which speak to the assembler.

  /// Speaks to the type checker of nossembly, and stands among the instructions.
  TypeNote,
  /// Sets something that a conditional can test.
  Setting,
  Conditional,
  Include,
  /// Defines a macro, a constant or a variable.
  Definition,
};

/// What follows a mnemonic.
enum class Takes : uint8_t {
  // Each of these five groups takes optional numbers, as many as the flavour allows for the group.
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

constexpr bool takesOptionalNumbers(Takes takes) {
  return takes == Takes::Arithmetic || takes == Takes::Storing || takes == Takes::Retrieving ||
         takes == Takes::Reading || takes == Takes::Printing;
}

/// How the spellings of one operation relate to each other.
enum class Spellings : uint8_t {
  /// Any of them can replace any other, as `pop` can replace `drop`.
  Synonyms,
  /// They are read alike but do different things, as `j<` and `j>` do.
  Distinct,
};

struct Operation {
  Op op;
  /// The canonical name, which `polyasm tree` prints.
  std::string_view name;
  Category category;
  Takes takes;
  /// The Whitespace code: S is a space, T a tab and L a line feed. Empty if the operation is not a
  /// single instruction.
  std::string_view code;
  /// In lower case, separated by spaces. An ambiguous spelling is listed under its usual meaning.
  std::string_view spellings;
  Spellings spellingsAre = Spellings::Synonyms;

  bool isDirective() const {
    return category != Category::Core && category != Category::Extension &&
           category != Category::Shorthand;
  }
  /// Whether it defines a name, or brings in the names of another file.
  bool introducesNames() const {
    return category == Category::Definition || category == Category::Include;
  }
};

const Operation& operationOf(Op op);

inline bool isDirective(Op op) { return operationOf(op).isDirective(); }

}  // namespace polyasm::whitespace
