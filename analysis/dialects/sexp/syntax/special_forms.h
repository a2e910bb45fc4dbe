// The words that define, import or quote something when they are the head of a tuple. This table
// only knows how they are spelled. The binder knows what they do, and where a program has given
// one another meaning.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "analysis/syntax/syntax_tree.h"

namespace polyasm::sexp {

enum class SpecialForm : uint8_t {
  /// An ordinary call.
  None,
  Var,
  Lambda,
  Vau,
  Function,
  Macro,
  Template,
  Scope,
  Scoped,
  Package,
  Class,
  Static,
  /// `set!`
  Assignment,
  Import,
  Quote,
  Quasiquote,
  Embed,
};

/// The symbol that makes a lambda of a vector: `[a b -> body]`.
inline constexpr std::string_view kArrow = "->";

/// No form treats more of its first items specially than `(template name (a) (b) ...)` does. All
/// later items are bound alike.
inline constexpr uint32_t kMostHeaderItems = 4;

SpecialForm specialFormNamed(std::string_view word);

/// The form whose name the node is. `None` for any other symbol, and for any other node.
SpecialForm specialFormNamedBy(const SyntaxTree& tree, const SyntaxNode& node);

/// Whether the word may stand for a special form, as `defun` does after `(var defun function)`.
/// Only words that start with "def" may, so that ordinary calls need not depend on other units.
inline bool mayBeAlias(std::string_view word) { return word.starts_with("def"); }

/// The state for the checkpoints of a top-level tuple with this head, which decides how the items
/// after the header are bound. Nothing if the head alone does not decide it: an alias depends on
/// its definition, and the values in a `var` depend on the names that it defines.
std::optional<SpecialForm> checkpointStateFor(std::string_view head);

}  // namespace polyasm::sexp
