// Parses again the units that changed, and stores what the parser says.
#pragma once

#include <cstdint>
#include <vector>

#include "analysis/engine/name_index.h"
#include "analysis/engine/parsed_lines.h"
#include "analysis/engine/unit.h"
#include "analysis/engine/work_counts.h"
#include "analysis/language.h"

namespace polyasm {

/// Follows a change of the text's lines. The mentions of the removed lines wait on the first new
/// one, so that the next parse can tell what really changed.
void replaceParsedLines(LineChange change, ParsedLines& lines, NameIndex& names);

/// Lives for one pass over the unparsed lines.
class Reparser final : private UnitHost {
 public:
  /// `lastScope` is the highest scope id given out so far.
  Reparser(const SourceText& text, const Language& language, ParsedLines& lines, NameIndex& names,
           ScopeId& lastScope, WorkCounts& work);

  /// Leaves no line unparsed. Returns the new mentions, which have no verdict yet.
  std::vector<MentionId> run();

 private:
  struct Declaration {
    SymbolId symbol;
    uint32_t detail;
    Role role;

    friend bool operator==(const Declaration&, const Declaration&) = default;
  };

  void lineTaken(uint32_t line) override;
  SymbolId symbol(const SymbolKey& key) override { return names_.intern(key); }
  const Symbol* symbolOf(SymbolId id) const override { return &names_[id]; }
  ScopeId newScope() override;

  uint32_t firstConcerned(uint32_t changed, uint32_t done) const;
  uint32_t parseRun(uint32_t line);
  void storeUnit(ParseState endState);
  void storeMention(const Unit::NewMention& made, LinePlace place, uint32_t token,
                    MentionId*& tail);
  void markRedeclared();

  const Language& language_;
  ParsedLines& lines_;
  NameIndex& names_;
  ScopeId& lastScope_;
  WorkCounts& work_;
  Unit unit_;
  std::vector<MentionId> added_;
  /// The ids of scopes whose headers were just removed, for the headers that replace them.
  std::vector<ScopeId> vacantScopes_;
  /// Of the present run of units, in order.
  std::vector<Declaration> oldDeclarations_;
  std::vector<Declaration> newDeclarations_;
};

}  // namespace polyasm
