#include "analysis/dialects/whitespace/detection.h"

#include <algorithm>
#include <array>
#include <unordered_set>
#include <utility>

#include "analysis/dialects/common/syntax/code_sample.h"
#include "analysis/dialects/whitespace/syntax/line_reader.h"
#include "lexer/support/ascii.h"
#include "lexer/support/word_table.h"

namespace polyasm::whitespace {
namespace {

/// Spellings of input and output that other languages have too.
constexpr WordTable kEverydayTransfers(
    std::to_array<std::string_view>({"in", "inc", "ini", "input", "cin", "rc", "rn", "out", "outi",
                                     "output", "print", "cout", "pc", "pn", "inch"}));

/// Instructions of other machines, for which Whitespace has no counterpart.
constexpr WordTable kForeignInstructions(std::to_array<std::string_view>(
    {"cmp", "eq",   "equ", "ne",  "neq", "lt",   "gt",  "le",  "ge",  "lte", "gte",
     "je",  "jne",  "jnz", "jg",  "jl",  "jge",  "jle", "jgt", "beq", "bne", "nop",
     "mov", "move", "xor", "shl", "shr", "over", "rot", "int", "lda", "sta", "syscall"}));

/// A line of another machine weighs as much as this many lines that are merely not understood.
constexpr int kForeignWeight = 3;
/// For each line that is not understood, this many must be: with distinctive instructions, and with
/// only those that any stack machine has.
constexpr int kLinesPerStray = 6;
constexpr int kLinesPerStrayIfPlain = 20;

bool isComment(Token token) { return token.is(Kind::LineComment) || token.is(Kind::BlockComment); }

bool isAnyOf(Op op, std::initializer_list<Op> ops) { return std::ranges::count(ops, op) > 0; }

bool isLiteral(Token token) {
  return token.is(Kind::Number) || token.is(Kind::Character) || token.is(Kind::String);
}

/// Whether the instruction points to Whitespace rather than to stack machines in general.
bool isDistinctive(const LineStatement& instruction) {
  const Mnemonic& mnemonic = *instruction.mnemonic;
  const std::string_view word = mnemonic.spelling;
  if (isAnyOf(mnemonic.op, {Op::Printc, Op::Printi, Op::Readc, Op::Readi}))
    return !kEverydayTransfers.find(word) && (instruction.operands.empty() || mnemonic.isNamed());
  if (mnemonic.op == Op::Repeat)
    return instruction.operands.size() == 2 && instruction.operands[1].is(Kind::Number);
  return word.starts_with("retr") || word.starts_with("op") || word == "slide" || word == "doub";
}

/// What some lines consist of. Symbols and labels are not counted, since any text has them.
struct Counts {
  int instructions = 0;
  int literals = 0;
  int distinctive = 0;
  /// `push` with a literal.
  int pushes = 0;
  /// Instructions such as `dup` and `swap`, without an operand.
  int shuffles = 0;
  int jumpsWithTarget = 0;
  /// Mnemonics that palaiologos lacks.
  int beyondPalaiologos = 0;

  void add(const Counts& other) {
    instructions += other.instructions;
    literals += other.literals;
    distinctive += other.distinctive;
    pushes += other.pushes;
    shuffles += other.shuffles;
    jumpsWithTarget += other.jumpsWithTarget;
    beyondPalaiologos += other.beyondPalaiologos;
  }
};

class InstructionCounter {
 public:
  /// Returns whether further lines could still change the evidence.
  bool add(const LexedLine& line) {
    // A Windows Script File is XML, and a fence marks a listing within a document.
    const std::string_view code = line.text.substr(line.tokens[0].begin());
    isMarkup_ = code.starts_with("```") || (!sawCode_ && opensTag(code));
    isBinary_ = code.find('\0') != std::string_view::npos;

    Counts counts;
    const Fit fit = classify(line, counts);
    if (fit == Fit::Ours) {
      total_.add(counts);
      ownLines_ += counts.instructions > 0 ? 1 : 0;
      plainLines_ += counts.instructions == 0 ? 1 : 0;
    } else if (!line.terminator.empty() || !sawCode_) {
      // The last line may be half typed, so it does not count against a file that has others.
      ++strayLines_;
      punctuatedLines_ += fit == Fit::Punctuated ? 1 : 0;
      bareJumps_ += fit == Fit::BareJump ? 1 : 0;
      foreignLines_ += fit == Fit::Foreign ? 1 : 0;
    }
    sawCode_ = true;
    return !isMarkup_ && !isBinary_;
  }

  /// For a file that its name does not make ours.
  ContentEvidence evidence() const {
    if (isMarkup_ || isBinary_ || bareJumps_ > total_.jumpsWithTarget)
      return ContentEvidence::Against;
    const int strays = strayLines_ + (kForeignWeight - 1) * (foreignLines_ + bareJumps_);
    if (ownLines_ < kLinesPerStray * strays) return ContentEvidence::Against;
    const bool distinctive = total_.distinctive > strays / 2 &&
                             total_.instructions + std::min(total_.literals + total_.pushes, 2) > 2;
    const bool plain = total_.pushes + total_.jumpsWithTarget > 0 && total_.shuffles > strays &&
                       total_.instructions > 2 && foreignLines_ == 0 &&
                       ownLines_ >= kLinesPerStrayIfPlain * strays;
    return distinctive || plain ? ContentEvidence::For : ContentEvidence::None;
  }

  /// For a file that its name makes ours, and that may be half typed or have mistakes.
  bool isOtherLanguage() const {
    const int unlike = punctuatedLines_ + foreignLines_;
    return isMarkup_ || (unlike >= 2 && 4 * unlike > ownLines_) ||
           (unlike > 0 && strayLines_ >= 2 && ownLines_ == 0) ||
           (strayLines_ >= 3 && strayLines_ > ownLines_ + plainLines_ / 2);
  }

  bool isAllPalaiologos() const { return total_.beyondPalaiologos == 0; }

 private:
  enum class Fit : uint8_t {
    Ours,
    /// It has a word that is no mnemonic.
    Unknown,
    /// It also has brackets, commas or `=`, which a misspelt instruction would not.
    Punctuated,
    /// It has an instruction of another machine.
    Foreign,
    /// It has a jump without a target, as in machines that take the target from the stack.
    BareJump,
  };

  static bool opensTag(std::string_view code) {
    static constexpr ByteSet kTagStarts = kLetters | ByteSet("?!%");
    return code.size() > 1 && code[0] == '<' && kTagStarts.contains(code[1]);
  }

  Fit classify(const LexedLine& line, Counts& counts) {
    bool afterPushOfWord = false;
    for (const LineStatement& statement : reader_.read(line)) {
      using Shape = LineStatement::Shape;
      // Other machines qualify the operand, as in `push constant 7`.
      if (std::exchange(afterPushOfWord, false) && statement.shape == Shape::Literal)
        return Fit::Foreign;
      if (statement.shape == Shape::Unknown || statement.shape == Shape::MacroCall ||
          statement.shape == Shape::PrefixJump) {
        if (macros_.contains(statement.text) || statement.text.starts_with('$')) continue;
        if (kForeignInstructions.find(toLower(statement.text))) return Fit::Foreign;
        const std::string_view rest = line.text.substr(0, line.tokens.back().end())
                                          .substr(line.tokens[statement.index].begin());
        return rest.find_first_of("()[]{},=") == std::string_view::npos ? Fit::Unknown
                                                                        : Fit::Punctuated;
      }
      const bool isPostfix = statement.shape == Shape::Postfix;
      counts.literals += statement.shape == Shape::Literal || isPostfix ? 1 : 0;
      if (statement.shape != Shape::Instruction && !isPostfix) continue;
      const Mnemonic& mnemonic = *statement.mnemonic;
      const bool hasOperand = !statement.operands.empty();
      if (!hasOperand && macros_.contains(statement.text)) continue;
      if (mnemonic.takes == Takes::Label && !hasOperand) return Fit::BareJump;
      if (hasOperand && isAnyOf(mnemonic.op, {Op::Macro, Op::DefineLine}))
        macros_.insert(line.textOf(statement.operands[0]));
      // The parser takes Python's `def f(x):` for a label with an odd name.
      if (mnemonic.op == Op::Label && hasOperand &&
          line.textOf(statement.operands[0]).ends_with(')'))
        return Fit::Punctuated;
      afterPushOfWord =
          mnemonic.op == Op::Push && hasOperand && statement.operands[0].is(Kind::Word);
      if (kLetters.contains(mnemonic.spelling[0])) countInstruction(statement, counts);
    }
    return Fit::Ours;
  }

  static void countInstruction(const LineStatement& instruction, Counts& counts) {
    static const Flavour& kPalaiologos =
        *std::ranges::find(flavours(), "palaiologos", &Flavour::id);
    static constexpr WordTable kEverydayShuffles(
        std::to_array<std::string_view>({"pop", "del", "delete", "switch"}));
    const Mnemonic& mnemonic = *instruction.mnemonic;
    const bool hasOperand = !instruction.operands.empty();
    counts.instructions += mnemonic.op == Op::Repeat ? 2 : 1;
    if (isDistinctive(instruction)) ++counts.distinctive;
    if (mnemonic.op == Op::Push && hasOperand && isLiteral(instruction.operands[0]))
      ++counts.pushes;
    if (isAnyOf(mnemonic.op, {Op::Dup, Op::Swap, Op::Drop}) && !hasOperand &&
        !kEverydayShuffles.find(mnemonic.spelling))
      ++counts.shuffles;
    if (mnemonic.takes == Takes::Label) ++counts.jumpsWithTarget;
    if (!mnemonic.isIn(kPalaiologos)) ++counts.beyondPalaiologos;
  }

  LineReader reader_;
  Counts total_;
  std::unordered_set<std::string_view> macros_;
  /// Lines that read as Whitespace assembly, with and without an instruction.
  int ownLines_ = 0;
  int plainLines_ = 0;
  /// Lines that do not. The three counts after it are parts of this one.
  int strayLines_ = 0;
  int punctuatedLines_ = 0;
  int foreignLines_ = 0;
  int bareJumps_ = 0;
  bool sawCode_ = false;
  bool isMarkup_ = false;
  bool isBinary_ = false;
};

}  // namespace

ContentEvidence detect(std::string_view extension, CodeSample& sample) {
  InstructionCounter counter;
  sample.forEachLine(Lexer(), isComment, [&](const LexedLine& line) { return counter.add(line); });
  if (extension == ".wsf")
    return counter.isOtherLanguage() ? ContentEvidence::Against : ContentEvidence::None;
  // The author of palaiologos keeps sources under `.bak`. In any other flavour it is a backup.
  if (extension == ".bak" && !counter.isAllPalaiologos()) return ContentEvidence::None;
  return counter.evidence();
}

}  // namespace polyasm::whitespace
