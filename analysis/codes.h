// The kinds of mistake. Dialects share a code where the mistake is the same, and each chooses the
// severity. A released code keeps its name for good.
#pragma once

#include <cstdint>
#include <string_view>

namespace polyasm {

enum class Code : uint8_t {
  None,
  BadDirective,
  TooManyDiagnostics,

  // Characters and tokens
  BadCharacter,
  BadDigit,
  BadEscape,
  BadIndentation,
  BadNumber,
  BadRadix,
  BadSpecifier,
  BadToken,
  CharacterLength,
  DetachedSign,
  LeadingZero,
  NonAsciiComment,
  NumberOutOfRange,
  StrayCloser,
  TokenTooLong,
  UnclosedComment,
  UnclosedString,
  UnknownSymbol,

  // Statements
  BadOperand,
  MismatchedCloser,
  MisplacedSeparator,
  MissingOperand,
  MissingSeparator,
  MnemonicCase,
  MixedSeparators,
  MixedSyntax,
  NestingTooDeep,
  NonPortable,
  PrivilegedInstruction,
  SeveralOperators,
  ShiftControlWord,
  SignednessMismatch,
  SurplusOperand,
  SurprisingGrouping,
  UnclosedBracket,
  UnclosedBlock,
  UnexpectedToken,
  UnknownCondition,
  UnknownKeyword,
  UnknownMnemonic,
  UnrecognisedStatement,
  UnsupportedOperation,
  UnsupportedSyntax,

  // The parts of a module
  BadEntryPoint,
  DuplicatePart,
  MisplacedPart,
  MissingPart,
  NoConstants,

  // Names
  DanglingLabel,
  DuplicateLabel,
  DuplicateMacro,
  DuplicateRegister,
  DuplicateScope,
  InexactLabel,
  LabelAsIdentifier,
  NeverWritten,
  NotKept,
  OutOfScope,
  TooManyRegisters,
  UndeclaredRegister,
  UndefinedConstant,
  UndefinedLabel,
  UndefinedScope,
  UnusedLabel,
  UnusedRegister,
  UseBeforeDeclaration,

  // Includes
  CyclicInclude,
  MissingInclude,

  // Style
  InconsistentCase,
  InconsistentComment,
  InconsistentMnemonic,
  InconsistentNaming,
};

/// The stable kebab-case name, such as "bad-digit".
std::string_view nameOf(Code code);

/// Whether the code marks text that could be removed, which editors fade out.
bool marksUnnecessary(Code code);

}  // namespace polyasm
