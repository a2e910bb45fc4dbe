#include "analysis/dialects/whitespace/macros.h"

#include <fmt/core.h>

#include <optional>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/labels.h"
#include "analysis/dialects/whitespace/operands.h"
#include "analysis/dialects/whitespace/parser.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

struct Body {
  /// The index of the token that follows it.
  size_t end = 0;
  bool closed = false;
  /// It only includes the real macro, and calls that.
  bool stub = false;
  Signature signature{Signature::kFixed};
};

/// Whether the line starts another definition, which no body can hold.
bool startsMacro(const LexedLine& line) {
  return line.tokens.size() > 1 && equalsIgnoringCase(line.textOf(line.tokens[0]), "macro") &&
         line.tokens[1].is(Kind::Word);
}

/// Reads tokens alone, so that a signature never depends on other macros.
Body scanBody(Unit& unit, size_t first, bool bracketed) {
  Body body{first};
  size_t words = 0;
  Takes due = Takes::Nothing;
  for (;; ++body.end) {
    while (body.end == unit.tokens().size()) {
      const auto line = unit.peekLine();
      if (!line || startsMacro(*line)) return body;
      unit.takeLine();
    }
    const TokenView& token = unit.tokens()[body.end];
    if (bracketed ? token.is(Kind::RightBracket) : token.is(Kind::Word) && token.text == "$$")
      break;
    if (!isValue(token)) continue;
    if (token.text == "$number") body.signature.add(Signature::kNumber);
    if (token.text == "$string") body.signature.add(Signature::kString);
    if (token.text == "$label") body.signature.add(Signature::kLabel);
    body.stub = body.stub || token.text == "$redef";
    const Mnemonic* mnemonic = due != Takes::Nothing ? nullptr : findMnemonic(token.text);
    const bool takesOperand = mnemonic != nullptr &&
                              (mnemonic->takes == Takes::Label || mnemonic->takes == Takes::Number);
    due = takesOperand ? mnemonic->takes : Takes::Nothing;
    if (words++ == 0 && bracketed && mnemonic == nullptr) body.signature.form = Signature::kValue;
    if (words == 2 && bracketed) body.signature.form = Signature::kFixed;
  }
  if (due != Takes::Nothing)
    body.signature.add(due == Takes::Label ? Signature::kLabel : Signature::kLiteral);
  body.closed = true;
  return body;
}

/// Takes the `:` or `[` after a macro's name. A bracket may be on a later line.
std::optional<TokenView> takeOpener(Cursor& cursor) {
  if (const TokenView* next = cursor.peekOnLine()) {
    return next->is(Kind::Colon, Kind::LeftBracket) ? std::optional(cursor.take()) : std::nullopt;
  }
  const auto below = cursor.peekBelow();
  return below && below->is(Kind::LeftBracket) ? std::optional(cursor.take()) : std::nullopt;
}

void parseBody(Cursor& cursor, const TokenView& name, const Body& body) {
  const size_t limit = std::exchange(cursor.limit, body.end);
  cursor.macro = name.text;
  if (body.signature.form == Signature::kValue && cursor.peek() != nullptr &&
      isValue(*cursor.peek())) {
    if (cursor.peek()->text.starts_with('.')) {
      mayUseLabel(cursor, cursor.take());
    } else {
      takeValue(cursor);
    }
  }
  parseStatements(cursor);
  cursor.macro = {};
  cursor.limit = limit;
  if (body.closed) cursor.unit.paint(cursor.take(), Style::Directive);
}

bool fits(const TokenView& argument, Signature::Parameter parameter) {
  switch (parameter) {
    case Signature::kNumber:
      return argument.is(Kind::Number, Kind::Character) || argument.text == "$number";
    case Signature::kString:
      return argument.is(Kind::String, Kind::Character) || argument.text == "$string";
    case Signature::kLabel: return argument.is(Kind::Word, Kind::Number);
    case Signature::kLiteral: break;
  }
  return isLiteral(argument) || argument.text == "$number" || argument.text == "$string";
}

bool argumentsFit(const Cursor& cursor, const TokenView& name, Signature signature) {
  const TokenView* argument = &name;
  for (unsigned i = 0; i < signature.count; ++i) {
    argument = cursor.after(*argument);
    if (argument == nullptr || !fits(*argument, signature[i])) return false;
  }
  return true;
}

void takeArguments(Cursor& cursor, const TokenView& name, Signature signature) {
  for (unsigned i = 0; i < signature.count; ++i) {
    const auto next = peekOperand(cursor, true);
    if (!next || !fits(*next, signature[i])) {
      if (!cursor.macro.empty() && cursor.peek() == nullptr) return;
      constexpr auto kNames = std::to_array<std::string_view>(
          {"a number or string", "a number", "a string", "a label"});
      cursor.reportFlavourError(
          name.range(), Code::MissingOperand,
          fmt::format("macro {} takes {}; the next must be {}", quote(name.text),
                      countOf(signature.count, "argument"), kNames[signature[i]]));
      return;
    }
    if (signature[i] == Signature::kLabel) {
      mayUseLabel(cursor, cursor.take());
    } else {
      takeValue(cursor);
    }
  }
  while (signature.form == Signature::kOpen) {
    const auto next = peekOperand(cursor, false);
    if (!next || !fits(*next, Signature::kLiteral)) break;
    takeValue(cursor);
  }
}

/// As in `m("text", l)`.
void takeParenthesised(Cursor& cursor) {
  const TokenView opener = cursor.take();
  while (cursor.peekOnLine() != nullptr && !startsDefinition(cursor, *cursor.peek())) {
    if (isLiteral(*cursor.peek())) {
      takeValue(cursor);
      continue;
    }
    const TokenView next = cursor.take();
    if (next.is(Kind::RightParenthesis)) return;
    if (next.is(Kind::Word)) mayUseLabel(cursor, next);
  }
  cursor.reportFlavourError(opener.range(), Code::UnclosedBlock,
                            R"x(these arguments lack their closing ")")x");
}

}  // namespace

void parseMacroDefinition(Cursor& cursor, const TokenView& keyword) {
  Unit& unit = cursor.unit;
  const TokenView* next = cursor.peekOnLine();
  const bool named = next != nullptr && next->is(Kind::Word);
  const TokenView name = named ? cursor.take() : keyword;
  if (!named) {
    cursor.report(keyword.range(), Severity::Error, Code::MissingOperand,
                  quote(keyword.text) + " needs a name");
  }
  const auto opener = cursor.macro.empty() ? takeOpener(cursor) : std::nullopt;
  const bool bracketed = opener && opener->is(Kind::LeftBracket);
  Body body;
  if (opener) body = scanBody(unit, opener->index + 1, bracketed);
  if (named) {
    const Detail detail{opener ? body.signature : Signature{Signature::kOpen},
                        static_cast<uint16_t>(cursor.flags() | (bracketed ? kBracketed : 0))};
    unit.occurrence(name, unit.intern({Space::Macro, 0, name.text}),
                    body.stub ? Role::Annotation : Role::Definition, detail.pack());
    unit.paint(name, body.signature.form == Signature::kValue ? Style::ConstantDefinition
                                                              : Style::MacroDefinition);
    if (unit.wantsTree()) unit.leaf("name", name.range(), {{"text", std::string(name.text)}});
  }
  if (!opener) {
    if (named)
      cursor.reportFlavourError(name.range(), Code::MissingOperand,
                                R"(a macro's name is followed by ": ... $$" or "[ ... ]")");
    return;
  }
  unit.paint(*opener, Style::Directive);
  if (!cursor.modes.has(bracketed ? kBracketMacros : kDollarMacros)) {
    cursor.reportUnsupported(opener->range(),
                             fmt::format("macros that open with {}", quote(opener->text)));
  } else if (!body.closed && named) {
    cursor.report({keyword.start, name.end()}, Severity::Error, Code::UnclosedBlock,
                  fmt::format("macro {} is never closed; end it with {}", quote(name.text),
                              quote(bracketed ? "]" : "$$")));
  }
  parseBody(cursor, name, body);
  if (named) {
    unit.outline(
        {body.signature.form == Signature::kValue ? SymbolKind::Constant : SymbolKind::Macro,
         name.range(),
         {keyword.start, cursor.end()}});
  }
}

bool parseMacroCall(Cursor& cursor, const TokenView& name, const Mnemonic* mnemonic) {
  Unit& unit = cursor.unit;
  const NameId id = unit.intern({Space::Macro, 0, name.text});
  const Signature signature = signatureOf(cursor, id);
  const bool defined = signature.form != Signature::kUndefined;
  if (mnemonic != nullptr) {
    const bool unsure = signature.form == Signature::kOpen && mnemonic->takes == Takes::Label;
    if (!defined || unsure || signature.form == Signature::kValue ||
        !argumentsFit(cursor, name, signature)) {
      unit.record(name, id, Role::Write, Detail{signature, kQuiet}.pack());
      return false;
    }
  }
  unit.call(name, id,
            Detail{signature,
                   static_cast<uint16_t>(cursor.flags() | (mnemonic != nullptr ? kMnemonic : 0))}
                .pack());
  unit.paint(name, Style::Macro);
  if (!defined) {
    // As in `proc a` or `[a]`.
    const TokenView* next = cursor.peekOnLine();
    const bool pair = next != nullptr && isValue(*next) && cursor.after(*next) == nullptr;
    if (pair || (next == nullptr && !kLetters.contains(name.text[0])))
      mayDefineLabel(cursor, pair ? *next : name);
    cursor.suppressLine();
  }
  if (const TokenView* next = cursor.peekOnLine();
      next != nullptr && next->is(Kind::LeftParenthesis)) {
    takeParenthesised(cursor);
  } else {
    takeArguments(cursor, name, signature);
  }
  return true;
}

}  // namespace polyasm::whitespace
