// Lets code that has only a document learn how that document is read.
#pragma once

#include <cassert>

#include "analysis/dialects/whitespace/flavours/evidence.h"
#include "analysis/document.h"
#include "analysis/frontend.h"

namespace polyasm::whitespace {

class FlavouredFrontend : public Frontend {
 public:
  virtual const Modes& modes() const = 0;
  virtual const Evidence& evidence() const = 0;
};

/// The document must be in Whitespace assembly.
inline const FlavouredFrontend& frontendOf(const Document& document) {
  assert(document.dialect().id == "whitespace");
  return static_cast<const FlavouredFrontend&>(document.frontend());
}

}  // namespace polyasm::whitespace
