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
  NameChecker(Language& language, ParsedLines& lines, NameIndex& names,
              const Surroundings& surroundings, std::vector<SharedName>& shared, WorkCounts& work)
      : language_(language),
        lines_(lines),
        names_(names),
        surroundings_(surroundings),
        shared_(shared),
        work_(work) {}

  /// `added` are the mentions without a verdict. A verdict that asks for a reparse leaves its line
  /// unparsed.
  void run(std::span<const MentionId> added);

 private:
  void noticeChange(SymbolId id);
  void share(const Symbol& symbol);
  void resolveLater(SymbolId id);
  void checkDeclarationsLater(SymbolId id);
  void checkAllLater(SymbolId id);
  void resolve(SymbolId id);
  void countUses(SymbolId target, RoleSet roles, int weight);
  void noticeUsage(SymbolId id);
  void check(Mention& mention);
  void recountSeverities(LinePlace place);

  Language& language_;
  ParsedLines& lines_;
  NameIndex& names_;
  const Surroundings& surroundings_;
  std::vector<SharedName>& shared_;
  WorkCounts& work_;
  std::vector<SymbolId> toResolve_;
  std::vector<SymbolId> toCheck_;
  /// Symbols whose count of readers or writers moved.
  std::vector<SymbolId> recounted_;
  /// Lines that lost a diagnostic.
  std::vector<LinePlace> relieved_;
};

}  // namespace polyasm
