// Finds the name that was probably meant where an unknown one stands, for the message and the fix.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/names/names.h"

namespace polyasm {

class Document;

/// Whether diagnostics with this code are about a name that nothing defines.
bool saysUndefined(Code code);

/// What to write in place of the diagnostic's range. It may look at every name of the program.
std::optional<std::string> nearestName(const Document& document, const Diagnostic& diagnostic);

/// Serves one gathering of a document's diagnostics, which must not take longer in a larger file.
/// So in a large program it finds only a name that is one slip away.
class NearestNames {
 public:
  explicit NearestNames(const Document& document) : document_(document) {}

  /// Ends the message with the name that `nearestName` gives, if the use is undefined.
  void mention(const Occurrence& use, Diagnostic& diagnostic);

 private:
  const Document& document_;
  std::map<NameId, std::optional<std::string>> found_;
};

}  // namespace polyasm
