// Brings the resolutions of names and the checks of occurrences up to date after a parse. It visits
// only those whose answer may have changed.
#pragma once

#include <span>
#include <vector>

#include "analysis/frontend.h"
#include "analysis/incremental/parsed_lines.h"
#include "analysis/incremental/work_counts.h"
#include "analysis/names/name_index.h"

namespace polyasm {

/// Lives for one pass.
class NameChecker {
 public:
  /// Adds to `shared` what other files must hear of, if any are linked with this one.
  NameChecker(Frontend& frontend, ParsedLines& lines, NameIndex& names,
              const IncludeContext& includeContext, std::vector<SharedName>& shared,
              WorkCounts& work)
      : frontend_(frontend),
        lines_(lines),
        names_(names),
        includeContext_(includeContext),
        shared_(shared),
        work_(work) {}

  /// `added` are the occurrences that have never been checked. If a `Frontend::parseInfo` answer
  /// that a unit used has changed, the unit is marked to be parsed again.
  void run(std::span<const OccurrenceId> added);

 private:
  void noticeChange(NameId id);
  void share(const NameEntry& entry);
  void resolveLater(NameId id);
  void checkDeclarationsLater(NameId id);
  void checkAllLater(NameId id);
  void resolve(NameId id);
  void countUses(NameId target, RoleSet roles, int weight);
  void noticeUsage(NameId id);
  void check(Occurrence& occurrence);
  void classify(const Occurrence& occurrence, Meaning meaning);
  void recountSeverities(LinePlace place);

  Frontend& frontend_;
  ParsedLines& lines_;
  NameIndex& names_;
  const IncludeContext& includeContext_;
  std::vector<SharedName>& shared_;
  WorkCounts& work_;
  std::vector<NameId> toResolve_;
  std::vector<NameId> toCheck_;
  /// Entries whose count of readers or writers moved.
  std::vector<NameId> recounted_;
  /// Lines that lost a diagnostic.
  std::vector<LinePlace> relieved_;
};

}  // namespace polyasm
