// How labels are written, where they are defined and where they are targets.
#pragma once

#include <string_view>

#include "analysis/dialects/whitespace/syntax/cursor.h"

namespace polyasm::whitespace {

/// Defines a label as an `@` does: `label_l`.
inline constexpr std::string_view kWordSigil = "label_";

/// Whether a word that is no mnemonic defines a label by its sigil: `@l`, `.l` or `label_l`.
bool hasLabelSigil(std::string_view word);

/// Whether the token, which may be null, is the colon of `:l`. Only the generic flavour has that.
bool isColonSigil(const Cursor& cursor, const TokenView* colon);

/// Whether the name is like `$1`, which in a macro's body is a new label for each expansion.
bool isNumberedLabel(std::string_view name);

/// The token without its quotes, and without `@` or `%` where those are sigils.
std::string_view labelText(std::string_view token, const Flavour& flavour);

// These add the node for a name that has been taken, and check its form against the flavour.

void addLabelName(Cursor& cursor, const TokenView& name, LabelForm form);
void addTarget(Cursor& cursor, const TokenView& name, bool called = false);
/// For a macro's argument. The node is anonymous.
void addLabelArgument(Cursor& cursor, const TokenView& name, LabelRole role);

}  // namespace polyasm::whitespace
