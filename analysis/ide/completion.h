#pragma once

#include <cstddef>
#include <vector>
#include "analysis/ide/support/completion_collector.h"

namespace polyasm {

inline constexpr size_t kMaxCompletions = 200;

struct Completions {
  /// The word under the cursor, which each offer replaces.
  Range word;
  /// The best first.
  std::vector<CompletionItem> items;
  /// There are more than these.
  bool isIncomplete = false;
};

Completions completions(const Document& document, Position cursor);

/// Whether the sign just typed begins or qualifies a name. The colon of a label does not.
bool invitesCompletion(const Document& document, Position cursor);

/// The run of the dialect's word characters around a position.
Range wordAround(const Document& document, Position position);

}  // namespace polyasm
