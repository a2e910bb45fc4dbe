#include "analysis/dialects/whitespace/syntax/macros.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/syntax/argument_roles.h"
#include "analysis/dialects/whitespace/syntax/labels.h"
#include "analysis/dialects/whitespace/syntax/operands.h"
#include "analysis/dialects/whitespace/syntax/parser.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

using Form = Signature::Form;

/// What a look at the tokens of a macro's body shows.
struct BodyExtent {
  /// The index of the closer or, if there is none, of the token after the body.
  size_t end = 0;
  bool closed = false;
  DefinitionSyntax definition;
};

/// Whether the line starts another definition. Bodies do not nest, so it ends an unclosed one.
bool startsMacro(const LexedLine& line) {
  return line.tokens.size() > 1 && equalsIgnoringCase(line.textOf(line.tokens[0]), "macro") &&
         line.tokens[1].is(Kind::Word);
}

/// Takes lines up to the end of the body. Returns the index of that end, and whether it is a
/// closer.
std::pair<size_t, bool> takeBodyLines(Unit& unit, size_t first, bool bracketed) {
  for (size_t at = first;; ++at) {
    while (at == unit.tokens().size()) {
      const auto line = unit.peekLine();
      if (!line || startsMacro(*line)) return {at, false};
      unit.takeLine();
    }
    const TokenView& token = unit.tokens()[at];
    if (bracketed ? token.is(Kind::RightBracket) : token.is(Kind::Word) && token.text == "$$")
      return {at, true};
  }
}

MacroContent contentStartingWith(const Cursor& cursor, const TokenView& first) {
  const TokenView* next = cursor.after(first);
  // Another assembler's mnemonic may be the name of a macro.
  const Mnemonic* mnemonic = findMnemonic(first.text);
  if ((mnemonic != nullptr && mnemonic->isIn(cursor.flavour())) ||
      (next != nullptr && next->is(Kind::Colon)))
    return MacroContent::Instruction;
  if (isLiteral(first)) return MacroContent::Number;
  return first.text.starts_with('.') ? MacroContent::Label : MacroContent::Unknown;
}

/// Works out the parameters from the tokens and not from the parsed body. How the body parses
/// depends on the parameters of the macros that it calls, and that could go round in a circle.
BodyExtent scanBody(Cursor& cursor, const TokenView& opener) {
  const bool bracketed = opener.is(Kind::LeftBracket);
  const size_t first = opener.index + 1;
  const auto [end, closed] = takeBodyLines(cursor.unit, first, bracketed);
  std::vector<ParameterType> parameters;
  bool stub = false;
  size_t words = 0;
  MacroContent content = MacroContent::Unknown;
  Takes due = Takes::Nothing;
  for (const TokenView& token : cursor.unit.tokens().subspan(first, end - first)) {
    if (!isWordOrLiteral(token)) continue;
    if (++words == 1 && bracketed) content = contentStartingWith(cursor, token);
    if (const auto parameter = parameterNamed(token.text)) parameters.push_back(*parameter);
    stub = stub || token.text == "$redef";
    const Mnemonic* mnemonic = due != Takes::Nothing ? nullptr : findMnemonic(token.text);
    const bool takesOperand = mnemonic != nullptr &&
                              (mnemonic->takes == Takes::Label || mnemonic->takes == Takes::Number);
    due = takesOperand ? mnemonic->takes : Takes::Nothing;
  }
  // In `macro go: jmp $$`, the caller supplies the operand of the last instruction.
  if (closed && due != Takes::Nothing)
    parameters.push_back(due == Takes::Label ? ParameterType::Label : ParameterType::Literal);
  std::vector<ArgumentRole> roles;
  if (std::ranges::count(parameters, ParameterType::Label) > 0)
    roles = rolesInMacroBody(cursor, first, end, parameters.size());
  // Where a literal cannot stand alone, `macro m [5 add]` must follow a mnemonic: `push m`.
  const bool leadsWithOperand = content == MacroContent::Number || content == MacroContent::Label;
  const bool value = words == 1 ? bracketed && content != MacroContent::Instruction
                                : leadsWithOperand && !cursor.modes.has(kBareLiterals);
  const Signature signature(value ? Form::Value : Form::Fixed, parameters, roles, content);
  return {end, closed, {signature, bracketed, stub}};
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

bool fits(const TokenView& argument, ParameterType parameter) {
  switch (parameter) {
    case ParameterType::Number:
      return argument.is(Kind::Number, Kind::Character) || argument.text == "$number";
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
    if (argument == nullptr || !fits(*argument, parameter)) return false;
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
    if (!next || !(fits(*next, parameter) || constantFollows(cursor, parameter))) {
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
  while (signature.is(Form::Open)) {
    const auto next = peekOperandOnLine(cursor);
    if (!next || !fits(*next, ParameterType::Literal)) break;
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
      due = roleAfterMnemonic(token.text);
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
  const std::string_view held = content == MacroContent::Number  ? "a number"
                                : content == MacroContent::Label ? "a label"
                                                                 : "instructions";
  cursor.reportFlavourError(
      name.range(), code, fmt::format("macro {} holds {}, {}", quote(name.text), held, complaint));
}

void parseMacroDefinition(Cursor& cursor, const TokenView& keyword) {
  const TokenView* next = cursor.peekOnLine();
  const bool named = next != nullptr && next->is(Kind::Word);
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

bool macroShadows(Cursor& cursor, const TokenView& name, const Mnemonic& mnemonic) {
  const Signature signature = cursor.macroNamed(name);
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
