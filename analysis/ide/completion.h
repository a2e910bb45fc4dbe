// Completion: what could be written at the cursor.
#pragma once

#include <cstddef>
#include <vector>
#include "analysis/ide/support/completion_collector.h"

namespace polyasm {

inline constexpr size_t kMaxCompletions = 200;

struct Completions {
  /// The word under the cursor. An item replaces the part before the cursor, or all of it.
  Range word;
  /// The best first.
  std::vector<CompletionItem> items;
  /// More items match than were kept.
  bool isIncomplete = false;
};

/// Nothing is offered in a comment, a literal or a name that is being declared.
Completions completions(const Document& document, Position cursor);

/// Whether the trigger character just typed starts or qualifies a name, as in `@` or `scope::`. The
/// colon after a label does not.
bool invitesCompletion(const Document& document, Position cursor);

/// The run of the dialect's word characters around a position.
Range wordAround(const Document& document, Position position);

}  // namespace polyasm
