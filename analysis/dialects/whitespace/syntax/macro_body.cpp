#include "analysis/dialects/whitespace/syntax/macro_body.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "analysis/dialects/whitespace/syntax/argument_roles.h"
#include "analysis/dialects/whitespace/syntax/labels.h"
#include "analysis/dialects/whitespace/syntax/macros.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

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

MacroContent contentStartingWith(Cursor& cursor, const TokenView& first) {
  const Mnemonic* mnemonic = mnemonicUnlessMacro(cursor, first);
  if ((mnemonic != nullptr && mnemonic->isIn(cursor.flavour())) || precedesColon(cursor, first))
    return MacroContent::Instruction;
  if (isLiteral(first)) return MacroContent::Number;
  return first.text.starts_with('.') ? MacroContent::Label : MacroContent::Unknown;
}

/// Goes through the words and literals of a body.
struct BodyScan {
  void add(Cursor& cursor, const TokenView& token) {
    ++words;
    if (const auto parameter = parameterNamed(token.text)) parameters.push_back(*parameter);
    stub = stub || token.text == "$redef";
    const bool isLabel = precedesColon(cursor, token) || (isOperandDue() && last->op == Op::Label);
    facts.definesLabel |= isLabel && !token.text.starts_with('$') &&
                          !(token.text.starts_with('.') && cursor.modes.has(kLocalLabels));
    const bool startsStatement = !isLabel && !isOperandDue();
    last = startsStatement ? mnemonicUnlessMacro(cursor, token) : nullptr;
    hasConditional |= last != nullptr && operationOf(last->op).category == Category::Conditional;
    const bool isCall =
        startsStatement && last == nullptr && token.is(Kind::Word) && token.text[0] != '$';
    lastCall = isCall ? &token : nullptr;
  }

  bool isOperandDue() const {
    return last != nullptr && (last->takes == Takes::Label || last->takes == Takes::Number);
  }

  /// In `macro go: jmp $$`, the caller supplies the operand of the last instruction.
  void addTrailingOperands(Cursor& cursor, bool bracketed) {
    if (isOperandDue()) {
      parameters.push_back(last->takes == Takes::Label ? ParameterType::Label
                                                       : ParameterType::Literal);
    } else if (last != nullptr) {
      facts.takesOptionalNumber =
          !cursor.modes.pushesBare && cursor.flavour().optionalOperands.mostFor(last->takes) > 0;
    } else if (lastCall != nullptr && !bracketed) {
      // What that macro has borrowed in turn is left out, so that no circle can form.
      const Signature called = cursor.macroNamed(*lastCall);
      const auto own =
          called.parameters().first(called.parameters().size() - called.facts().borrowedParameters);
      parameters.insert(parameters.end(), own.begin(), own.end());
      facts.borrowedParameters = static_cast<uint32_t>(own.size());
    }
  }

  size_t words = 0;
  std::vector<ParameterType> parameters;
  BodyFacts facts;
  bool stub = false;
  bool hasConditional = false;
  /// Set if the last token so far is a mnemonic, or else the name of a macro.
  const Mnemonic* last = nullptr;
  const TokenView* lastCall = nullptr;
};

}  // namespace

BodyExtent scanBody(Cursor& cursor, const TokenView& opener) {
  const bool bracketed = opener.is(Kind::LeftBracket);
  const size_t first = opener.index + 1;
  const auto [end, closed] = takeBodyLines(cursor.unit, first, bracketed);
  BodyScan scan;
  MacroContent content = MacroContent::Unknown;
  for (const TokenView& token : cursor.unit.tokens().subspan(first, end - first)) {
    if (!isWordOrLiteral(token)) continue;
    if (scan.words == 0 && bracketed) content = contentStartingWith(cursor, token);
    scan.add(cursor, token);
  }
  if (closed) scan.addTrailingOperands(cursor, bracketed);
  scan.facts.definesLabel &= closed && !scan.hasConditional;
  std::vector<ArgumentRole> roles;
  if (std::ranges::count(scan.parameters, ParameterType::Label) > 0)
    roles = rolesInMacroBody(cursor, first, end, scan.parameters.size());
  // Where a literal cannot stand alone, `macro m [5 add]` must follow a mnemonic: `push m`.
  const bool leadsWithOperand = content == MacroContent::Number || content == MacroContent::Label;
  const bool value = scan.words == 1 ? bracketed && content != MacroContent::Instruction
                                     : leadsWithOperand && !cursor.modes.has(kBareLiterals);
  const Signature signature(value ? Signature::Form::Value : Signature::Form::Fixed,
                            scan.parameters, roles, content, scan.facts);
  return {end, closed, {signature, bracketed, scan.stub}};
}

}  // namespace polyasm::whitespace
