// All that a binder is given. A binder walks the syntax of one unit, and says which names it
// defines and uses, what its tokens mean, and what it adds to the outline.
#pragma once

#include <cstdint>
#include <memory_resource>
#include <optional>

#include "analysis/diagnostics/diagnostic_sink.h"
#include "analysis/names/classification.h"
#include "analysis/names/occurrence_collector.h"
#include "analysis/names/outline_item.h"
#include "analysis/syntax/syntax_tree.h"

namespace polyasm {

/// What a binder must know about the forms in which the parser offered `Checkpoints`. The items on
/// skipped lines are missing from the tree, but keep the occurrences that they had.
class LongForms {
 public:
  virtual ~LongForms() = default;

  /// The scope in which the form's own names must be defined, because the skipped items use it too.
  /// Nothing if the form that `opener` opens has no checkpoint.
  virtual std::optional<ScopeId> scopeOf(const TokenView& opener) const = 0;
  /// The first skipped line that defines this name of such a scope. If those definitions change,
  /// the engine binds the uses of the name again.
  virtual std::optional<uint32_t> skippedDefinition(const NameKey& key) const = 0;
  /// Says that one item changes how later ones are bound, so the unit must be parsed whole.
  virtual void forbid() = 0;
};

struct BindContext {
  const SyntaxTree& tree;
  OccurrenceCollector& names;
  Classifier& classifier;
  UnitOutline& outline;
  DiagnosticSink& diagnostics;
  LongForms& longForms;
  /// Cheap memory that lasts until the next unit begins.
  std::pmr::memory_resource* scratch;
};

}  // namespace polyasm
