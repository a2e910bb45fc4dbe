#include "analysis/diagnostics/codes.h"

#include <algorithm>
#include <array>

namespace polyasm {
namespace {

constexpr auto kTable = std::to_array<CodeEntry>({
    {Code::BadConfiguration,
     "bad-configuration",
     "The configuration file has a syntax error, or a key or value that is wrong or misplaced. The "
     "rest of it still applies.",
     {".polyasm.toml", "[format]\nindnet = 4\n"}},
    {Code::BadDirective,
     "bad-directive",
     "The `polyasm:` comment names a dialect, a flavour or a code to ignore that does not exist. "
     "That part of it is passed over.",
     {"example.wsa", "; polyasm: flavour=plum\nend\n"}},
    {Code::TooManyDiagnostics,
     "too-many-diagnostics",
     "More than 1,000 diagnostics have one severity, and those from here on are not shown. So many "
     "often mean that the file is read in the wrong dialect or flavour; `polyasm which` says how "
     "it is read.",
     {"example.a36", "main::\n", "", "    jump nowhere\n", 1001}},
    {Code::NotAnalysed,
     "not-analysed",
     "The file has more than 10,000,000 tokens, or memory ran out, so nothing else is said of it. "
     "Split it into smaller ones.",
     {"example.mg", "", "", "[[[[[[[[[[", 1'000'001}},
    {Code::BadEncoding,
     "bad-encoding",
     "The file seems to be UTF-16 or UTF-32, but has no byte-order mark to say so. Save it as "
     "UTF-8.",
     {"example.wsa", std::string_view("e\0n\0d\0\n\0", 8)}},
    {Code::LoneCarriageReturn,
     "lone-carriage-return",
     "A line ends with a carriage return alone, which in nuvm and ASM does not end a comment. The "
     "code after it is lost; save the file with LF or CRLF line ends.",
     {"example.asm", "(var a 1) # one\r(var b 2)\n"}},
    {Code::BadCharacter,
     "bad-character",
     "A character is not allowed at this place. Often it is a typographic quote, dash or space "
     "that came with pasted text; write the ASCII one.",
     {"example.a36", "main::\n    unsigned x\n    keep x\n    x = x \u2212 1\n"}},
    {Code::BadDigit,
     "bad-digit",
     "A digit is too large for the radix of its number. In Dauug|36 the upper-case letters are the "
     "digits from 36 up, so hexadecimal needs lower case.",
     {"example.a36", "main::\n    unsigned x\n    keep x\n    x = 19`o\n"}},
    {Code::BadEscape,
     "bad-escape",
     "A backslash in a string starts no escape that the language knows, or one that lacks its "
     "digits. To mean the backslash itself, write two.",
     {"example.asm", "(print \"\\xZZ\")\n"}},
    {Code::BadIndentation,
     "bad-indentation",
     "A line of a Monogram string of several lines is indented less than the closing quotes. Their "
     "indent is taken off every line, so every line must start with it.",
     {"example.mg", "text := \"\"\"\n  first\n    second\n    \"\"\"\n"}},
    {Code::BadNumber,
     "bad-number",
     "A number is incomplete or malformed, such as a prefix, point or exponent with no digit after "
     "it.",
     {"example.mg", "mask := 0x\n"}},
    {Code::BadRadix,
     "bad-radix",
     "A number names a radix that the language lacks, or none where one is due. Dauug|36 has those "
     "from 1 to 64, and Monogram those from 2 to 36.",
     {"example.mg", "count := 37r10\n"}},
    {Code::BadSpecifier,
     "bad-specifier",
     "What follows the three opening quotes of a Monogram string is not a name, or differs from "
     "the tag before them. The text itself starts on the next line.",
     {"example.mg", "code := \"\"\"c++\n  int x;\n  \"\"\"\n"}},
    {Code::BadToken,
     "bad-token",
     "A word is no token of nuvm. Only white space separates tokens, so a comma or semicolon "
     "spoils the word that it touches.",
     {"example.nuvm",
      ".version 0 0 1\n"
      ".entry-point 0\n"
      ".globals-count 0\n"
      ".constants\n"
      "  .procedure @main 1\n"
      ".code\n"
      "main:\n"
      "  move L:0, C:0\n"
      "  return L:0\n"}},
    {Code::CharacterLength,
     "character-length",
     "The string of a nuvm `.character`, or a character literal of Whitespace assembly, does not "
     "hold exactly one character. For a longer text in nuvm, use `.string`.",
     {"example.nuvm",
      ".version 0 0 1\n"
      ".entry-point 0\n"
      ".globals-count 0\n"
      ".constants\n"
      "  .procedure @main 1\n"
      "  .character \"ab\"\n"
      ".code\n"
      "main:\n"
      "  return L:0\n"}},
    {Code::DetachedSign,
     "detached-sign",
     "A Dauug|36 `~` does not touch a constant. It is part of a negative number, not an operator.",
     {"example.a36", "main::\n    signed x\n    keep x\n    x = ~ 10\n"}},
    {Code::LeadingZero,
     "leading-zero",
     "A Whitespace decimal starts with a zero, which the generic flavour forbids. To encode "
     "leading zero bits, write the number in binary.",
     {"example.wsa", "push 007\nend\n", "generic"}},
    {Code::NonAsciiComment,
     "non-ascii-comment",
     "A Dauug|36 comment holds a character outside ASCII, which the assembler is not known to "
     "accept.",
     {"example.a36", "main::\n    nop ; caf\u00e9\n"}},
    {Code::NumberOutOfRange,
     "number-out-of-range",
     "A number does not fit the word, field or operand that it is written for.",
     {"example.a36", "main::\n    emit 1 2 3 512\n"}},
    {Code::StrayCloser,
     "stray-closer",
     "A closing bracket, word, tag or comment mark has nothing open to close. Remove it, or add "
     "its opener.",
     {"example.asm", "(print 1))\n"}},
    {Code::TokenTooLong,
     "token-too-long",
     "A nuvm token has more than the 256 bytes that the assembler takes. A string counts with its "
     "quotes.",
     {"example.nuvm",
      ".version 0 0 1\n"
      ".entry-point 0\n"
      ".globals-count 0\n"
      ".constants\n"
      "  .procedure @main 1\n"
      ".code\n"
      "main:\n"
      "  return L:0\n",
      "", "x", 257}},
    {Code::UnclosedComment,
     "unclosed-comment",
     "A block comment is never closed, and hides the rest of the file. In Dauug|36 it ends only at "
     "a run of parentheses exactly as long as the one that opened it.",
     {"example.a36", "main::\n    nop ((wait a moment)\n"}},
    {Code::UnclosedString,
     "unclosed-string",
     "A string, character or regular expression lacks its closing quote. Most must end on the line "
     "where they start.",
     {"example.mg", "greeting := \"hello\n"}},
    {Code::UnknownSymbol,
     "unknown-symbol",
     "A sign stands where the language gives it no known meaning, such as `$` among the radix-64 "
     "digits of Dauug|36.",
     {"example.a36", "main::\n    unsigned x\n    keep x\n    x = ab$c`t\n"}},
    {Code::BadOperand,
     "bad-operand",
     "An operand is of a kind that its instruction, operator or form does not take.",
     {"example.nuvm",
      ".version 0 0 1\n"
      ".entry-point 0\n"
      ".globals-count 0\n"
      ".constants\n"
      "  .procedure @main 1\n"
      "  .string 1\n"
      ".code\n"
      "main:\n"
      "  return L:0\n"}},
    {Code::DeprecatedInstruction,
     "deprecated-instruction",
     "A Dauug|36 instruction was removed in a later release. `pvio` went in August 2025, when "
     "instructions such as `clock` and `putc` took its place.",
     {"example.a36", "main::\n    unsigned x\n    keep x\n    x = x pvio clock`t\n"}},
    {Code::MismatchedCloser,
     "mismatched-closer",
     "A bracket, form or element is closed by the closer of another.",
     {"example.asm", "(print (+ 1 2])\n"}},
    {Code::MisplacedSeparator,
     "misplaced-separator",
     "A Monogram comma or semicolon has no expression before it, or stands where it separates "
     "nothing.",
     {"example.mg", "[1,, 2]\n"}},
    {Code::MissingOperand,
     "missing-operand",
     "An instruction, operator or form has fewer operands than it needs.",
     {"example.wsa", "push\nexit\n", "burghard"}},
    {Code::MissingSeparator,
     "missing-separator",
     "Two Monogram expressions follow each other with no comma or semicolon between them. In "
     "Whitespace assembly, the flavour needs a blank, a comma or a `/` here.",
     {"example.mg", "max(a b)\n"}},
    {Code::MnemonicCase,
     "mnemonic-case",
     "A mnemonic is written in a case that the assembler does not take, or is not known to take.",
     {"example.a36", "main::\nloop:\n    JUMP loop\n"}},
    {Code::MixedSeparators,
     "mixed-separators",
     "One pair of Monogram brackets holds both commas and semicolons. Use one kind, or bracket the "
     "inner groups.",
     {"example.mg", "[1; 2, 3]\n"}},
    {Code::MixedSyntax,
     "mixed-syntax",
     "A nuvm module in early syntax has a form of the late one. `move` or a register such as `L:0` "
     "makes a module early, and then every register needs its bank.",
     {"example.nuvm",
      ".version 0 0 1\n"
      ".entry-point 0\n"
      ".globals-count 0\n"
      ".constants\n"
      "  .procedure @main 1\n"
      ".code\n"
      "main:\n"
      "  move L:0 C:0\n"
      "  return 0\n"}},
    {Code::NestingTooDeep,
     "nesting-too-deep",
     "Brackets or forms nest more than 1,000 deep. What lies deeper is not read.",
     {"example.mg", "x := \n", "", "[", 1001}},
    {Code::NonPortable,
     "non-portable",
     "The language's specification and its implementations disagree on this form, so not all of "
     "them read it as meant. The message names the safe one.",
     {"example.nuvm",
      ".version 0 0 1\n"
      ".entry-point 0\n"
      ".globals-count 0\n"
      ".constants\n"
      "  .procedure @main 1\n"
      "  .int32 0x10\n"
      ".code\n"
      "main:\n"
      "  return L:0\n"}},
    {Code::PrivilegedInstruction,
     "privileged-instruction",
     "A Dauug|36 instruction is privileged, which makes the whole program privileged.",
     {"example.a36", "main::\n    halt\n"}},
    {Code::SeveralOperators,
     "several-operators",
     "A Dauug|36 statement has more than one operator. Each is one instruction, so work out the "
     "rest in another statement.",
     {"example.a36", "main::\n    unsigned x\n    keep x\n    x = x + x + 1\n"}},
    {Code::ShiftControlWord,
     "shift-control-word",
     "A Dauug|36 shift is given a plain count. It takes a control word, which has the count in "
     "each of its six groups of six bits.",
     {"example.a36", "main::\n    unsigned x\n    keep x\n    x = x lsl 3\n"}},
    {Code::SignednessMismatch,
     "signedness-mismatch",
     "A Dauug|36 constant does not fit the signedness of its register, such as a negative one "
     "assigned to an unsigned register.",
     {"example.a36", "main::\n    unsigned x\n    keep x\n    x = ~1\n"}},
    {Code::SurplusOperand,
     "surplus-operand",
     "An instruction has more operands than it takes, or an operand belongs to no instruction.",
     {"example.wsa", "push 1 2\nexit\n", "wconrad"}},
    {Code::SurprisingGrouping,
     "surprising-grouping",
     "Valid Monogram does not group in the way it seems. Signs that touch are one sign, and a "
     "colon "
     "binds more tightly than a comparison; add a space or brackets.",
     {"example.mg", "x=-1\n"}},
    {Code::UnclosedBracket,
     "unclosed-bracket",
     "An opening bracket has no closing one.",
     {"example.asm", "(print (+ 1 2)\n"}},
    {Code::UnclosedBlock,
     "unclosed-block",
     "A form, element, macro or conditional is never ended. The message names what it lacks.",
     {"example.wsa", "macro twice:\n  dup\n  add\n", "whitelips"}},
    {Code::UnexpectedToken,
     "unexpected-token",
     "Monogram's grammar has no place for this token here. In Whitespace assembly, `macro` is "
     "missing before it.",
     {"example.mg", "ending! 1\n"}},
    {Code::UnfamiliarSyntax,
     "unfamiliar-syntax",
     "A file of Whitespace assembly uses a form throughout that no known flavour has, so it is "
     "probably for another assembler. Only the first use is marked. If the form is an unknown "
     "mnemonic, `[mnemonics]` in `.polyasm.toml` can say what it means.",
     {"example.wsa", "push H\nprintc\npush i\nprintc\npush !\nprintc\n"}},
    {Code::UnknownCondition,
     "unknown-condition",
     "The condition of a Dauug|36 jump is neither a comparison such as `<=` nor a flag such as "
     "`+t`.",
     {"example.a36", "main::\nloop:\n    jump zero loop\n"}},
    {Code::UnknownKeyword,
     "unknown-keyword",
     "A nuvm word with a leading dot is no part of a module and no kind of constant.",
     {"example.nuvm",
      ".version 0 0 1\n"
      ".entry-point 0\n"
      ".globals-count 0\n"
      ".constants\n"
      "  .procedure @main 1\n"
      "  .float 1.0\n"
      ".code\n"
      "main:\n"
      "  return L:0\n"}},
    {Code::UnknownMnemonic,
     "unknown-mnemonic",
     "A word stands in the place of an instruction, but is none of this dialect or flavour. In "
     "Whitespace assembly it may belong to another flavour, or be a macro whose file was not "
     "found.",
     {"example.wsa", "psuh 1\nexit\n", "burghard"}},
    {Code::UnrecognisedStatement,
     "unrecognised-statement",
     "A Dauug|36 line has the shape of no known statement. Not all of the syntax is documented, so "
     "the assembler may yet accept it.",
     {"example.a36", "main::\n    unsigned x\n    keep x\n    x + 1\n"}},
    {Code::UnsupportedOperation,
     "unsupported-operation",
     "A Dauug|36 operation is documented, but could not be assembled as of June 2023. It is a "
     "macro, a proposal, or internal to the processor.",
     {"example.a36", "main::\n    unsigned x\n    keep x\n    x = popc x\n"}},
    {Code::UnsupportedSyntax,
     "unsupported-syntax",
     "Other flavours of Whitespace assembly have this form of literal, comment, label or "
     "directive, but this one does not.",
     {"example.wsa", "push 0x10\nexit\n", "wconrad"}},
    {Code::BadEntryPoint,
     "bad-entry-point",
     "A nuvm module's `.entry-point` is not the index of a `.procedure` among its constants, which "
     "count from 0.",
     {"example.nuvm",
      ".version 0 0 1\n"
      ".entry-point 1\n"
      ".globals-count 0\n"
      ".constants\n"
      "  .procedure @main 1\n"
      ".code\n"
      "main:\n"
      "  return L:0\n"}},
    {Code::DuplicatePart,
     "duplicate-part",
     "A part of a nuvm module is given twice.",
     {"example.nuvm",
      ".version 0 0 1\n"
      ".entry-point 0\n"
      ".globals-count 0\n"
      ".globals-count 0\n"
      ".constants\n"
      "  .procedure @main 1\n"
      ".code\n"
      "main:\n"
      "  return L:0\n"}},
    {Code::MisplacedPart,
     "misplaced-part",
     "The parts of a nuvm module are out of order, or something stands outside its part. The order "
     "is `.version`, `.entry-point`, `.globals-count`, `.constants`, `.code`.",
     {"example.nuvm",
      ".entry-point 0\n"
      ".version 0 0 1\n"
      ".globals-count 0\n"
      ".constants\n"
      "  .procedure @main 1\n"
      ".code\n"
      "main:\n"
      "  return L:0\n"}},
    {Code::MissingPart,
     "missing-part",
     "A nuvm module lacks one of its five parts.",
     {"example.nuvm",
      ".version 0 0 1\n"
      ".globals-count 0\n"
      ".constants\n"
      "  .procedure @main 1\n"
      ".code\n"
      "main:\n"
      "  return L:0\n"}},
    {Code::NoConstants,
     "no-constants",
     "A nuvm module has no constant. It needs at least the procedure that is its entry point.",
     {"example.nuvm",
      ".version 0 0 1\n"
      ".entry-point 0\n"
      ".globals-count 0\n"
      ".constants\n"
      ".code\n"
      "  return L:0\n"}},
    {Code::DanglingLabel,
     "dangling-label",
     "No instruction follows a nuvm label, so a jump to it would leave the code.",
     {"example.nuvm",
      ".version 0 0 1\n"
      ".entry-point 0\n"
      ".globals-count 0\n"
      ".constants\n"
      "  .procedure @main 1\n"
      ".code\n"
      "main:\n"
      "  jump @done\n"
      "done:\n"}},
    {Code::DuplicateLabel,
     "duplicate-label",
     "A label is defined twice in one scope. In nuvm, labels ignore case and the last one counts.",
     {"example.wsa", "again:\n  jmp again\nagain:\n  end\n"}},
    {Code::DuplicateMacro,
     "duplicate-macro",
     "A Whitespace macro is defined twice, in a flavour that allows one definition.",
     {"example.wsa", "macro twice [ dup add ]\nmacro twice [ push 2 mul ]\npush 1 twice end\n",
      "lime"}},
    {Code::DuplicateRegister,
     "duplicate-register",
     "A Dauug|36 register is declared twice in one scope.",
     {"example.a36", "main::\n    unsigned x\n    keep x\n    signed x\n"}},
    {Code::DuplicateScope,
     "duplicate-scope",
     "Two Dauug|36 scopes have one name. A scope cannot be reopened.",
     {"example.a36", "main::\n    nop\nmain::\n    nop\n"}},
    {Code::InexactLabel,
     "inexact-label",
     "A Whitespace label is found only if case or leading zeros are ignored, which not every "
     "assembler does. Spell it as its definition does.",
     {"example.wsa", "Loop:\n  jmp loop\n"}},
    {Code::LabelAsIdentifier,
     "label-as-identifier",
     "A Monogram file uses one word both as the label of a form and as an identifier. Rename the "
     "identifier.",
     {"example.mg", "if a then: b else: c endif\nelse + 1\n"}},
    {Code::NeverWritten,
     "never-written",
     "A Dauug|36 register is read, but has no initial value and is never assigned.",
     {"example.a36", "main::\n    unsigned x step\n    keep x\n    x = x + step\n"}},
    {Code::NotKept,
     "not-kept",
     "A Dauug|36 register is used from another scope, but its own scope does not list it after "
     "`keep`.",
     {"example.a36", "counter::\n    unsigned n\n    n = 0\nmain::\n    counter::n = 1\n"}},
    {Code::OutOfScope,
     "out-of-scope",
     "A name exists, but belongs to another scope or is local to another label.",
     {"example.wsa", "first:\n.loop:\n  jmp .loop\nsecond:\n  jmp .loop\n", "whitelips"}},
    {Code::TooManyRegisters,
     "too-many-registers",
     "A Dauug|36 program needs more than the 512 registers that the machine gives it.",
     {"example.a36", "main::\n", "", "    unsigned r{}\n    keep r{}\n", 513}},
    {Code::UndeclaredRegister,
     "undeclared-register",
     "A register is not declared. In Dauug|36 its scope must declare it; in nuvm its index must be "
     "below the procedure's count of locals, or below `.globals-count`.",
     {"example.a36", "main::\n    unsigned x\n    keep x\n    x = y\n"}},
    {Code::UndefinedConstant,
     "undefined-constant",
     "A constant does not exist: a nuvm index past the last one, or a Whitespace name that nothing "
     "defines.",
     {"example.nuvm",
      ".version 0 0 1\n"
      ".entry-point 0\n"
      ".globals-count 0\n"
      ".constants\n"
      "  .procedure @main 1\n"
      ".code\n"
      "main:\n"
      "  move L:0 C:1\n"
      "  return L:0\n"}},
    {Code::UndefinedLabel,
     "undefined-label",
     "A jump, call or procedure names a label that is not defined. If it is in a file that cannot "
     "be found, add the folder to `importRoots`.",
     {"example.wsa", "call print\nend\n"}},
    {Code::UndefinedScope,
     "undefined-scope",
     "The name before a Dauug|36 `::` is no scope of the file.",
     {"example.a36", "main::\n    unsigned x\n    keep x\n    x = counter::n\n"}},
    {Code::UnusedLabel,
     "unused-label",
     "Nothing refers to a label.",
     {"example.a36", "main::\nidle:\n    nop\n"}},
    {Code::UnusedRegister,
     "unused-register",
     "A Dauug|36 register is declared, but neither used nor kept.",
     {"example.a36", "main::\n    unsigned spare\n    nop\n"}},
    {Code::UseBeforeDeclaration,
     "use-before-declaration",
     "A register, variable or macro is used above the line that declares it. Move the declaration "
     "up.",
     {"example.a36", "main::\n    x = 1\n    unsigned x\n    keep x\n"}},
    {Code::ReadBeforeWrite,
     "read-before-write",
     "A Dauug|36 register is read where no path has written it yet. Assign it first, or list it "
     "after `keep` if it must hold its value between calls.",
     {"example.a36", "main::\n    unsigned x y\n    keep y\n    y = x + 1\n    x = 0\n"}},
    {Code::ReturnWithoutCall,
     "return-without-call",
     "A Whitespace `ret` is reached from the start of the program without a call. Usually the main "
     "code lacks its `end`, and runs on into a routine.",
     {"example.wsa", "call greet\ngreet:\n  push 'A'\n  printc\n  ret\n"}},
    {Code::StackUnderflow,
     "stack-underflow",
     "A Whitespace instruction or call needs more items than the stack has, on every path that "
     "leads to it.",
     {"example.wsa", "push 1\nadd\nprinti\nend\n"}},
    {Code::UnreachableCode,
     "unreachable-code",
     "No path leads to a run of instructions, so they are never executed.",
     {"example.wsa", "end\npush 1\nprinti\n"}},
    {Code::CyclicInclude,
     "cyclic-include",
     "A file includes itself, directly or through others.",
     {"example.wsa", "include \"example.wsa\"\nend\n"}},
    {Code::ErrorInInclude,
     "error-in-include",
     "An included file has an error, or includes a file that has one. The message gives the first. "
     "It is only a warning if the include is conditional.",
     {.file = "example.wsa",
      .text = "include \"lib.wsa\"\nend\n",
      .includedFile = "lib.wsa",
      .includedText = "push\n"}},
    {Code::MissingInclude,
     "missing-include",
     "An included or imported file cannot be found or read. If it lies in another folder, add that "
     "to `importRoots`.",
     {"example.wsa", "include \"nowhere.wsa\"\nend\n"}},
    {Code::InconsistentCase,
     "inconsistent-case",
     "A Whitespace mnemonic is in another case than most in its file.",
     {"example.wsa", "PUSH 1\nDUP\nadd\nEND\n"}},
    {Code::InconsistentComment,
     "inconsistent-comment",
     "A Whitespace comment opens with another mark than most such comments in its file.",
     {"example.wsa", "# one\n# two\n// three\nend\n"}},
    {Code::InconsistentMnemonic,
     "inconsistent-mnemonic",
     "A Whitespace instruction is spelt differently from most of its uses in the file.",
     {"example.wsa", "drop\ndrop\npop\n"}},
    {Code::InconsistentNaming,
     "inconsistent-naming",
     "A Whitespace mnemonic does not follow the pattern of its counterpart in the file, as "
     "`outnum` does not follow `printc`.",
     {"example.wsa", "printc\nprintc\noutnum\n"}},
});

constexpr size_t rowOf(Code code) { return static_cast<size_t>(code) - 1; }

static_assert(kTable.size() == rowOf(Code::End), "each code needs a row");
static_assert(std::ranges::adjacent_find(kTable, std::ranges::greater_equal(), &CodeEntry::code) ==
                  kTable.end(),
              "the rows are in the order of the codes");

}  // namespace

std::span<const CodeEntry> codeTable() { return kTable; }

std::vector<std::string_view> codeNames() {
  std::vector<std::string_view> names;
  names.reserve(kTable.size());
  for (const CodeEntry& entry : kTable) names.push_back(entry.name);
  return names;
}

const CodeEntry* findCode(std::string_view name) {
  const auto found = std::ranges::find(kTable, name, &CodeEntry::name);
  return found == kTable.end() ? nullptr : &*found;
}

std::string_view nameOf(Code code) {
  return code == Code::None ? "none" : kTable.at(rowOf(code)).name;
}

bool marksUnnecessary(Code code) {
  return code == Code::UnusedLabel || code == Code::UnusedRegister || code == Code::UnreachableCode;
}

bool marksDeprecated(Code code) { return code == Code::DeprecatedInstruction; }

}  // namespace polyasm
