// Classifies the words that open, divide and close a form or an element, and notes a form's labels.
// What the construct contains is left to the binder.
#pragma once

#include "analysis/names/bind_context.h"

namespace polyasm::monogram {

/// An interpolation is a document of its own, so its labels do not count as labels of the file.
void bindFormKeywords(const BindContext& context, const SyntaxNode& form, bool inInterpolation);
void classifyTags(const BindContext& context, const SyntaxNode& element);

}  // namespace polyasm::monogram
