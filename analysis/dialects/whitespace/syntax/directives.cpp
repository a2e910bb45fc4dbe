#include "analysis/dialects/whitespace/syntax/directives.h"

#include "analysis/dialects/whitespace/syntax/argument_roles.h"
#include "analysis/dialects/whitespace/syntax/literal_checks.h"
#include "analysis/dialects/whitespace/syntax/macros.h"
#include "analysis/dialects/whitespace/syntax/operands.h"
#include "lexer/dialects/whitespace/literal.h"

namespace polyasm::whitespace {
namespace {

/// Takes the next token of the line if it is a word or literal. Otherwise reports that the keyword
/// needs `what`.
std::optional<TokenView> takeName(Cursor& cursor, const TokenView& keyword, std::string_view what) {
  const TokenView* next = cursor.peekOnLine();
  if (next != nullptr && isWordOrLiteral(*next)) return cursor.take();
  reportMissing(cursor, keyword, what);
  return std::nullopt;
}

/// Like `takeName`, and adds a leaf for the name. Returns whether the name was there.
bool takeLeaf(Cursor& cursor, const TokenView& keyword, std::string_view what, Node kind) {
  const auto name = takeName(cursor, keyword, what);
  if (name) cursor.tree.leaf(kind, *name);
  return name.has_value();
}

void takeKeyAndValue(Cursor& cursor, const TokenView& keyword) {
  if (takeLeaf(cursor, keyword, "a key and a value", Node::Key))
    takeLeaf(cursor, keyword, "a value after its key", Node::KeyValue);
}

void parseVariable(Cursor& cursor, const TokenView& keyword, Op op) {
  const auto name = takeName(cursor, keyword, "a name and a value");
  if (!name) return;
  const MacroContent content = op == Op::ValueString ? MacroContent::String : MacroContent::Number;
  cursor.tree.leaf(Node::DefinedName, *name,
                   DefinitionSyntax{Signature(Signature::Form::Value, {}, {}, content)});
  if (op == Op::ValueString) return takeText(cursor, keyword);
  takeNumber(cursor, keyword, op);
}

/// A replacement is only text, in which any word may turn out to be a label.
void takeReplacementToken(Cursor& cursor) {
  if (isLiteral(*cursor.peek())) {
    takeValue(cursor);
  } else if (const TokenView token = cursor.take(); token.is(Kind::Word)) {
    cursor.tree.anonymous(Node::PossibleLabel, token);
  }
}

void takeReplacementLine(Cursor& cursor) {
  for (bool labelDue = false; cursor.peekOnLine() != nullptr;) {
    const Mnemonic* mnemonic = labelDue ? nullptr : cursor.mnemonicOf(cursor.peek()->text);
    labelDue = mnemonic != nullptr && mnemonic->takes == Takes::Label;
    if (mnemonic == nullptr) {
      takeReplacementToken(cursor);
    } else {
      cursor.tree.anonymous(Node::ReplacementMnemonic, cursor.take());
    }
  }
}

void parseTextDefinition(Cursor& cursor, const TokenView& keyword, Op op) {
  const auto name = takeName(cursor, keyword, "a name");
  if (!name) return;
  const TokenView* first = cursor.peekOnLine();
  // `@define N 5` names a value, but `@define twice dup` and longer lines name code.
  const bool value = op == Op::Define || (first != nullptr && cursor.after(*first) == nullptr &&
                                          cursor.mnemonicOf(first->text) == nullptr);
  const bool hasParameters =
      !value && first != nullptr && first->is(Kind::LeftParenthesis) && first->start == name->end();
  const Signature signature(
      value ? Signature::Form::Value : Signature::Form::Fixed, {},
      hasParameters ? rolesInReplacement(cursor, *first) : std::vector<ArgumentRole>());
  cursor.tree.leaf(Node::DefinedName, *name, DefinitionSyntax{signature});
  if (first == nullptr || (value && !isWordOrLiteral(*first))) return;
  const auto children = cursor.tree.mark();
  if (value) {
    takeReplacementToken(cursor);
  } else {
    takeReplacementLine(cursor);
  }
  cursor.tree.parent(children, Node::Replacement, *first, {first->start, cursor.end()}).named =
      false;
}

void parseInclude(Cursor& cursor, const TokenView& keyword, Op op) {
  const TokenView* next = cursor.peekOnLine();
  if (op == Op::Export && next != nullptr && next->is(Kind::Word)) {
    cursor.tree.anonymous(Node::PossibleLabel, cursor.take());
  } else if (const auto path = takeName(cursor, keyword, "the name of a file")) {
    addPath(cursor, *path);
  }
}

}  // namespace

std::optional<std::string_view> fileNamedBy(const TokenView& path) {
  const std::string_view name = unquoted(path.text);
  const bool unclosed = !path.is(Kind::Word, Kind::Number) && name.size() == path.text.size();
  return unclosed ? std::nullopt : std::optional(name);
}

SyntaxNode& addPath(Cursor& cursor, const TokenView& path) {
  if (!fileNamedBy(path)) checkLiteral(cursor, path);
  return cursor.tree.leaf(Node::Path, path);
}

Node parseDirective(Cursor& cursor, const TokenView& keyword, Op op) {
  assert(isDirective(op));
  switch (op) {
    case Op::Annotation:
      takeLeaf(cursor, keyword, "a type", Node::TypeName);
      return Node::Directive;
    case Op::Option: takeLeaf(cursor, keyword, "a name", Node::Key); return Node::Directive;
    case Op::SetKey: takeKeyAndValue(cursor, keyword); return Node::Directive;
    case Op::IfKey: takeKeyAndValue(cursor, keyword); return Node::Conditional;
    case Op::If:
    case Op::ElseIf: takeLeaf(cursor, keyword, "a name", Node::Condition); return Node::Conditional;
    case Op::Else:
    case Op::EndIf: return Node::Conditional;
    case Op::Include:
    case Op::Import:
    case Op::Export: parseInclude(cursor, keyword, op); return Node::Include;
    case Op::Define:
    case Op::DefineLine: parseTextDefinition(cursor, keyword, op); return Node::TextDefinition;
    case Op::Macro: parseMacroDefinition(cursor, keyword); return Node::MacroDefinition;
    case Op::ValueInteger:
    case Op::ValueString: parseVariable(cursor, keyword, op); return Node::VariableDefinition;
    default: return Node::Directive;
  }
}

}  // namespace polyasm::whitespace
