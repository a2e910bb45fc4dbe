#include "analysis/dialects/whitespace/assembler/instruction_lowering.h"

#include <fmt/core.h>

#include <cstdint>
#include <optional>
#include <string>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/assembler/certainty.h"
#include "analysis/dialects/whitespace/assembler/operand_values.h"
#include "analysis/dialects/whitespace/assembler/shorthands.h"

namespace polyasm::whitespace {
namespace {

/// From so many on, `4drop` is shorter as a slide and a drop.
constexpr uint64_t kDropsOfSlide = 4;

class InstructionLowering {
 public:
  InstructionLowering(Assembly& assembly, InputFile& file, const SyntaxNode& statement)
      : assembly_(assembly),
        file_(file),
        statement_(statement),
        syntax_(statement.payload.as<StatementSyntax>()),
        operands_(file.reader.tree().childrenOf(statement)),
        emitter_(assembly.emitter),
        values_(file, assembly.definitions, assembly.emitter) {}

  void run() {
    const Op op = syntax_.op;
    switch (op) {
      case Op::Push: return syntax_.mnemonic() == nullptr ? bareLiteral() : push();
      case Op::Dup:
      case Op::Drop: return operands_.empty() ? emitter_.emit(op) : countedDupOrDrop();
      case Op::Copy:
      case Op::Slide: return emitter_.emit(op, soleNumber());
      case Op::Store: return store();
      case Op::Label: return label();
      case Op::Call:
      case Op::Jmp:
      case Op::Jz:
      case Op::Jn: return emitter_.emit(op, target());
      case Op::Jpos:
      case Op::Jnonzero:
      case Op::Jnonpos:
      case Op::Jnonneg: return emitSignJump(assembly_, op, target(), file_.rules);
      case Op::Jcompare: return emitComparingJump(emitter_, syntax_.mnemonic()->spelling, target());
      case Op::Operator: return emitOperator(assembly_, file_, syntax_.mnemonic()->spelling);
      case Op::Test: return emitTest(emitter_, soleNumber());
      case Op::PushString: return emitPushes(emitter_, soleText() + U'\0');
      case Op::StoreString: return emitStores(emitter_, soleText() + U'\0');
      case Op::PrintString: return printFollowingString();
      case Op::Repeat: return repeat();
      default: break;
    }
    if (operationOf(op).category == Category::Extension) return extension();
    withOptionalOperands();
  }

 private:
  [[noreturn]] void refuse(Code code, std::string_view complaint) const {
    throw Finding{file_.reader.placeOf(statement_), code,
                  fmt::format("{} {}", quote(tokenOf(statement_).text), complaint)};
  }

  const TokenView& tokenOf(const SyntaxNode& node) const {
    return file_.reader.tree().tokenOf(node);
  }
  Cursor& cursor() const { return file_.reader.cursor(); }

  /// Takes the next token into this statement if it is on the line, and means the operation.
  bool takeFollowing(Op op) {
    const TokenView* next = cursor().peekOnLine();
    const Mnemonic* mnemonic = next == nullptr ? nullptr : file_.modes().mnemonicOf(next->text);
    if (mnemonic == nullptr || mnemonic->op != op || !mnemonic->isIn(file_.reader.flavour()) ||
        assembly_.definitions.macroNamed(next->text) != nullptr)
      return false;
    const TokenView* operand = cursor().after(*next);
    if (op == Op::Slide && operand != nullptr && isWordOrLiteral(*operand)) return false;
    takeIntoStatement();
    return true;
  }

  TokenView takeIntoStatement() {
    const TokenView taken = cursor().take();
    emitter_.beginStatement(file_.reader.placeOfStatement(), file_.section);
    return taken;
  }

  Number soleNumber() {
    if (!operands_.empty()) return values_.numberOf(values_.literalOf(operands_.front()));
    const TokenView* next = cursor().peekOnLine();
    const bool stray = next != nullptr && !next->is(Kind::Delimiter);
    // The parser leaves the comma of `push ,`, because it is no word.
    if (stray && syntax_.op == Op::Push && !isWordOrLiteral(*next)) {
      const TokenView sign = takeIntoStatement();
      return values_.numberOf({Node::BadValue, sign.text, file_.reader.placeOf(sign)});
    }
    const bool hasDefault = (syntax_.op == Op::Push && file_.modes().has(kPushDefaultsToZero)) ||
                            (syntax_.op == Op::Slide && file_.modes().has(kSlideDefaultsToZero));
    if (stray || !hasDefault) refuse(Code::MissingOperand, "needs a number");
    return {0};
  }

  std::u32string soleText() {
    if (operands_.empty()) refuse(Code::MissingOperand, "needs a string");
    return values_.textOf(values_.literalOf(operands_.front()));
  }

  WrittenLabel writtenLabel(const SyntaxNode& name) const {
    return {tokenOf(name).text, file_.reader.placeOf(name), file_.modes()};
  }

  LabelId target() {
    if (operands_.empty()) refuse(Code::MissingOperand, "needs a label");
    return assembly_.labels.use(writtenLabel(operands_.front()), *file_.labelScope);
  }

  void label() {
    for (const SyntaxNode& name : operands_) {
      if (!name.is(Node::LabelName)) continue;
      const LabelForm form = name.payload.as<LabelSyntax>().form;
      emitter_.emit(Op::Label,
                    assembly_.labels.define(writtenLabel(name), form, *file_.labelScope));
    }
  }

  /// `*v` is the value at the variable's address.
  void pushValue(const Literal& literal) {
    emitter_.emit(Op::Push, values_.numberOf(literal));
    if (literal.kind == Node::SigilVariable && literal.text.starts_with('*'))
      emitter_.emit(Op::Retrieve);
  }

  void push() {
    if (operands_.empty()) return emitter_.emit(Op::Push, soleNumber());
    const Literal literal = values_.literalOf(operands_.front());
    if (!file_.modes().has(kPushedStrings)) return pushValue(literal);
    // Where characters need no quotes, a lone quote is a character too.
    if (literal.text == "\"") return pushValue({Node::BadValue, literal.text, literal.place});
    if (literal.kind != Node::Character && literal.kind != Node::String) return pushValue(literal);
    std::u32string text = values_.textOf(literal);
    if (isStringTakenForCharacter(file_, literal, text.size())) {
      file_.stringAsCharacter = literal.place;
    } else if (literal.kind == Node::String) {
      text += U'\0';
    }
    emitPushes(emitter_, text);
  }

  void bareLiteral() {
    const Literal literal = values_.literalOf(operands_.front());
    if (literal.kind == Node::String && file_.modes().has(kStrings)) {
      const std::u32string text = values_.textOf(literal);
      return takeFollowing(Op::PrintString) ? emitPrints(emitter_, text)
                                            : emitPushes(emitter_, text);
    }
    const bool slides = file_.reader.flavour().isGeneric() && takeFollowing(Op::Slide);
    emitter_.emit(slides ? Op::Slide : Op::Push, values_.numberOf(literal));
  }

  void printFollowingString() {
    const TokenView* next = cursor().peekOnLine();
    if (!file_.reader.flavour().isGeneric() || next == nullptr || !next->is(Kind::String))
      refuse(Code::MissingOperand, "needs a string before it");
    const TokenView text = takeIntoStatement();
    emitPrints(emitter_, values_.textOf({Node::String, text.text, file_.reader.placeOf(text)}));
  }

  void countedDupOrDrop() {
    const uint64_t count = values_.countOf(values_.literalOf(operands_.front()));
    if (syntax_.op == Op::Drop && count >= kDropsOfSlide && count <= INT64_MAX) {
      emitter_.emit(Op::Slide, static_cast<int64_t>(count - 1));
      return emitter_.emit(Op::Drop);
    }
    emitter_.requireRoomFor(count);
    for (uint64_t done = 0; done < count; ++done) {
      if (syntax_.op == Op::Drop) {
        emitter_.emit(Op::Drop);
      } else {
        emitter_.emit(Op::Copy, static_cast<int64_t>(count - 1));
      }
    }
  }

  void repeat() {
    if (operands_.empty() || operands_.rest().empty())
      refuse(Code::MissingOperand, "needs an instruction and a count");
    const Operation& repeated = operationOf(operands_.front().payload.as<StatementSyntax>().op);
    if (repeated.category != Category::Core ||
        (repeated.takes != Takes::Nothing && !takesOptionalNumbers(repeated.takes)))
      refuse(Code::BadOperand, "can repeat only an instruction that needs no operand");
    const uint64_t count = values_.countOf(values_.literalOf(operands_.rest().front()));
    emitter_.requireRoomFor(count);
    for (uint64_t done = 0; done < count; ++done) emitter_.emit(repeated.op);
  }

  void store() {
    if (operands_.empty()) return emitter_.emit(Op::Store);
    const Literal first = values_.literalOf(operands_.front());
    if (operands_.rest().empty()) {
      const bool isValue = agreedRule(file_, statement_, &FlavourRules::storesLoneOperand,
                                      "whether this operand is the address or the value");
      pushValue(first);
      if (!isValue) emitter_.emit(Op::Swap);
      return emitter_.emit(Op::Store);
    }
    const Literal second = values_.literalOf(operands_.rest().front());
    const bool valueFirst = agreedRule(file_, statement_, &FlavourRules::storesValueFirst,
                                       "whether the address or the value comes first");
    // Variables get their addresses in the order in which they are written.
    values_.numberOf(first);
    pushValue(valueFirst ? second : first);
    pushValue(valueFirst ? first : second);
    emitter_.emit(Op::Store);
  }

  bool changesNothing(const Literal& operand) {
    const Op op = syntax_.op;
    const bool additive = op == Op::Add || op == Op::Sub;
    if (!additive && op != Op::Mul && op != Op::Div) return false;
    const Number number = values_.numberOf(operand);
    const auto* value = std::get_if<int64_t>(&number.value);
    return value != nullptr && *value == (additive ? 0 : 1);
  }

  void withOptionalOperands() {
    for (const SyntaxNode& operand : operands_) {
      const Literal literal = values_.literalOf(operand);
      if (file_.rules.dropsIdentities && changesNothing(literal)) return;
      pushValue(literal);
    }
    emitter_.emit(syntax_.op);
  }

  /// The generic flavour has every extension, but a guess is not enough to choose that flavour.
  void extension() {
    const Op op = syntax_.op;
    if (assembly_.options.extensions ||
        (file_.modes().declared && file_.reader.flavour().isGeneric()))
      return withOptionalOperands();
    const bool onlyDebugs =
        op == Op::DumpStack || op == Op::DumpHeap || op == Op::DumpTrace || op == Op::Breakpoint;
    if (!onlyDebugs)
      refuse(Code::None, "is an extension that most interpreters lack; --extensions allows it");
  }

  Assembly& assembly_;
  InputFile& file_;
  const SyntaxNode& statement_;
  StatementSyntax syntax_;
  Siblings operands_;
  Emitter& emitter_;
  OperandValues values_;
};

}  // namespace

void lowerInstruction(Assembly& assembly, InputFile& file, const SyntaxNode& statement) {
  requireKept(file);
  if (statement.is(Node::Instruction)) requirePlainMeaning(file, statement);
  const std::optional<SourcePlace> string = std::exchange(file.stringAsCharacter, std::nullopt);
  InstructionLowering(assembly, file, statement).run();
  file.lastLine = file.reader.cursor().end().line;
  file.lastOp = statement.payload.as<StatementSyntax>().op;
  if (string) requireUsedAsCharacter(file, *string, file.lastOp);
}

}  // namespace polyasm::whitespace
