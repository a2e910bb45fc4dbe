#include "analysis/flow/errors.h"

#include <algorithm>

#include "analysis/document.h"
#include "analysis/frontend.h"

namespace polyasm {

bool hasErrorAsWhole(const Document& document) {
  std::vector<Diagnostic> found;
  document.frontend().checkFile(document, found);
  return std::ranges::count(found, Severity::Error, &Diagnostic::severity) > 0;
}

bool hasAnyError(const Document& document) {
  return document.lines().nextTallied(kErrors, 0) || hasErrorAsWhole(document);
}

}  // namespace polyasm
