// Call hierarchy: which routines call a routine, and which it calls.
#pragma once

#include <optional>
#include <string>
#include <vector>
#include "analysis/names/outline_item.h"

namespace polyasm {

class Document;

/// A scope, a function, a macro or a called label. A label that is only jumped to belongs to the
/// routine above it. Code outside any routine forms one that has its file's name as `title`, and an
/// empty `name`.
struct Routine : OutlineItem {
  const Document* document = nullptr;
};

struct Calls {
  Routine other;
  /// Where the calls are, in the caller's file.
  std::vector<Range> places;
};

/// The routine that the name at the cursor stands for.
std::optional<Routine> routineAt(const Document& document, Position cursor);

std::vector<Calls> incomingCalls(const Document& document, Position name);
/// `name` is the `Routine::name` of the caller.
std::vector<Calls> outgoingCalls(const Document& document, Range name);

}  // namespace polyasm
