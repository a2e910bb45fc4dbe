#include "analysis/dialects/whitespace/syntax/macros.h"

#include <fmt/core.h>

#include <optional>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/syntax/argument_roles.h"
#include "analysis/dialects/whitespace/syntax/grammar_checks.h"
#include "analysis/dialects/whitespace/syntax/labels.h"
#include "analysis/dialects/whitespace/syntax/macro_body.h"
#include "analysis/dialects/whitespace/syntax/operands.h"
#include "analysis/dialects/whitespace/syntax/parser.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

using Form = Signature::Form;

bool nameFollows(Cursor& cursor) {
  if (const TokenView* next = cursor.peekOnLine()) return next->is(Kind::Word);
  const auto below = cursor.modes.has(kOperandsBelow) ? cursor.peekBelow(true) : std::nullopt;
  return below && below->is(Kind::Word) && cursor.mnemonicOf(below->text) == nullptr;
}

/// Whether a macro may have the mnemonic's name.
bool mayBeMacro(const Cursor& cursor, const Mnemonic& mnemonic) {
  const bool foreign = !mnemonic.isIn(cursor.flavour()) || mnemonic.isTaught();
  return !isDirective(mnemonic.op) &&
         (cursor.modes.macrosMayShadow || (foreign && cursor.modes.has(kMacrosTakeForeignNames)));
}

/// Takes the `:` or `[` after a macro's name. A bracket may be on a later line.
std::optional<TokenView> takeOpener(Cursor& cursor) {
  if (const TokenView* next = cursor.peekOnLine()) {
    return next->is(Kind::Colon, Kind::LeftBracket) ? std::optional(cursor.take()) : std::nullopt;
  }
  const auto below = cursor.peekBelow();
  return below && below->is(Kind::LeftBracket) ? std::optional(cursor.take()) : std::nullopt;
}

void parseBody(Cursor& cursor, const TokenView& opener, const BodyExtent& body) {
  const auto children = cursor.tree.mark();
  cursor.enterMacro(body.end);
  const TokenView* first = cursor.peek();
  if (body.definition.signature.isValue() && first != nullptr && isWordOrLiteral(*first)) {
    if (first->text.starts_with('.')) {
      addLabelArgument(cursor, cursor.take(), LabelRole::Jump);
    } else {
      takeValue(cursor);
    }
  }
  StatementParser(cursor).parseAll();
  cursor.leaveMacro();
  if (body.closed) cursor.tree.anonymous(Node::MacroEnd, cursor.take());
  cursor.tree.parent(children, Node::MacroBody, opener, {opener.start, cursor.end()}).named = false;
}

bool fits(const Cursor& cursor, const TokenView& argument, ParameterType parameter) {
  switch (parameter) {
    case ParameterType::Number:
      return argument.is(Kind::Number) || argument.text == "$number" ||
             (argument.is(Kind::Character) && !isString(cursor, argument));
    case ParameterType::String:
      return argument.is(Kind::String, Kind::Character) || argument.text == "$string";
    case ParameterType::Label: return argument.is(Kind::Word, Kind::Number);
    case ParameterType::Literal: break;
  }
  return isLiteral(argument) || argument.text == "$number" || argument.text == "$string";
}

std::string_view describeArgument(ParameterType parameter) {
  switch (parameter) {
    case ParameterType::Number: return "a number";
    case ParameterType::String: return "a string";
    case ParameterType::Label: return "a label";
    case ParameterType::Literal: break;
  }
  return "a number or string";
}

bool argumentsFit(const Cursor& cursor, const TokenView& name, Signature signature) {
  const auto parameters = signature.parameters();
  if (name.index + parameters.size() >= cursor.unit.tokens().size()) return false;
  const TokenView* argument = &name;
  for (const ParameterType parameter : parameters) {
    argument = cursor.after(*argument);
    if (argument == nullptr || !fits(cursor, *argument, parameter)) return false;
  }
  return true;
}

bool constantFollows(Cursor& cursor, ParameterType parameter) {
  const TokenView* next = cursor.peekOnLine();
  return parameter != ParameterType::String && next != nullptr && next->is(Kind::Word) &&
         cursor.modes.has(kConstants) && cursor.variableNamed(*next).isValue();
}

LabelRole roleOfArgument(Signature signature, size_t index) {
  const auto roles = signature.roles();
  return index < roles.size() ? roles[index].role : LabelRole::Unknown;
}

void takeArguments(Cursor& cursor, const TokenView& name, Signature signature) {
  const auto parameters = signature.parameters();
  for (size_t index = 0; index < parameters.size(); ++index) {
    const ParameterType parameter = parameters[index];
    const auto next = peekOperand(cursor);
    if (!next || !(fits(cursor, *next, parameter) || constantFollows(cursor, parameter))) {
      // At the end of a body, the caller of the enclosing macro may supply the rest.
      if (cursor.inMacro() && cursor.peek() == nullptr) return;
      cursor.reportFlavourError(
          name.range(), Code::MissingOperand,
          fmt::format("macro {} takes {}; the next must be {}", quote(name.text),
                      countOf(parameters.size(), "argument"), describeArgument(parameter)));
      return;
    }
    if (parameter == ParameterType::Label) {
      addLabelArgument(cursor, cursor.take(), roleOfArgument(signature, index));
    } else {
      takeValue(cursor);
    }
  }
  if (signature.facts().takesOptionalNumber) {
    const auto next = peekOperand(cursor);
    if (next && fits(cursor, *next, ParameterType::Number)) takeValue(cursor);
  }
  while (signature.is(Form::Open)) {
    const auto next = peekOperandOnLine(cursor);
    if (!next || !fits(cursor, *next, ParameterType::Literal)) break;
    takeValue(cursor);
  }
}

/// Takes arguments like those of `m("text", l, call main)`.
void takeParenthesised(Cursor& cursor, Signature signature) {
  const TokenView opener = cursor.take();
  size_t depth = 1;
  size_t argument = 0;
  LabelRole due = roleOfArgument(signature, argument);
  while (cursor.peekOnLine() != nullptr && !startsDefinition(cursor, *cursor.peek())) {
    const LabelRole role = std::exchange(due, LabelRole::Unknown);
    if (isLiteral(*cursor.peek()) && role == LabelRole::Unknown) {
      takeValue(cursor);
      continue;
    }
    const TokenView token = cursor.take();
    if (token.is(Kind::LeftParenthesis)) ++depth;
    if (token.is(Kind::RightParenthesis) && --depth == 0) return;
    if (token.is(Kind::Comma) && depth == 1) due = roleOfArgument(signature, ++argument);
    if (!isWordOrLiteral(token)) continue;
    if (role == LabelRole::Unknown && peekOperandOnLine(cursor))
      due = roleAfterMnemonic(cursor, token.text);
    if (due == LabelRole::Unknown) {
      addLabelArgument(cursor, token, role);
    } else {
      cursor.tree.anonymous(Node::ReplacementMnemonic, token);
    }
  }
  cursor.reportFlavourError(opener.range(), Code::UnclosedBlock,
                            R"x(these arguments lack their closing ")")x");
}

/// An unknown word may be some assembler's way to define a label, as in `proc a` or `[a]`.
void guessDefinition(Cursor& cursor, const TokenView& word) {
  const TokenView* next = cursor.peekOnLine();
  if (next != nullptr && isWordOrLiteral(*next) && cursor.after(*next) == nullptr) {
    cursor.tree.anonymous(Node::PossibleDefinition, *next);
  } else if (next == nullptr && !kLetters.contains(word.text[0])) {
    cursor.tree.anonymous(Node::PossibleDefinition, word);
  }
}

}  // namespace

std::optional<ParameterType> parameterNamed(std::string_view word) {
  if (word == "$number") return ParameterType::Number;
  if (word == "$string") return ParameterType::String;
  return word == "$label" ? std::optional(ParameterType::Label) : std::nullopt;
}

bool opensBracketedBody(const Cursor& cursor, const TokenView& token) {
  if (!cursor.inMacro()) return false;
  size_t before = token.index - 1;
  while (cursor.unit.tokens()[before].is(Kind::LineComment, Kind::BlockComment)) --before;
  return cursor.unit.tokens()[before].is(Kind::LeftBracket);
}

void reportContent(Cursor& cursor, const TokenView& name, MacroContent content, Code code,
                   std::string_view complaint) {
  const std::string_view held = content == MacroContent::Number   ? "a number"
                                : content == MacroContent::String ? "a string"
                                : content == MacroContent::Label  ? "a label"
                                                                  : "instructions";
  cursor.reportFlavourError(name.range(), code,
                            fmt::format("{} holds {}, {}", quote(name.text), held, complaint));
}

void parseMacroDefinition(Cursor& cursor, const TokenView& keyword) {
  const bool named = nameFollows(cursor);
  const TokenView name = named ? cursor.take() : keyword;
  if (!named) {
    cursor.report(keyword.range(), Severity::Error, Code::MissingOperand,
                  quote(keyword.text) + " needs a name");
  }
  const auto opener = cursor.inMacro() ? std::nullopt : takeOpener(cursor);
  // A line that is read alone need not show where the body ends. The body is then left empty, and
  // its statements are read as the line's own.
  if (!opener || cursor.modes.lineAlone) {
    if (named) cursor.tree.leaf(Node::DefinedName, name, DefinitionSyntax{Signature(Form::Open)});
    if (opener) cursor.tree.anonymous(Node::MacroBody, *opener);
    if (named && !opener) {
      cursor.reportFlavourError(name.range(), Code::MissingOperand,
                                R"(a macro's name is followed by ": ... $$" or "[ ... ]")");
    }
    return;
  }
  const BodyExtent body = scanBody(cursor, *opener);
  const bool bracketed = body.definition.bracketed;
  if (named) cursor.tree.leaf(Node::DefinedName, name, body.definition);
  if (!cursor.modes.has(bracketed ? kBracketMacros : kDollarMacros)) {
    cursor.reportUnsupported(opener->range(),
                             fmt::format("macros that open with {}", quote(opener->text)));
  } else if (!body.closed && named) {
    cursor.report({keyword.start, name.end()}, Severity::Error, Code::UnclosedBlock,
                  fmt::format("macro {} is never closed; end it with {}", quote(name.text),
                              quote(bracketed ? "]" : "$$")));
  }
  parseBody(cursor, *opener, body);
}

const Mnemonic* mnemonicUnlessMacro(Cursor& cursor, const TokenView& word) {
  const Mnemonic* mnemonic = cursor.mnemonicOf(word.text);
  if (mnemonic == nullptr || !mayBeMacro(cursor, *mnemonic)) return mnemonic;
  // A macro with the name of one of the assembler's own mnemonics is usually a wrapper of that.
  const bool own = cursor.flavour().isGeneric()
                       ? mnemonic->spelling == operationOf(mnemonic->op).name
                       : mnemonic->isIn(cursor.flavour());
  return own || !cursor.macroNamed(word).isDefined() ? mnemonic : nullptr;
}

bool macroShadows(Cursor& cursor, const TokenView& name, const Mnemonic& mnemonic) {
  if (!mayBeMacro(cursor, mnemonic)) return false;
  const Signature signature = cursor.macroNamed(name);
  if (signature.isValue()) return mnemonicUnlessMacro(cursor, name) == nullptr;
  // A macro with unknown parameters takes only literals, and would leave a jump's label behind.
  if (signature.is(Form::Open)) return mnemonic.takes != Takes::Label;
  return signature.is(Form::Fixed) && argumentsFit(cursor, name, signature);
}

void parseMacroArguments(Cursor& cursor, const TokenView& name) {
  const Signature signature = cursor.macroNamed(name);
  if (!signature.isDefined()) {
    guessDefinition(cursor, name);
    // The name check reports the unknown word, and that is the line's one message.
    cursor.suppressLine();
  }
  const MacroContent content = signature.content();
  if ((content == MacroContent::Number || content == MacroContent::Label) &&
      !cursor.modes.has(kBareLiterals) && !opensBracketedBody(cursor, name))
    reportContent(cursor, name, content, Code::SurplusOperand, "which no instruction takes here");
  const TokenView* next = cursor.peekOnLine();
  if (next != nullptr && next->is(Kind::LeftParenthesis))
    return takeParenthesised(cursor, signature);
  takeArguments(cursor, name, signature);
}

}  // namespace polyasm::whitespace
