// What all the files of a program share while they are assembled.
#pragma once

#include "analysis/dialects/whitespace/assembler/conditionals.h"
#include "analysis/dialects/whitespace/assembler/emitter.h"
#include "analysis/dialects/whitespace/assembler/label_table.h"

namespace polyasm::whitespace {

struct Assembly {
  explicit Assembly(const AssemblyOptions& chosen)
      : options(chosen), emitter(chosen.limits), settings(chosen.settings) {}

  const AssemblyOptions options;
  Emitter emitter;
  Settings settings;
  Definitions definitions;
  LabelTable labels;
};

}  // namespace polyasm::whitespace
