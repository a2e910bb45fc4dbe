// The syntax nodes of Whitespace assembly, and their payloads.
//
// A unit is one line, unless a macro's body or an operand goes on below it. Its roots are
// statements. The branches of a conditional can be any number of units long, so its keywords are
// statements of their own, and the binder pairs them.
#pragma once

#include <cstdint>

#include "analysis/dialects/whitespace/syntax/name_spaces.h"
#include "analysis/dialects/whitespace/syntax/signature.h"
#include "analysis/syntax/syntax_tree.h"
#include "lexer/dialects/whitespace/mnemonics.h"

namespace polyasm::whitespace {

/// A kind is named unless its comment says that it is anonymous. After a mistake, any child may be
/// missing. A *value* is a `Number`, `Character`, `String`, `Constant`, `SigilVariable`,
/// `BareCharacter`, `Parameter` or `BadValue`.
enum class Node : SyntaxKind {
  // Statements that have an operation. The token is the mnemonic, if there is one, and the payload
  // is a `StatementSyntax`.

  /// `push 1`, `3slide`, `jz done`, or a bare `5`. Its children are its operands: values, a
  /// `Target` or a `Text`. Those of `rep dup 3` are a `Repeated` and a value.
  Instruction,
  /// `l:`, `@l`, `:l` or `label l`. It has a `LabelName` or a `Parameter`, after any `LabelSigil`.
  /// Where there is no mnemonic, the token is the name.
  LabelDefinition,
  /// `macro m: dup $$` or `macro m [ dup ]`. It has a `DefinedName` and a `MacroBody`.
  MacroDefinition,
  /// `define N 5` or `@define say(s) push s; call out`. It has a `DefinedName` and a `Replacement`.
  TextDefinition,
  /// `valueinteger _n 5`. It has a `DefinedName`, and a value or a `Text`.
  VariableDefinition,
  /// `include "lib"` or `"lib" import`. It has a `Path`; `export l` has a `PossibleLabel` instead.
  Include,
  /// `ifoption x` and `elseifoption x` have a `Condition`; `elseoption` and `endoption` have
  /// nothing. `#if k v` has a `Key` and a `KeyValue`, and governs the rest of its line.
  Conditional,
  /// `option x` has a `Key`, `#define k v` a `Key` and a `KeyValue`, and `Cast Int` a `TypeName`.
  Directive,

  // Other statements

  /// `say "hi"` or `say("hi")`, and any unknown word. Its children are its arguments, after any
  /// `PossibleDefinition`. They are values, `PossibleLabel`s and, where it is known what the macro
  /// does with a label, anonymous `Target`s and `LabelName`s. The payload is a `CallSyntax`.
  MacroCall,
  /// Anonymous. The `stack` of `stack push 1`. The instruction is the next statement.
  GroupWord,
  /// Anonymous. A token that recovery skipped. If it is a word, it may have a `PossibleLabel`.
  Error,

  // Operands

  Number,
  Character,
  String,
  /// Text without quotes, as in `pushs hello`.
  Text,
  /// The `N` of `push N`: a constant or a variable. The payload is a `ConstantSyntax`.
  Constant,
  /// `*v` or `&v`.
  SigilVariable,
  /// The `H` of `push H`, in a file that has that habit.
  BareCharacter,
  /// A word where a number must stand, like the `*` of `push *`.
  BadValue,
  /// The label that a jump or call leads to. The payload is a `LabelSyntax`.
  Target,
  /// `$number`, `$label` or the like in a macro's body. It is anonymous where it is a statement or
  /// stands before a colon. The payload is a `ParameterPlace`.
  Parameter,
  /// The `dup` of `rep dup 3`. The payload is a `StatementSyntax`.
  Repeated,
  /// Anonymous. A word that may or may not refer to a label, such as a macro's argument.
  PossibleLabel,
  /// Anonymous. A word that an unknown statement may be meant to define as a label: the `a` of
  /// `proc a`, or all of `[a]`. The parser only looks ahead at it, so it may lie after its parent.
  PossibleDefinition,

  // Parts of definitions and directives

  /// The name of a label, which is anonymous unless it follows a mnemonic. The payload is a
  /// `LabelSyntax`.
  LabelName,
  /// Anonymous. The colon of `:l`.
  LabelSigil,
  /// The name of a macro, constant or variable. The payload is a `DefinitionSyntax`.
  DefinedName,
  /// Anonymous. Its token is the `:` or `[`. It has statements and then a `MacroEnd`; the body of
  /// `macro N [5]` has a value or an anonymous `Target` before any statements.
  MacroBody,
  /// Anonymous. The `$$` or `]`.
  MacroEnd,
  /// Anonymous. All the text after the name of a `TextDefinition`, which need not be whole
  /// statements. Its literals, `ReplacementMnemonic`s and `PossibleLabel`s are its children.
  Replacement,
  /// Anonymous.
  ReplacementMnemonic,
  /// The name of a file, which is anonymous if it stands before its keyword.
  Path,
  Condition,
  Key,
  KeyValue,
  TypeName,
};

inline Node kindOf(const SyntaxNode& node) { return static_cast<Node>(node.kind); }

// A mistake often spoils the reading of the rest of its line. `afterMistake` says that one has been
// reported on the node's line already, so nothing more should be said about the node.

struct StatementSyntax {
  static constexpr uint16_t kNoMnemonic = UINT16_MAX;

  /// What the statement does. For an ambiguous mnemonic, the operands have settled it.
  Op op = Op::Push;
  uint16_t mnemonicIndex = kNoMnemonic;
  /// Set only for a `Conditional`.
  bool afterMistake = false;

  /// Null for a statement that is written without one, like `5` or `l:`.
  const Mnemonic* mnemonic() const {
    return mnemonicIndex == kNoMnemonic ? nullptr : &mnemonicAt(mnemonicIndex);
  }

  friend bool operator==(StatementSyntax, StatementSyntax) = default;
};

enum class LabelForm : uint8_t {
  /// `label l` or `jmp l`
  Operand,
  /// `l:` or `:l`
  Colon,
  /// `@l`, `.l` or `label_l`
  Sigil,
};

struct LabelSyntax {
  LabelForm form = LabelForm::Operand;
  bool afterMistake = false;
  /// It is the target of a call.
  bool called = false;

  friend bool operator==(LabelSyntax, LabelSyntax) = default;
};

struct CallSyntax {
  /// The name is also a mnemonic, which applies wherever the macro does not.
  bool shadowsMnemonic = false;
  bool afterMistake = false;
  /// See `BodyFacts::definesLabel`.
  bool definesLabel = false;

  friend bool operator==(CallSyntax, CallSyntax) = default;
};

struct ConstantSyntax {
  ValueType type = ValueType::Integer;
  bool afterMistake = false;

  friend bool operator==(ConstantSyntax, ConstantSyntax) = default;
};

struct DefinitionSyntax {
  Signature signature;
  /// The macro's body is in brackets.
  bool bracketed = false;
  /// The body only includes the file with the real macro, and calls that through `$redef`.
  bool stub = false;

  friend bool operator==(DefinitionSyntax, DefinitionSyntax) = default;
};

enum class ParameterPlace : uint8_t { Statement, Value, Target, LabelName };

}  // namespace polyasm::whitespace
