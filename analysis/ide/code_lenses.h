// Code lenses: how often each routine is referred to.
#pragma once

#include <cstddef>
#include <vector>

#include "lexer/text/position.h"

namespace polyasm {

class Document;

struct ReferenceCount {
  /// The routine's name, where it is defined.
  Range name;
  /// In all files, without the definitions.
  size_t references = 0;
};

/// One for each scope, class, function and macro, and for each label that is not merely jumped to.
std::vector<ReferenceCount> referenceCounts(const Document& document);

}  // namespace polyasm
