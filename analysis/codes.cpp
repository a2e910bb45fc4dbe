#include "analysis/codes.h"

namespace polyasm {

std::string_view nameOf(Code code) {
  switch (code) {
    case Code::None: return "none";
    case Code::BadDirective: return "bad-directive";
    case Code::TooManyDiagnostics: return "too-many-diagnostics";
    case Code::BadCharacter: return "bad-character";
    case Code::BadDigit: return "bad-digit";
    case Code::BadEscape: return "bad-escape";
    case Code::BadIndentation: return "bad-indentation";
    case Code::BadNumber: return "bad-number";
    case Code::BadRadix: return "bad-radix";
    case Code::BadSpecifier: return "bad-specifier";
    case Code::BadToken: return "bad-token";
    case Code::CharacterLength: return "character-length";
    case Code::DetachedSign: return "detached-sign";
    case Code::LeadingZero: return "leading-zero";
    case Code::NonAsciiComment: return "non-ascii-comment";
    case Code::NumberOutOfRange: return "number-out-of-range";
    case Code::StrayCloser: return "stray-closer";
    case Code::TokenTooLong: return "token-too-long";
    case Code::UnclosedComment: return "unclosed-comment";
    case Code::UnclosedString: return "unclosed-string";
    case Code::UnknownSymbol: return "unknown-symbol";
    case Code::BadOperand: return "bad-operand";
    case Code::MismatchedCloser: return "mismatched-closer";
    case Code::MisplacedSeparator: return "misplaced-separator";
    case Code::MissingOperand: return "missing-operand";
    case Code::MissingSeparator: return "missing-separator";
    case Code::MnemonicCase: return "mnemonic-case";
    case Code::MixedSeparators: return "mixed-separators";
    case Code::MixedSyntax: return "mixed-syntax";
    case Code::NestingTooDeep: return "nesting-too-deep";
    case Code::NonPortable: return "non-portable";
    case Code::PrivilegedInstruction: return "privileged-instruction";
    case Code::SeveralOperators: return "several-operators";
    case Code::ShiftControlWord: return "shift-control-word";
    case Code::SignednessMismatch: return "signedness-mismatch";
    case Code::SurplusOperand: return "surplus-operand";
    case Code::SurprisingGrouping: return "surprising-grouping";
    case Code::UnclosedBracket: return "unclosed-bracket";
    case Code::UnclosedBlock: return "unclosed-block";
    case Code::UnexpectedToken: return "unexpected-token";
    case Code::UnknownCondition: return "unknown-condition";
    case Code::UnknownKeyword: return "unknown-keyword";
    case Code::UnknownMnemonic: return "unknown-mnemonic";
    case Code::UnrecognisedStatement: return "unrecognised-statement";
    case Code::UnsupportedOperation: return "unsupported-operation";
    case Code::UnsupportedSyntax: return "unsupported-syntax";
    case Code::BadEntryPoint: return "bad-entry-point";
    case Code::DuplicatePart: return "duplicate-part";
    case Code::MisplacedPart: return "misplaced-part";
    case Code::MissingPart: return "missing-part";
    case Code::NoConstants: return "no-constants";
    case Code::DanglingLabel: return "dangling-label";
    case Code::DuplicateLabel: return "duplicate-label";
    case Code::DuplicateMacro: return "duplicate-macro";
    case Code::DuplicateRegister: return "duplicate-register";
    case Code::DuplicateScope: return "duplicate-scope";
    case Code::InexactLabel: return "inexact-label";
    case Code::LabelAsIdentifier: return "label-as-identifier";
    case Code::NeverWritten: return "never-written";
    case Code::NotKept: return "not-kept";
    case Code::OutOfScope: return "out-of-scope";
    case Code::TooManyRegisters: return "too-many-registers";
    case Code::UndeclaredRegister: return "undeclared-register";
    case Code::UndefinedConstant: return "undefined-constant";
    case Code::UndefinedLabel: return "undefined-label";
    case Code::UndefinedScope: return "undefined-scope";
    case Code::UnusedLabel: return "unused-label";
    case Code::UnusedRegister: return "unused-register";
    case Code::UseBeforeDeclaration: return "use-before-declaration";
    case Code::CyclicInclude: return "cyclic-include";
    case Code::MissingInclude: return "missing-include";
    case Code::InconsistentCase: return "inconsistent-case";
    case Code::InconsistentComment: return "inconsistent-comment";
    case Code::InconsistentMnemonic: return "inconsistent-mnemonic";
    case Code::InconsistentNaming: return "inconsistent-naming";
  }
  return {};
}

bool marksUnnecessary(Code code) {
  return code == Code::UnusedLabel || code == Code::UnusedRegister;
}

}  // namespace polyasm
