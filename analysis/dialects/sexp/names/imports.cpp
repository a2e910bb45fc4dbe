#include "analysis/dialects/sexp/names/imports.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "analysis/dialects/sexp/syntax/special_forms.h"
#include "lexer/dialects/sexp/literal.h"

namespace polyasm::sexp {
namespace {

/// The modules that come with the interpreter.
constexpr auto kBundledModules = std::to_array<std::string_view>(
    {"imports.core", "imports.sort", "imports.lazy", "imports.lispy", "imports.ansies",
     "imports.latex", "imports.threadlast"});

/// The `x` of `'x`, `` `x `` or `(quote x)`; null for any other expression.
const SyntaxNode* quotedSymbolIn(const SyntaxTree& tree, const SyntaxNode& node) {
  Items inside(tree, node);
  const bool quotes = node.is(Node::Quote, Node::Quasiquote) ||
                      (node.is(Node::Tuple) && !inside.empty() &&
                       specialFormNamedBy(tree, inside.take()) == SpecialForm::Quote);
  return quotes && inside.startsWith(Node::Symbol) ? &inside.front() : nullptr;
}

}  // namespace

void addImports(const BindContext& context, Items arguments, bool conditional) {
  while (!arguments.empty()) {
    const SyntaxNode& argument = arguments.take();
    if (const SyntaxNode* symbol = quotedSymbolIn(context.tree, argument)) {
      const TokenView& name = context.tree.tokenOf(*symbol);
      context.names.addInclude(name, {std::string(name.text), ImportKind::Module, conditional});
    } else if (argument.is(Node::String)) {
      const TokenView& string = context.tree.tokenOf(argument);
      if (auto path = stringValue(string.text))
        context.names.addInclude(string, {std::move(*path), ImportKind::Path, conditional});
    }
  }
}

IncludeSearch searchForImport(const Include& include) {
  // The interpreter looks in its working directory, for which the import roots stand.
  IncludeSearch search{.names = {include.spelling}, .rootsFirst = true};
  if (include.is(ImportKind::Path)) return search;
  std::ranges::replace(search.names[0], '.', '/');
  search.names[0] += ".asm";
  search.builtIn = std::ranges::count(kBundledModules, include.spelling) > 0;
  return search;
}

}  // namespace polyasm::sexp
