// All that a parser is given while it parses one unit. A parser carries no state from one unit to
// the next, and neither declares names nor classifies tokens: the binder does that afterwards.
#pragma once

#include <cstdint>
#include <memory_resource>
#include <string_view>

#include "analysis/diagnostics/diagnostic_sink.h"
#include "analysis/syntax/syntax_tree.h"
#include "analysis/syntax/unit.h"

namespace polyasm {

/// What a parser carries across a checkpoint. It is small, because each line has room for one.
using CheckpointState = BasicPayload<3>;

/// Makes an edit in a long top-level form cost about one item of that form. A *checkpoint* is a
/// line end between two items at which the parser can say all that it carries. If the last parse
/// had the same checkpoint, the engine skips the unchanged lines after it, and their nodes are then
/// missing from the tree.
class Checkpoints {
 public:
  virtual ~Checkpoints() = default;

  /// Whether the unit is long enough for `offer` to be called.
  virtual bool wanted() const = 0;
  /// Call this between two items of the form that `opener` opened, when all lines taken have been
  /// read. The engine may then skip unchanged lines, so go on with the state that is returned.
  virtual CheckpointState offer(const TokenView& opener, CheckpointState state) = 0;
  /// Call this if the parser carries more across a checkpoint than `CheckpointState` holds. The
  /// unit is then parsed without skipping.
  virtual void forbid() = 0;
};

/// A value of a dialect's own enumeration of namespaces, such as labels and macros.
using NameSpace = uint8_t;

/// For a grammar that depends on a name, as a macro call depends on the number of parameters.
class NameQueries {
 public:
  virtual ~NameQueries() = default;

  /// What `Frontend::parseInfo` says so far about a name of the file's scope. The engine records
  /// the dependency at `token`, and parses the unit again if the answer changes.
  virtual Payload ask(const TokenView& token, NameSpace space, std::string_view name) = 0;
};

struct ParseContext {
  Unit& unit;
  SyntaxBuilder& tree;
  DiagnosticSink& diagnostics;
  Checkpoints& checkpoints;
  NameQueries& names;
  /// Cheap memory that lasts until the next unit begins.
  std::pmr::memory_resource* scratch;
};

}  // namespace polyasm
