#include "analysis/dialects/whitespace/operands.h"

#include <fmt/core.h>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/labels.h"
#include "analysis/dialects/whitespace/literal_checks.h"
#include "lexer/dialects/whitespace/literal.h"
#include "lexer/support/ascii.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace {
namespace {

bool isParameter(const Cursor& cursor, const TokenView& word) {
  return !cursor.macro.empty() && (word.text == "$number" || word.text == "$string");
}

/// Whether a word is far more likely the next instruction than a name or a character.
bool isInstruction(const TokenView& word) {
  const Mnemonic* mnemonic = word.is(Kind::Word) ? findMnemonic(word.text) : nullptr;
  return mnemonic != nullptr && mnemonic->isNamed() && word.text.size() > 1;
}

bool hasConstants(const Flavour& flavour) {
  return flavour.has(kBracketMacros) || findMnemonic("valueinteger")->isIn(flavour) ||
         findMnemonic("@define")->isIn(flavour);
}

/// Mentions a word as a variable or constant, if `always` or if it is known to be one.
bool bindConstant(Cursor& cursor, const TokenView& word, bool string, bool always) {
  const NameId id = internVariable(cursor, word.text, string);
  const Signature signature = signatureOf(cursor, id);
  if (!always && signature.form != Signature::kValue) {
    cursor.unit.record(word, id, Role::Write, Detail{signature, kQuiet}.pack());
    return false;
  }
  cursor.unit.occurrence(word, id, Role::Read, Detail{signature, cursor.flags()}.pack());
  cursor.unit.paint(word, Style::Constant);
  if (signature.form == Signature::kUndefined) cursor.suppressLine();
  return true;
}

void valueWord(Cursor& cursor, const TokenView& word) {
  const Flavour& flavour = cursor.flavour();
  const char first = word.text[0];
  const bool nameLike = kLetters.contains(first) || first == '_' || !isAscii(first);
  if (isParameter(cursor, word)) {
    cursor.unit.paint(word, Style::Parameter);
  } else if (flavour.has(kSigilVariables) && (first == '*' || first == '&')) {
    // These are never declared, so the first occurrence stands for the definition.
    const NameId id = internVariable(cursor, word.text.substr(1), false);
    const uint32_t detail = Detail{{Signature::kValue}, kQuiet | kImplicit}.pack();
    cursor.unit.record(word, id, Role::Definition, detail);
    cursor.unit.occurrence(word, id, Role::Read, detail);
    cursor.unit.paint(word, Style::Variable);
  } else if (hasConstants(flavour) &&
             (nameLike || signatureOf(cursor, internVariable(cursor, word.text, false)).form !=
                              Signature::kUndefined)) {
    bindConstant(cursor, word, false, true);
  } else {
    if (hasConstants(flavour)) bindConstant(cursor, word, false, false);
    const std::string message = quote(word.text) + " is not a number";
    if (flavour.isGeneric()) {
      // No rule of the generic flavour can tell a slip from an assembler's unquoted character.
      cursor.report(word.range(), Severity::Warning, Code::BadOperand,
                    message + "; most assemblers want a character in quotes");
      cursor.suppressLine();
    } else {
      cursor.reportFlavourError(word.range(), Code::BadOperand, message);
    }
  }
}

void leaf(Cursor& cursor, const TokenView& value) {
  if (!cursor.unit.wantsTree()) return;
  Attributes attributes =
      describeLiteral(static_cast<Kind>(value.kind), value.text, cursor.flavour());
  attributes.insert(attributes.begin(), {"text", std::string(value.text)});
  std::string_view kind = value.is(Kind::Number) ? "number" : "name";
  if (value.is(Kind::Character, Kind::String))
    kind = value.is(Kind::String) ? "string" : "character";
  cursor.unit.leaf(kind, value.range(), std::move(attributes));
}

bool optionalOperandFollows(Cursor& cursor) {
  const bool onLine = cursor.peekOnLine() != nullptr;
  const auto next = peekOperand(cursor, true);
  if (!next) return false;
  if (isLiteral(*next)) {
    const TokenView* then = onLine ? cursor.after(*next) : nullptr;
    const Mnemonic* fused =
        then != nullptr && then->start == next->end() ? findMnemonic(then->text) : nullptr;
    return fused == nullptr || !kLetters.contains(fused->spelling[0]);
  }
  if (!onLine) return false;
  if (isParameter(cursor, *next)) return true;
  if (findMnemonic(next->text) != nullptr) return false;
  if (!cursor.modes.has(kManyPerLine)) return true;
  if (!hasConstants(cursor.flavour())) return false;
  const NameId id = internVariable(cursor, next->text, false);
  return signatureOf(cursor, id).form == Signature::kValue ||
         bindConstant(cursor, *next, false, false);
}

}  // namespace

NameId internVariable(Cursor& cursor, std::string_view name, bool string) {
  const Space space =
      string && cursor.modes.has(kStringVariables) ? Space::StringVariable : Space::Variable;
  if (cursor.modes.has(kNamesIgnoreCase)) return cursor.unit.intern({space, 0, foldCase(name)});
  return cursor.unit.intern({space, 0, name});
}

bool startsDefinition(const Cursor& cursor, const TokenView& token) {
  const TokenView* next = cursor.after(token);
  if (next == nullptr || !isValue(*next)) return false;
  const Mnemonic* second = findMnemonic(next->text);
  if (token.is(Kind::String))
    return second != nullptr && (second->op == Op::Import || second->op == Op::Export);
  const Mnemonic* first = findMnemonic(token.text);
  return first != nullptr && isDefining(first->op) && (second == nullptr || first->op == Op::Macro);
}

bool colonSigilAt(const Cursor& cursor, const TokenView* colon) {
  const TokenView* name = colon != nullptr && colon->is(Kind::Colon) && cursor.flavour().isGeneric()
                              ? cursor.after(*colon)
                              : nullptr;
  return name != nullptr && name->is(Kind::Word, Kind::Number) && name->start == colon->end();
}

std::optional<TokenView> peekOperand(Cursor& cursor, bool below) {
  if (const TokenView* next = cursor.peekOnLine()) {
    const bool fits = isValue(*next) && next->text != "$$" && !startsDefinition(cursor, *next);
    return fits ? std::optional(*next) : std::nullopt;
  }
  const auto next = below && cursor.modes.has(kOperandsBelow) ? cursor.peekBelow() : std::nullopt;
  const bool fits =
      next && isValue(*next) && next->text != "$$" && findMnemonic(next->text) == nullptr;
  return fits ? next : std::nullopt;
}

void reportMissing(Cursor& cursor, const TokenView& head, std::string_view what) {
  // A macro's caller may supply the last operand of its body.
  if (!cursor.macro.empty() && cursor.peek() == nullptr) return;
  const auto tokens = cursor.unit.tokens();
  const TokenView* next = head.index + 1 < tokens.size() ? &tokens[head.index + 1] : nullptr;
  const bool hashed =
      next != nullptr && next->text.size() > 1 && next->text[0] == '#' && next->text[1] != ' ';
  cursor.report(head.range(), Severity::Error, Code::MissingOperand,
                fmt::format("{} needs {}{}", quote(head.text), what,
                            hashed ? R"(; "#" opens a comment)" : ""));
  if (next != nullptr && !isValue(*next) && !next->is(Kind::Delimiter)) cursor.suppressLine();
}

TokenView takeValue(Cursor& cursor) {
  const TokenView value = cursor.take();
  leaf(cursor, value);
  if (value.is(Kind::Word)) {
    valueWord(cursor, value);
  } else {
    checkLiteral(cursor, value);
  }
  return value;
}

void takeNumber(Cursor& cursor, const TokenView& head, Op op) {
  const auto next = peekOperand(cursor, true);
  const TokenView* stray = cursor.peekOnLine();
  if (!next && stray != nullptr && !isValue(*stray) &&
      !stray->is(Kind::Delimiter, Kind::RightBracket)) {
    cursor.report(
        stray->range(),
        cursor.modes.strict && !cursor.flavour().isGeneric() ? Severity::Error : Severity::Warning,
        Code::BadOperand, quote(stray->text) + " is not a number");
    return cursor.suppressLine();
  }
  bool missing = !next;
  if (next && isInstruction(*next) && cursor.modes.has(kManyPerLine)) {
    const NameId id = internVariable(cursor, next->text, false);
    missing = signatureOf(cursor, id).form != Signature::kValue &&
              !bindConstant(cursor, *next, false, false);
  }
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
  if (colonSigilAt(cursor, cursor.peekOnLine())) cursor.take();
  if (!peekOperand(cursor, true))
    return reportMissing(cursor, head, op == Op::Label ? "a name" : "a label");
  const TokenView name = cursor.take();
  if (op == Op::Label) {
    if (cursor.unit.wantsTree())
      cursor.unit.leaf("name", name.range(), {{"text", std::string(name.text)}});
    if (name.text == "$label" && !cursor.macro.empty())
      return cursor.unit.paint(name, Style::Parameter);
    defineLabel(cursor, name, LabelForm::Mnemonic);
  } else {
    useLabel(cursor, name, op == Op::Call);
  }
  const TokenView* colon = cursor.peekOnLine();
  if (colon == nullptr || !colon->is(Kind::Colon)) return;
  const Range range = cursor.take().range();
  if (op == Op::Label && cursor.flavour().isGeneric()) return;
  cursor
      .reportFlavourError(range, Code::SurplusOperand,
                          fmt::format("no colon follows the label of {}", quote(head.text)))
      .suggest("");
}

void takeText(Cursor& cursor, const TokenView& head) {
  if (!peekOperand(cursor, false)) return reportMissing(cursor, head, "a string");
  const TokenView text = cursor.take();
  leaf(cursor, text);
  if (text.is(Kind::String)) {
    checkLiteral(cursor, text);
  } else if (text.is(Kind::Character) && cursor.modes.has(kCharacters) &&
             !cursor.flavour().isGeneric()) {
    cursor.reportFlavourError(text.range(), Code::BadOperand,
                              quote(head.text) + " takes a string, not a character");
  } else if (text.text.starts_with('_')) {
    bindConstant(cursor, text, true, true);
  } else {
    cursor.unit.paint(text, Style::String);
  }
}

void takeOptionalOperands(Cursor& cursor, Takes group) {
  if (cursor.modes.pushesBare) return;
  const size_t most = cursor.flavour().optionalOperands[static_cast<size_t>(group)];
  for (size_t taken = 0; taken < most; ++taken) {
    const TokenView* comma = cursor.peekOnLine();
    if (taken > 0 && comma != nullptr && comma->is(Kind::Comma) && cursor.modes.has(kCommas)) {
      takeNumber(cursor, cursor.take(), Op::Push);
    } else if (optionalOperandFollows(cursor)) {
      takeValue(cursor);
    } else {
      return;
    }
  }
}

}  // namespace polyasm::whitespace
