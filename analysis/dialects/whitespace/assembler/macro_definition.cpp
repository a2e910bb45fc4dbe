#include "analysis/dialects/whitespace/assembler/macro_definition.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/syntax/macros.h"

namespace polyasm::whitespace {
namespace {

using Style = Macro::Style;

/// An expansion is read as one line, so a line break that ends a statement becomes a delimiter.
std::vector<Macro::Item> liftBody(const StatementReader& reader, size_t first, size_t end) {
  std::vector<Macro::Item> body;
  uint32_t line = 0;
  for (const TokenView& token : reader.tokens().subspan(first, end - first)) {
    if (token.is(Kind::LineComment, Kind::BlockComment)) continue;
    if (std::exchange(line, token.start.line) != token.start.line && !body.empty() &&
        !reader.modes().has(kOperandsBelow))
      body.push_back(
          {{";", static_cast<TokenKind>(Kind::Delimiter), false, reader.placeOf(token)}});
    body.push_back({reader.lift(token)});
  }
  return body;
}

/// Each of `$number`, `$string` and `$label` takes the next argument. An operand that the body's
/// last instruction lacks is no argument: it is simply what follows the expansion.
void markDollarWords(Macro& macro, std::string_view name) {
  std::vector<Macro::Item> items;
  bool afterRedef = false;
  for (Macro::Item& item : macro.body) {
    const bool redef = item.token.text == "$redef";
    // Whitelips' own library writes `$redef add` where it means just one call of `add`.
    if (std::exchange(afterRedef, redef) && item.token.text == name) continue;
    if (redef) item.token.text = name;
    if (parameterNamed(item.token.text)) item.argument = macro.parameters++;
    items.push_back(item);
  }
  macro.body = std::move(items);
  macro.signature =
      Signature(Signature::Form::Fixed, macro.signature.parameters().first(macro.parameters));
}

/// Takes the `(a, b)` off the front of the body, and marks the uses of those names.
void markParameters(Macro& macro) {
  tsl::robin_map<std::string_view, uint32_t, TextHash> indexes;
  auto item = macro.body.begin() + 1;
  for (bool nameDue = true; item != macro.body.end() && item->token.text != ")";
       ++item, nameDue = !nameDue) {
    const MovedToken& token = item->token;
    const bool fits = nameDue ? token.kind == static_cast<TokenKind>(Kind::Word) &&
                                    indexes.emplace(token.text, macro.parameters++).second
                              : token.text == ",";
    if (!fits) {
      throw Finding{token.place, Code::BadOperand,
                    "the parameters must be different names, with commas between them"};
    }
  }
  if (item == macro.body.end()) {
    throw Finding{macro.body.front().token.place, Code::UnclosedBlock,
                  R"x(these parameters lack their closing ")")x"};
  }
  macro.body.erase(macro.body.begin(), item + 1);
  for (Macro::Item& each : macro.body) {
    if (const auto found = indexes.find(each.token.text); found != indexes.end())
      each.argument = found->second;
  }
}

}  // namespace

void defineMacro(StatementReader& reader, const SyntaxNode& statement, Definitions& definitions) {
  const Siblings children = reader.tree().childrenOf(statement);
  const TokenView& name = reader.tree().tokenOf(children.front());
  const auto syntax = children.front().payload.as<DefinitionSyntax>();
  const size_t end = reader.cursor().nextIndex();
  Macro macro{.signature = syntax.signature, .name = reader.placeOf(name)};

  if (statement.is(Node::MacroDefinition)) {
    if (const std::string_view closer = syntax.bracketed ? "]" : "$$";
        reader.tokens()[end - 1].text != closer)
      throw Finding{macro.name, Code::UnclosedBlock,
                    "this macro lacks its closing " + quote(closer)};
    macro.style = syntax.bracketed ? Style::Bracketed : Style::Dollar;
    macro.body = liftBody(reader, children.rest().front().token + 1, end - 1);
    if (!syntax.bracketed) markDollarWords(macro, name.text);
  } else {
    macro.body = liftBody(reader, name.index + 1, end);
    if (!macro.body.empty() && macro.body[0].token.text == "(" && macro.body[0].token.glued) {
      macro.style = Style::Function;
      markParameters(macro);
    }
  }

  const Macro* old = definitions.macroNamed(name.text);
  if (old != nullptr && old->style == Style::Bracketed && macro.style == Style::Bracketed) {
    throw Finding{macro.name, Code::DuplicateMacro,
                  fmt::format("macro {} is already defined", quote(name.text)), old->name};
  }
  definitions.define(name.text, std::move(macro));
}

}  // namespace polyasm::whitespace
