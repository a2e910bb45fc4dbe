// The kinds of slip, and all the places in a program at which each can be made.
#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/document.h"

namespace polyasm::test {

struct Slip {
  const Document* program;
  /// The slip's line is the one on which this starts.
  TextEdit edit;
  /// It removes the name from a definition, or joins a definition to the comment above it.
  bool dropsDefinition = false;
};

/// By the name of their kind, such as "drop a token".
using SlipsByKind = std::map<std::string_view, std::vector<Slip>>;

/// Adds every slip that can be made in the program. It knows no dialect, only tokens.
void addSlips(const Document& program, SlipsByKind& slips);

}  // namespace polyasm::test
