#include "analysis/dialects/whitespace/syntax/labels.h"

#include <fmt/core.h>

#include "analysis/dialects/whitespace/syntax/macros.h"
#include "lexer/dialects/whitespace/literal.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

bool isLabelParameter(const Cursor& cursor, const TokenView& name) {
  return cursor.inMacro() && name.text == "$label";
}

void checkLabelForm(Cursor& cursor, const TokenView& name, bool definition) {
  const auto reportRule = [&](std::string_view rule) -> Diagnostic& {
    return cursor.reportFlavourError(name.range(), Code::BadOperand,
                                     fmt::format("in {} {}", cursor.flavourName(), rule));
  };
  const Flavour& flavour = cursor.flavour();
  if (flavour.has(kPercentTargets) && !definition && !name.text.starts_with('%')) {
    Diagnostic& found = reportRule(R"(a target is "%" and a label's name)");
    if (name.is(Kind::Word)) found.suggest("%" + std::string(labelText(name.text, flavour)));
  } else if (flavour.has(kDottedLabels) && !name.text.starts_with('.')) {
    reportRule("a label starts with a dot").suggest("." + std::string(name.text));
  } else if (flavour.has(kNumericLabels) && !name.is(Kind::Number) && !kDigits.spans(name.text)) {
    reportRule("a label is a number");
  }
}

/// Where every label has a dot, a target without one may be a macro. Returns whether it is.
bool checkMacroAsTarget(Cursor& cursor, const TokenView& name) {
  if (!cursor.modes.has(kDottedLabels) || name.text.starts_with('.')) return false;
  const Signature macro = cursor.macroNamed(name);
  if (macro.content() == MacroContent::Number || macro.content() == MacroContent::Instruction)
    reportContent(cursor, name, macro.content(), Code::BadOperand, "not a label");
  return macro.isDefined();
}

}  // namespace

bool hasLabelSigil(std::string_view word) {
  return (word.size() > 1 && (word[0] == '@' || word[0] == '.')) ||
         (word.starts_with(kWordSigil) && word != kWordSigil);
}

bool isColonSigil(const Cursor& cursor, const TokenView* colon) {
  const TokenView* name = colon != nullptr && colon->is(Kind::Colon) && cursor.flavour().isGeneric()
                              ? cursor.after(*colon)
                              : nullptr;
  return name != nullptr && name->is(Kind::Word, Kind::Number) && name->start == colon->end();
}

bool isNumberedLabel(std::string_view name) {
  return name.starts_with('$') && kDigits.spans(name.substr(1));
}

std::string_view labelText(std::string_view token, const Flavour& flavour) {
  const bool sigil =
      token.size() > 1 && (token[0] == '@' || token[0] == '%') && flavour.has(kSigilLabels);
  return sigil ? token.substr(1) : unquoted(token);
}

void addLabelName(Cursor& cursor, const TokenView& name, LabelForm form) {
  const bool named = form == LabelForm::Operand;
  if (isLabelParameter(cursor, name)) {
    cursor.tree.leaf(Node::Parameter, name, ParameterPlace::LabelName).named = named;
    return;
  }
  checkLabelForm(cursor, name, true);
  cursor.tree.leaf(Node::LabelName, name, LabelSyntax{form, cursor.afterMistake()}).named = named;
}

void addTarget(Cursor& cursor, const TokenView& name, bool called) {
  if (isLabelParameter(cursor, name)) {
    cursor.tree.leaf(Node::Parameter, name, ParameterPlace::Target);
    return;
  }
  if (!checkMacroAsTarget(cursor, name)) checkLabelForm(cursor, name, false);
  cursor.tree.leaf(Node::Target, name,
                   LabelSyntax{LabelForm::Operand, cursor.afterMistake(), called});
}

void addLabelArgument(Cursor& cursor, const TokenView& name, LabelRole role) {
  if (role == LabelRole::Unknown || isLabelParameter(cursor, name)) {
    cursor.tree.anonymous(Node::PossibleLabel, name);
    return;
  }
  cursor.tree.anonymous(
      role == LabelRole::Definition ? Node::LabelName : Node::Target, name,
      LabelSyntax{LabelForm::Operand, cursor.afterMistake(), role == LabelRole::Call});
}

}  // namespace polyasm::whitespace
