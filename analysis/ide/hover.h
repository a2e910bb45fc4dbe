#pragma once

#include <optional>
#include "analysis/ide/definition.h"
#include "analysis/ide/ide_support.h"

namespace polyasm {

struct Hover {
  Range range;
  HoverInfo help;
};

std::optional<Hover> hover(const Document& document, Position cursor);

/// The comment after a definition on its line or, failing that, the run of comments above it,
/// without their markers.
std::string commentBeside(const FileOccurrence& definition);

}  // namespace polyasm
