// Runs a dialect's parser and binder over one unit at a time, and holds what they produce.
#pragma once

#include <array>
#include <cstddef>
#include <memory_resource>

#include "analysis/frontend.h"
#include "analysis/incremental/checkpoint.h"

namespace polyasm {

class UnitPipeline {
 public:
  UnitPipeline(const SourceText& text, const Frontend& frontend, const ParsedLines& lines,
               const NameIndex& names, NameStore& store, Skipping skipping)
      : unit(text),
        occurrences(store),
        checkpoints(skipping, unit, occurrences, lines, names),
        frontend_(frontend) {}
  UnitPipeline(const UnitPipeline&) = delete;
  UnitPipeline& operator=(const UnitPipeline&) = delete;

  /// Forgets the last unit, and parses the one that starts at `line`.
  void parse(uint32_t line);
  /// Binds the unit that was parsed, and returns the state for the next.
  Payload bind(Payload state);

  Unit unit;
  SyntaxTree tree{unit};
  DiagnosticSink diagnostics;
  OccurrenceCollector occurrences;
  Classifier classifier;
  UnitOutline outline;
  CheckpointRecorder checkpoints;

 private:
  const Frontend& frontend_;
  SyntaxBuilder builder_{tree};
  std::array<std::byte, 16384> firstScratch_;
  std::pmr::monotonic_buffer_resource scratch_{firstScratch_.data(), firstScratch_.size()};
};

}  // namespace polyasm
