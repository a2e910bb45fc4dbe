#include "analysis/dialects/whitespace/syntax/operands.h"

#include <fmt/core.h>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/syntax/labels.h"
#include "analysis/dialects/whitespace/syntax/literal_checks.h"
#include "analysis/dialects/whitespace/syntax/macros.h"
#include "lexer/dialects/whitespace/literal.h"
#include "lexer/support/ascii.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace {
namespace {

bool isValueParameter(const Cursor& cursor, const TokenView& word) {
  return cursor.inMacro() && (word.text == "$number" || word.text == "$string");
}

void addLiteral(Cursor& cursor, const TokenView& literal) {
  const Node quoted = literal.is(Kind::String) ? Node::String : Node::Character;
  cursor.tree.leaf(literal.is(Kind::Number) ? Node::Number : quoted, literal);
  checkLiteral(cursor, literal);
}

void addConstant(Cursor& cursor, const TokenView& word, ValueType type) {
  cursor.tree.leaf(Node::Constant, word, ConstantSyntax{type, cursor.afterMistake()});
  // The name check reports an undefined constant, and that is the line's one message.
  const Signature signature = cursor.variableNamed(word, type);
  if (!signature.isDefined()) cursor.suppressLine();
  const MacroContent content = signature.content();
  const bool wantsString = type == ValueType::String;
  const MacroContent wanted = wantsString ? MacroContent::String : MacroContent::Number;
  if (content != MacroContent::Unknown && content != wanted && !opensBracketedBody(cursor, word))
    reportContent(cursor, word, content, Code::BadOperand,
                  wantsString ? "not a string" : "not a number");
}

void addBadValue(Cursor& cursor, const TokenView& word) {
  cursor.tree.leaf(Node::BadValue, word);
  const std::string message = quote(word.text) + " is not a number";
  if (cursor.flavour().isGeneric()) {
    // Some assemblers accept a character without quotes, so this may be no mistake at all.
    cursor.report(word.range(), Severity::Warning, Code::BadOperand,
                  message + "; most assemblers want a character in quotes");
    cursor.suppressLine();
  } else {
    cursor.reportFlavourError(word.range(), Code::BadOperand, message);
  }
}

void addValueWord(Cursor& cursor, const TokenView& word) {
  const char first = word.text[0];
  const bool nameLike = kLetters.contains(first) || first == '_' || !isAscii(first);
  if (isValueParameter(cursor, word)) {
    cursor.tree.leaf(Node::Parameter, word, ParameterPlace::Value);
  } else if (cursor.modes.has(kSigilVariables) && (first == '*' || first == '&')) {
    cursor.tree.leaf(Node::SigilVariable, word);
  } else if (cursor.modes.has(kConstants) && (nameLike || cursor.variableNamed(word).isDefined())) {
    addConstant(cursor, word, ValueType::Integer);
  } else {
    addBadValue(cursor, word);
  }
}

bool optionalOperandFollows(Cursor& cursor) {
  const bool onLine = cursor.peekOnLine() != nullptr;
  const auto next = peekOperand(cursor);
  if (!next) return false;
  if (isLiteral(*next)) {
    // The `3` of `add 3slide` belongs to the mnemonic that it touches.
    const TokenView* then = onLine ? cursor.after(*next) : nullptr;
    const Mnemonic* fused =
        then != nullptr && then->start == next->end() ? cursor.mnemonicOf(then->text) : nullptr;
    return fused == nullptr || !kLetters.contains(then->text[0]);
  }
  if (!onLine) return false;
  if (isValueParameter(cursor, *next)) return true;
  if (!cursor.modes.has(kManyPerLine) && cursor.mnemonicOf(next->text) == nullptr) return true;
  // A constant may be named like some assembler's mnemonic, as `EOF` is.
  return cursor.modes.has(kConstants) && cursor.variableNamed(*next).isValue();
}

}  // namespace

bool isInstruction(const Cursor& cursor, const TokenView& word) {
  const Mnemonic* mnemonic = word.is(Kind::Word) ? cursor.mnemonicOf(word.text) : nullptr;
  return mnemonic != nullptr && mnemonic->isNamed() && word.text.size() > 1;
}

bool startsDefinition(const Cursor& cursor, const TokenView& token) {
  const TokenView* next = cursor.after(token);
  if (next == nullptr || !isWordOrLiteral(*next)) return false;
  const Mnemonic* second = cursor.mnemonicOf(next->text);
  if (token.is(Kind::String))
    return second != nullptr && (second->op == Op::Import || second->op == Op::Export);
  const Mnemonic* first = cursor.mnemonicOf(token.text);
  return first != nullptr && operationOf(first->op).introducesNames() &&
         (second == nullptr || first->op == Op::Macro);
}

std::optional<TokenView> peekOperandOnLine(const Cursor& cursor) {
  const TokenView* next = cursor.peekOnLine();
  const bool fits = next != nullptr && isWordOrLiteral(*next) && next->text != "$$" &&
                    !startsDefinition(cursor, *next);
  return fits ? std::optional(*next) : std::nullopt;
}

std::optional<TokenView> peekOperand(Cursor& cursor) {
  if (!cursor.modes.has(kOperandsBelow) || cursor.peekOnLine() != nullptr)
    return peekOperandOnLine(cursor);
  const auto next = cursor.peekBelow();
  const bool fits = next && isWordOrLiteral(*next) && next->text != "$$" &&
                    cursor.mnemonicOf(next->text) == nullptr;
  return fits ? next : std::nullopt;
}

void reportMissing(Cursor& cursor, const TokenView& head, std::string_view what) {
  // A macro's caller may supply the last operand of its body.
  if (cursor.inMacro() && cursor.peek() == nullptr) return;
  const auto tokens = cursor.unit.tokens();
  const TokenView* next = head.index + 1 < tokens.size() ? &tokens[head.index + 1] : nullptr;
  const bool hashed =
      next != nullptr && next->text.size() > 1 && next->text[0] == '#' && next->text[1] != ' ';
  cursor.report(head.range(), Severity::Error, Code::MissingOperand,
                fmt::format("{} needs {}{}", quote(head.text), what,
                            hashed ? R"(; "#" opens a comment)" : ""));
  if (next != nullptr && !isWordOrLiteral(*next) && !next->is(Kind::Delimiter))
    cursor.suppressLine();
}

TokenView takeValue(Cursor& cursor) {
  const TokenView value = cursor.take();
  if (value.is(Kind::Word)) {
    addValueWord(cursor, value);
  } else {
    addLiteral(cursor, value);
  }
  return value;
}

void takeNumber(Cursor& cursor, const TokenView& head, Op op) {
  const auto next = peekOperand(cursor);
  const TokenView* stray = cursor.peekOnLine();
  if (!next && stray != nullptr && !isWordOrLiteral(*stray) &&
      !stray->is(Kind::Delimiter, Kind::RightBracket)) {
    cursor.report(
        stray->range(),
        cursor.modes.strict && !cursor.flavour().isGeneric() ? Severity::Error : Severity::Warning,
        Code::BadOperand, quote(stray->text) + " is not a number");
    return cursor.suppressLine();
  }
  const bool missing = !next || (isInstruction(cursor, *next) && cursor.modes.has(kManyPerLine) &&
                                 !cursor.variableNamed(*next).isValue());
  if (missing) {
    const bool hasDefault = (op == Op::Push && cursor.modes.has(kPushDefaultsToZero)) ||
                            (op == Op::Slide && cursor.modes.has(kSlideDefaultsToZero));
    if (!hasDefault) reportMissing(cursor, head, "a number");
    return;
  }
  const TokenView value = takeValue(cursor);
  if (value.is(Kind::String) && op != Op::Push && op != Op::ValueInteger) {
    cursor.reportFlavourError(value.range(), Code::BadOperand,
                              quote(head.text) + " takes a number, not a string");
  } else if ((op == Op::Copy || op == Op::Slide) && value.is(Kind::Number) &&
             value.text[0] == '-' &&
             readInteger(value.text, cursor.flavour().traits).magnitude != 0) {
    cursor.report(value.range(), Severity::Warning, Code::NumberOutOfRange,
                  quote(head.text) + " counts items of the stack, which cannot be negative");
  }
}

void takeLabel(Cursor& cursor, const TokenView& head, Op op) {
  if (isColonSigil(cursor, cursor.peekOnLine())) cursor.take();
  if (!peekOperand(cursor))
    return reportMissing(cursor, head, op == Op::Label ? "a name" : "a label");
  const TokenView name = cursor.take();
  if (op == Op::Label) {
    addLabelName(cursor, name, LabelForm::Operand);
  } else {
    addTarget(cursor, name, op == Op::Call);
  }
  const TokenView* colon = cursor.peekOnLine();
  if (colon == nullptr || !colon->is(Kind::Colon)) return;
  const TokenView surplus = cursor.take();
  if (op == Op::Label && cursor.flavour().isGeneric()) return;
  cursor.tree.anonymous(Node::Error, surplus);
  cursor
      .reportFlavourError(surplus.range(), Code::SurplusOperand,
                          fmt::format("no colon follows the label of {}", quote(head.text)))
      .suggest("");
}

void takeText(Cursor& cursor, const TokenView& head) {
  if (!peekOperandOnLine(cursor)) return reportMissing(cursor, head, "a string");
  const TokenView text = cursor.take();
  if (text.is(Kind::String)) {
    addLiteral(cursor, text);
  } else if (text.is(Kind::Character) && cursor.modes.has(kCharacters) &&
             !cursor.flavour().isGeneric()) {
    cursor.tree.leaf(Node::Character, text);
    cursor.reportFlavourError(text.range(), Code::BadOperand,
                              quote(head.text) + " takes a string, not a character");
  } else if (text.text.starts_with('_')) {
    addConstant(cursor, text, ValueType::String);
  } else {
    cursor.tree.leaf(Node::Text, text);
  }
}

void takeOptionalOperands(Cursor& cursor, Takes group) {
  if (cursor.modes.pushesBare) return;
  const size_t most = cursor.flavour().optionalOperands.mostFor(group);
  for (size_t taken = 0; taken < most; ++taken) {
    const TokenView* comma = cursor.peekOnLine();
    if (taken > 0 && comma != nullptr && comma->is(Kind::Comma) && cursor.modes.has(kCommas)) {
      takeNumber(cursor, cursor.take(), Op::Store);
    } else if (optionalOperandFollows(cursor)) {
      takeValue(cursor);
    } else {
      return;
    }
  }
}

}  // namespace polyasm::whitespace
