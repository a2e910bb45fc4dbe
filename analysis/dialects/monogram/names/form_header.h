// Finds what the header of a form declares by custom, such as the `f` and the `(x)` of `def f(x)`.
#pragma once

#include "analysis/syntax/syntax_tree.h"

namespace polyasm::monogram {

/// The pointers are to nodes of the form's first expression, or null.
struct FormHeader {
  /// What is defined inside the form is local to it.
  bool opensScope = false;
  /// The `Identifier` that names a function or a class.
  const SyntaxNode* name = nullptr;
  /// The `Arguments` of `def f(x, y)`, or the `Delimited` of `fn(x, y)`.
  const SyntaxNode* parameters = nullptr;
  /// The `Identifier` of `fn x` or of `for x`.
  const SyntaxNode* loneParameter = nullptr;
};

/// Only what stands on the opener's line counts. The form must have parts.
FormHeader headerOf(const SyntaxTree& tree, const SyntaxNode& form);

}  // namespace polyasm::monogram
