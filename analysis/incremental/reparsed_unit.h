// Gives features the syntax of an analysed document. No tree is stored, so this runs the parser
// again, without changing the document.
//
//   ReparsedUnit unit = document.reparse(0);
//   do { use(unit.tree()); } while (unit.next());
#pragma once

#include <cstdint>

#include "analysis/incremental/unit_pipeline.h"

namespace polyasm {

/// Valid until the document is edited.
class ReparsedUnit final : private NameStore {
 public:
  /// Parses the unit that holds `line`.
  ReparsedUnit(const SourceText& text, const Frontend& frontend, const ParsedLines& lines,
               const NameIndex& names, uint32_t line);

  /// Parses the unit that holds `line` instead.
  void moveTo(uint32_t line);
  /// Parses the following unit instead. Returns false, and stays, at the end of the text.
  bool next();

  /// No line of the unit is skipped, however long it is.
  const SyntaxTree& tree() const { return pipeline_.tree; }
  uint32_t firstLine() const { return pipeline_.unit.lines().front().number; }
  uint32_t lastLine() const { return pipeline_.unit.lines().back().number; }
  /// Runs the binder for the sake of what the unit declares.
  UnitOutline& bindOutline();

 private:
  NameId intern(const NameKey& key) override { return names_.find(key); }
  const NameEntry& entryOf(NameId id) const override;
  ScopeId newScope(NameSpace /*space*/) override { return kUnstoredScope; }
  Payload parseInfo(NameId id) const override { return frontend_.parseInfo(entryOf(id)); }

  /// No stored name is in this scope.
  static constexpr ScopeId kUnstoredScope = ScopeId::opened(~0U);

  const Frontend& frontend_;
  const ParsedLines& lines_;
  const NameIndex& names_;
  UnitPipeline pipeline_;
};

}  // namespace polyasm
