// Parses and binds the units that an edit concerns, and stores the results with their lines.
#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "analysis/incremental/parsed_lines.h"
#include "analysis/incremental/redeclarations.h"
#include "analysis/incremental/unit_pipeline.h"
#include "analysis/incremental/work_counts.h"

namespace polyasm {

/// Makes the stored lines follow a change of the text's lines. The occurrences of the removed lines
/// are kept on the first new line, so that the next parse can tell what really changed.
void replaceParsedLines(LineChange change, ParsedLines& lines, NameIndex& names);

/// Lives for one pass over the unparsed lines. From each of them it parses a *run* of units, until
/// a unit ends on the same line and in the same state as a stored one did.
class Reparser final : private NameStore {
 public:
  /// `scopesOpened` counts the scope ids that the document has given out.
  Reparser(const SourceText& text, const Frontend& frontend, ParsedLines& lines, NameIndex& names,
           uint32_t& scopesOpened, WorkCounts& work);

  /// Returns the new occurrences, which have not been checked yet. If skipped lines turn out to be
  /// concerned after all, they are left unparsed for another pass.
  std::vector<OccurrenceId> run();

 private:
  NameId intern(const NameKey& key) override { return names_.intern(key); }
  const NameEntry& entryOf(NameId id) const override { return names_[id]; }
  ScopeId newScope(NameSpace space) override;
  Payload parseInfo(NameId id) const override { return frontend_.parseInfo(names_[id]); }

  uint32_t firstConcerned(uint32_t changed, uint32_t done) const;
  uint32_t parseRun(uint32_t line);
  void releaseTakenLines();
  void release(uint32_t line);
  void storeUnit(Payload endState);
  OccurrenceId storeOccurrence(const OccurrenceCollector::Found& found, uint32_t line,
                               LinePlace place, TokenIndex firstOfLine);
  uint32_t gapsAbove(uint32_t line) const;
  void finishRun();
  void rebind(NameId id);

  const Frontend& frontend_;
  ParsedLines& lines_;
  NameIndex& names_;
  uint32_t& scopesOpened_;
  WorkCounts& work_;
  UnitPipeline pipeline_;
  /// How many lines of the present unit have had their old occurrences removed.
  size_t releasedLines_ = 0;
  std::vector<OccurrenceId> added_;
  /// The ids of scopes whose headers were just removed. A scope's body must be bound again unless
  /// its new header gets the same id back, so the likeliest id is at the front.
  std::deque<ScopeId> vacantScopes_;
  std::deque<ScopeId> vacantLocalScopes_;
  // These belong to the present run, and are in textual order.
  std::vector<Declaration> oldDeclarations_;
  std::vector<Declaration> newDeclarations_;
  std::vector<Gap> gaps_;
};

}  // namespace polyasm
