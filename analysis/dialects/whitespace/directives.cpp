#include "analysis/dialects/whitespace/directives.h"

#include <fmt/core.h>

#include <optional>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/labels.h"
#include "analysis/dialects/whitespace/literal_checks.h"
#include "analysis/dialects/whitespace/macros.h"
#include "analysis/dialects/whitespace/operands.h"

namespace polyasm::whitespace {
namespace {

/// Takes the next token of the line if it is a word or literal, and otherwise reports its lack.
std::optional<TokenView> takeName(Cursor& cursor, const TokenView& keyword, std::string_view what) {
  const TokenView* next = cursor.peekOnLine();
  if (next == nullptr || !isValue(*next)) {
    reportMissing(cursor, keyword, what);
    return std::nullopt;
  }
  const TokenView name = cursor.take();
  if (cursor.unit.wantsTree())
    cursor.unit.leaf("name", name.range(), {{"text", std::string(name.text)}});
  return name;
}

void paintName(Cursor& cursor, const TokenView& keyword, std::string_view what, Style style) {
  if (const auto name = takeName(cursor, keyword, what)) cursor.unit.paint(*name, style);
}

void define(Cursor& cursor, const TokenView& name, NameId id, Signature::Form form, Style style) {
  Signature signature{};
  signature.form = form & 3U;
  cursor.unit.occurrence(name, id, Role::Definition, Detail{signature, cursor.flags()}.pack());
  cursor.unit.paint(name, style);
}

void parseVariable(Cursor& cursor, const TokenView& keyword, Op op) {
  const auto name = takeName(cursor, keyword, "a name and a value");
  if (!name) return;
  define(cursor, *name, internVariable(cursor, name->text, op == Op::ValueString),
         Signature::kValue, Style::VariableDefinition);
  if (op == Op::ValueString) {
    takeText(cursor, keyword);
  } else {
    takeNumber(cursor, keyword, op);
  }
  cursor.unit.outline({SymbolKind::Variable, name->range(), {keyword.start, cursor.end()}});
}

/// What a definition stands for is only text, in which any word may be a name.
void takeReplacement(Cursor& cursor) {
  if (isLiteral(*cursor.peek())) {
    takeValue(cursor);
    return;
  }
  const TokenView token = cursor.take();
  if (token.is(Kind::Word)) mayUseLabel(cursor, token);
}

void parseDefine(Cursor& cursor, const TokenView& keyword, Op op) {
  const auto name = takeName(cursor, keyword, "a name");
  if (!name) return;
  const TokenView* first = cursor.peekOnLine();
  const bool value = op == Op::Define || (first != nullptr && cursor.after(*first) == nullptr &&
                                          findMnemonic(first->text) == nullptr);
  define(cursor, *name, cursor.unit.intern({Space::Macro, 0, name->text}),
         value ? Signature::kValue : Signature::kFixed,
         value ? Style::ConstantDefinition : Style::MacroDefinition);
  if (value && first != nullptr && isValue(*first)) takeReplacement(cursor);
  for (bool operandDue = false; !value && cursor.peekOnLine() != nullptr;) {
    const Mnemonic* mnemonic = operandDue ? nullptr : findMnemonic(cursor.peek()->text);
    operandDue = mnemonic != nullptr && mnemonic->takes == Takes::Label;
    if (mnemonic == nullptr) {
      takeReplacement(cursor);
    } else {
      cursor.unit.paint(cursor.take(), Style::Keyword);
    }
  }
  cursor.unit.outline({value ? SymbolKind::Constant : SymbolKind::Macro,
                       name->range(),
                       {keyword.start, cursor.end()}});
}

void parseCondition(Cursor& cursor, const TokenView& keyword) {
  const auto name = takeName(cursor, keyword, "a name");
  if (!name) return;
  const NameId id = cursor.unit.intern({Space::Macro, 0, name->text});
  cursor.unit.occurrence(*name, id, Role::Read, Detail{signatureOf(cursor, id), kQuiet}.pack());
  cursor.unit.paint(*name, Style::Flag);
}

void parseBranch(Cursor& cursor, const TokenView& keyword, Op op) {
  uint32_t& open = cursor.state.openConditionals;
  if (op == Op::If) {
    ++open;
  } else if (open == 0) {
    cursor.report(keyword.range(), Severity::Error, Code::StrayCloser,
                  quote(keyword.text) + " belongs to no conditional");
    // As if the start were there, so that the end draws no second message.
    if (op != Op::EndIf) ++open;
  } else if (op == Op::EndIf) {
    --open;
  }
  if (op == Op::If || op == Op::ElseIf) parseCondition(cursor, keyword);
}

}  // namespace

void includeFile(Cursor& cursor, const TokenView& path, Op op) {
  cursor.unit.paint(path, Style::String);
  const std::string_view spelling = unquoted(path.text);
  if (!path.is(Kind::Word, Kind::Number) && spelling.size() == path.text.size())
    return checkLiteral(cursor, path);
  const bool import = op == Op::Import && cursor.modes.has(kModules);
  const IncludeKind plain = (cursor.flags() & kOptional) != 0 ? kConditionalInclude : kPlainInclude;
  cursor.unit.include(path, {std::string(spelling), import ? kImport : plain});
}

void parseDirective(Cursor& cursor, const TokenView& keyword, Op op) {
  switch (op) {
    case Op::Annotation: return paintName(cursor, keyword, "a type", Style::Type);
    case Op::Option: return paintName(cursor, keyword, "a name", Style::Flag);
    case Op::If:
    case Op::ElseIf:
    case Op::Else:
    case Op::EndIf: return parseBranch(cursor, keyword, op);
    case Op::SetKey:
    case Op::IfKey:
      if (const auto key = takeName(cursor, keyword, "a key and a value")) {
        cursor.unit.paint(*key, Style::Flag);
        paintName(cursor, keyword, "a value after its key", Style::String);
      }
      // What follows the condition may never be assembled.
      if (op == Op::IfKey) cursor.conditionalLine = keyword.start.line;
      break;
    case Op::Export:
      if (cursor.peekOnLine() != nullptr && cursor.peek()->is(Kind::Word))
        return mayUseLabel(cursor, cursor.take());
      [[fallthrough]];
    case Op::Include:
    case Op::Import:
      if (const auto path = takeName(cursor, keyword, "the name of a file"))
        includeFile(cursor, *path, op);
      break;
    case Op::Define:
    case Op::DefineLine: return parseDefine(cursor, keyword, op);
    case Op::Macro: return parseMacroDefinition(cursor, keyword);
    case Op::ValueInteger:
    case Op::ValueString: return parseVariable(cursor, keyword, op);
    default: break;
  }
}

}  // namespace polyasm::whitespace
