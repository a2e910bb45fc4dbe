// Parses again the units that changed, and stores what the parser says.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <vector>

#include "analysis/frontend.h"
#include "analysis/incremental/parsed_lines.h"
#include "analysis/incremental/redeclarations.h"
#include "analysis/incremental/unit.h"
#include "analysis/incremental/work_counts.h"
#include "analysis/names/name_index.h"

namespace polyasm {

/// Follows a change of the text's lines. The occurrences of the removed lines wait on the first new
/// one, so that the next parse can tell what really changed.
void replaceParsedLines(LineChange change, ParsedLines& lines, NameIndex& names);

/// Lives for one pass over the unparsed lines.
class Reparser final : private UnitHost {
 public:
  /// `lastScope` is the highest scope id given out so far.
  Reparser(const SourceText& text, const Frontend& frontend, ParsedLines& lines, NameIndex& names,
           ScopeId& lastScope, WorkCounts& work);

  /// Returns the new occurrences, which have no verdict yet. Where it passed over lines that turn
  /// out to be concerned, it leaves them unparsed for another pass.
  std::vector<OccurrenceId> run();

 private:
  /// Lines that were passed over, in a form with this scope.
  struct Gap {
    uint32_t first;
    uint32_t last;
    ScopeId scope;
  };

  void lineTaken(uint32_t line) override;
  NameId intern(const NameKey& key) override { return names_.intern(key); }
  const NameEntry* entryOf(NameId id) const override { return &names_[id]; }
  ScopeId newScope(NameSpace space) override;
  Checkpoint skipUnchanged(Checkpoint from) override;
  std::optional<uint32_t> definitionLine(const NameKey& key) const override;

  void vacate(const NameEntry& opener);
  uint32_t firstConcerned(uint32_t changed, uint32_t done) const;
  uint32_t parseRun(uint32_t line);
  void storeUnit(ParseState endState);
  void storeOccurrence(const Unit::NewOccurrence& made, uint32_t line, LinePlace place,
                       uint32_t token, OccurrenceId*& tail);
  void dropCheckpoints(uint32_t firstLine);
  /// How many gaps start at or above the line.
  uint32_t gapsAbove(uint32_t line) const;
  void finishRun();
  void rebind(NameId id);

  const Frontend& frontend_;
  ParsedLines& lines_;
  NameIndex& names_;
  ScopeId& lastScope_;
  WorkCounts& work_;
  Unit unit_;
  std::vector<OccurrenceId> added_;
  /// The ids of scopes whose headers were just removed, for the headers that replace them. A body
  /// is parsed again unless its header gets the same id back, so the likeliest is at the front.
  std::deque<ScopeId> vacantScopes_;
  std::deque<ScopeId> vacantLocalScopes_;
  /// Of the present run of units, in order.
  std::vector<Declaration> oldDeclarations_;
  std::vector<Declaration> newDeclarations_;
  std::vector<Gap> gaps_;
};

}  // namespace polyasm
