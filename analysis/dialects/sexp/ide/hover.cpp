// Explains the prefixes, numbers and builtins of ASM.
#include <fmt/core.h>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/sexp/ide/ide.h"
#include "analysis/dialects/sexp/names/builtins.h"
#include "analysis/dialects/sexp/syntax/nodes.h"
#include "analysis/document.h"
#include "lexer/dialects/sexp/lexer.h"
#include "lexer/dialects/sexp/literal.h"

namespace polyasm::sexp {
namespace {

std::string arityOf(const Builtin& builtin) {
  size_t least = 0;
  size_t most = 0;
  forEachWord(builtin.parameters, [&](std::string_view parameter) {
    least += parameter[0] == '[' ? 0 : 1;
    ++most;
  });
  if (builtin.parameters.find("...") != std::string_view::npos)
    return fmt::format("Takes {} or more arguments.", least);
  return least == most ? fmt::format("Takes {}.", countOf(most, "argument"))
                       : fmt::format("Takes {} or {} arguments.", least, most);
}

std::string_view helpForPrefix(Node prefix) {
  switch (prefix) {
    case Node::Quote: return "Quotes the next expression, which is then data.";
    case Node::Quasiquote: return "Quotes the next expression, apart from what $ embeds in it.";
    case Node::Embed: return "Evaluates the next expression within a quasiquote.";
    case Node::Tagged: return "Tags an expression with a keyword: @keyword expression.";
    default: return "Comments out the next expression.";
  }
}

}  // namespace

std::optional<HoverInfo> Ide::describe(const Document& document,
                                       const ClassifiedToken& token) const {
  if (token.is(Kind::Prefix))
    return HoverInfo{std::string(token.text), {std::string(helpForPrefix(nodeStartedBy(token)))}};
  if (token.is(Kind::Number))
    return HoverInfo{std::string(token.text),
                     {fmt::format("The floating-point number {}.", numberValue(token.text))}};
  // A quoted symbol has no occurrence, and so is no builtin.
  const Builtin* builtin = token.is(Kind::Symbol) && document.occurrenceAt(token.start) != nullptr
                               ? findBuiltin(token.text)
                               : nullptr;
  if (builtin == nullptr) return std::nullopt;
  if (builtin->sort == Builtin::Sort::Value)
    return HoverInfo{std::string(token.text), {std::string(builtin->help)}};
  return HoverInfo{fmt::format("({}{}{})", token.text, builtin->parameters.empty() ? "" : " ",
                               builtin->parameters),
                   {std::string(builtin->help), arityOf(*builtin)}};
}

}  // namespace polyasm::sexp
