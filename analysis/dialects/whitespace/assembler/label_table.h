// Numbers the labels of a program, and in the end finds the definition of each.
#pragma once

#include <tsl/robin_map.h>

#include <deque>
#include <memory_resource>
#include <string>
#include <string_view>
#include <unordered_map>

#include "analysis/dialects/whitespace/assembler/emitter.h"
#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/dialects/whitespace/syntax/nodes.h"

namespace polyasm::whitespace {

/// What the name of a label is relative to.
struct LabelScope {
  /// What the full names of local labels start with.
  std::string parent;
  /// Empty for the main file's own module, and in a flavour that has no modules.
  std::string module;
};

/// A label where it is defined or used.
struct WrittenLabel {
  std::string_view token;
  SourcePlace place;
  const Modes& modes;
};

class LabelTable {
 public:
  void reserve(size_t labels) { ids_.reserve(labels); }
  /// A label that no name can refer to.
  LabelId addFresh();
  /// Throws a `Finding` if the label is already defined.
  LabelId define(const WrittenLabel& label, LabelForm form, LabelScope& scope);
  LabelId use(const WrittenLabel& label, const LabelScope& scope);

  /// Seeks the labels that were used but never defined under their other names, and reports those
  /// that are not found.
  void resolve(Emitter& emitter);
  /// Gives the program its labels' names, and redirects the jumps as `resolve` found.
  void applyTo(LoweredProgram& program) const;

 private:
  struct Label {
    std::string_view name;
    /// Of the definition, or else of the first use.
    SourcePlace place;
    bool defined = false;
    /// It is defined as `.l` or `label_l`, with no colon or mnemonic.
    bool bySigil = false;
  };

  /// The defined labels that some name could mean.
  struct Matches {
    LabelId first{};
    size_t count = 0;
  };
  using MatchTable = tsl::robin_map<std::string, Matches, TextHash, std::equal_to<>>;

  Label& labelAt(LabelId id) { return labels_[static_cast<size_t>(id)]; }
  LabelId intern(const WrittenLabel& label, const LabelScope& scope);
  void makeKey(std::string_view name, const WrittenLabel& label, const LabelScope& scope);
  void resolveOne(LabelId id, const MatchTable& aliases, const MatchTable& nearMisses,
                  Emitter& emitter);

  // These grow without moving their items, which would hold up an editor that lowers in steps.
  std::deque<Label> labels_;
  std::pmr::monotonic_buffer_resource arena_;
  std::pmr::unordered_map<std::string, LabelId, TextHash> ids_{&arena_};
  /// The full name of the label that was met last.
  std::string key_;
  tsl::robin_map<LabelId, LabelId> redirections_;
};

}  // namespace polyasm::whitespace
