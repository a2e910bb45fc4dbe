// Which files an `(import ...)` names, and where they are looked for.
#pragma once

#include "analysis/dialects/sexp/syntax/items.h"
#include "analysis/names/bind_context.h"
#include "analysis/names/include.h"

namespace polyasm::sexp {

enum class ImportKind : IncludeKind {
  /// `'lib.sort`, which means lib/sort.asm.
  Module,
  /// `"lib/sort.asm"`
  Path,
};

/// Adds an include for each argument that is a quoted symbol or a string. What any other argument
/// names is known only when the program runs.
void addImports(const BindContext& context, Items arguments, bool conditional);

IncludeSearch searchForImport(const Include& include);

}  // namespace polyasm::sexp
