#pragma once

#include <optional>
#include <string>
#include <vector>
#include "analysis/names/outline_item.h"

namespace polyasm {

class Document;

/// What calls and is called: a scope, function or macro, or a label with those after it that
/// nothing calls. Code outside them all is a routine named after its file, with an empty `name`.
struct Routine : OutlineItem {
  const Document* document = nullptr;
};

struct Calls {
  Routine other;
  /// In the caller's file.
  std::vector<Range> places;
};

/// The routine that the name at the cursor stands for.
std::optional<Routine> routineAt(const Document& document, Position cursor);

std::vector<Calls> incomingCalls(const Document& document, Position name);
/// `name` is that of a routine, or empty for the code outside them all.
std::vector<Calls> outgoingCalls(const Document& document, Range name);

}  // namespace polyasm
