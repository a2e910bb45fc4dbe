// The kinds of mistake. Dialects share a code where the mistake is the same, and each chooses the
// severity. A released code keeps its name for good.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace polyasm {

enum class Code : uint8_t {
  None,
  BadConfiguration,
  BadDirective,
  TooManyDiagnostics,
  NotAnalysed,
  BadEncoding,
  LoneCarriageReturn,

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
  DeprecatedInstruction,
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
  UnfamiliarSyntax,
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

  // Flow
  ReadBeforeWrite,
  ReturnWithoutCall,
  StackUnderflow,
  UnreachableCode,

  // Includes
  CyclicInclude,
  ErrorInInclude,
  MissingInclude,

  // Style
  InconsistentCase,
  InconsistentComment,
  InconsistentMnemonic,
  InconsistentNaming,

  /// Not a code: it lets the compiler see that the table has a row for each.
  End,
};

/// A small file that gets a diagnostic with the code.
struct CodeExample {
  /// The file's name, which decides its dialect.
  std::string_view file;
  std::string_view text;
  /// The flavour to declare, if the example needs one.
  std::string_view flavour;
  /// For an example that must be large: this is appended many times, with a counter in place of
  /// `{}`.
  std::string_view repeated;
  uint32_t times = 0;
  /// A second file that the first includes, if the example needs one.
  std::string_view includedFile;
  std::string_view includedText;
};

struct CodeEntry {
  Code code = Code::None;
  std::string_view name;
  /// Whole sentences on one line, of which the first can stand alone. Source is in backticks.
  std::string_view explanation;
  CodeExample example;
};

/// One entry for every code but `None`, in the order of the enumeration.
std::span<const CodeEntry> codeTable();

std::vector<std::string_view> codeNames();

/// Null if there is no code of that name.
const CodeEntry* findCode(std::string_view name);

/// The stable kebab-case name, such as "bad-digit".
std::string_view nameOf(Code code);

/// Whether the code marks text that could be removed, which editors fade out.
bool marksUnnecessary(Code code);

/// Whether the code marks something obsolete, which editors strike through.
bool marksDeprecated(Code code);

}  // namespace polyasm
