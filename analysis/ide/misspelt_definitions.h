// If a definition is misspelt, the errors appear at its uses. This leads from each of them back to
// the slip.
#pragma once

#include <map>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/names/names.h"

namespace polyasm {

class Document;

/// Serves one gathering of a document's diagnostics, and searches once for each name.
class MisspeltDefinitions {
 public:
  explicit MisspeltDefinitions(const Document& document) : document_(document) {}

  /// If the diagnostic says that `use` is undefined, and an unused definition is spelt almost the
  /// same, adds that as a related place.
  void pointTo(const Occurrence& use, Diagnostic& diagnostic);

 private:
  const Occurrence* search(NameId id) const;

  const Document& document_;
  /// Null for a name that has no such definition.
  std::map<NameId, const Occurrence*> found_;
};

}  // namespace polyasm
