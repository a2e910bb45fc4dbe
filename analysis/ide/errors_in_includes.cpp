#include "analysis/ide/errors_in_includes.h"

#include <fmt/core.h>

#include <unordered_set>

#include "analysis/diagnostics/wording.h"
#include "analysis/document.h"
#include "analysis/ide/ignore_comments.h"

namespace polyasm {
namespace {

/// Searches depth first, and visits each file once over all its searches.
class FaultSearch {
 public:
  FaultSearch(const Document& start, const FirstErrorOf& firstErrorOf)
      : firstErrorOf_(firstErrorOf), visited_{&start} {}

  /// The first file with an error that the include leads to; null if there is none.
  const Document* through(const Document& includer, const PlacedInclude& placed,
                          bool followsConditionals) {
    const Document* target = includer.includeContext().targetOf(placed.include);
    if (target == nullptr || (placed.include.conditional && !followsConditionals) ||
        IgnoreComments(includer).ignore(placed.range.start.line, Code::ErrorInInclude))
      return nullptr;
    if (!visited_.insert(target).second) return nullptr;
    if (firstErrorOf_(*target) != nullptr) return target;
    for (const PlacedInclude& each : target->includes()) {
      if (const Document* faulty = through(*target, each, followsConditionals)) return faulty;
    }
    return nullptr;
  }

 private:
  const FirstErrorOf& firstErrorOf_;
  std::unordered_set<const Document*> visited_;
};

}  // namespace

void addErrorsInIncludes(const Document& document, const FirstErrorOf& firstErrorOf,
                         std::vector<Diagnostic>& found) {
  const std::vector<PlacedInclude> includes = document.includes();
  std::unordered_set<const Document*> reported;
  std::vector<bool> done(includes.size());
  // A conditional include may never take effect, so what only such a one reaches is a warning.
  for (const Severity severity : {Severity::Error, Severity::Warning}) {
    FaultSearch search(document, firstErrorOf);
    for (size_t i = 0; i < includes.size(); ++i) {
      const Document* faulty = search.through(document, includes[i], severity != Severity::Error);
      if (faulty == nullptr || done[i] || !reported.insert(faulty).second) continue;
      done[i] = true;
      const Diagnostic& error = *firstErrorOf(*faulty);
      const bool direct = faulty == document.includeContext().targetOf(includes[i].include);
      found.push_back({includes[i].range,
                       severity,
                       Code::ErrorInInclude,
                       fmt::format("{}{} has an error on line {}: {}", quote(faulty->fileName()),
                                   direct ? "" : ", which this leads to,",
                                   error.range.start.line + 1, error.message),
                       {{error.range, error.message, faulty->path()}}});
    }
  }
}

}  // namespace polyasm
