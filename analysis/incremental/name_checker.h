// Brings resolutions and verdicts up to date after a parse, visiting only those that may differ.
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

  /// `added` are the occurrences without a verdict. A verdict that asks for a reparse leaves its
  /// line unparsed.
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
  void recountSeverities(LinePlace place);

  Frontend& frontend_;
  ParsedLines& lines_;
  NameIndex& names_;
  const IncludeContext& includeContext_;
  std::vector<SharedName>& shared_;
  WorkCounts& work_;
  std::vector<NameId> toResolve_;
  std::vector<NameId> toCheck_;
  /// Symbols whose count of readers or writers moved.
  std::vector<NameId> recounted_;
  /// Lines that lost a diagnostic.
  std::vector<LinePlace> relieved_;
};

}  // namespace polyasm
