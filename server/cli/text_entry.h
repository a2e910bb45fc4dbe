// How a message about a place in a file looks in a terminal.
#pragma once

#include <string>
#include <string_view>

#include "analysis/diagnostics/diagnostic.h"
#include "server/cli/excerpt.h"
#include "server/cli/user_positions.h"

namespace polyasm {

/// A place as the user is shown it.
struct ShownPlace {
  std::string path;
  UserPosition position;
  Excerpt excerpt;
};

/// Whether to write in colour to a stream: only to a terminal, and not if `NO_COLOR` is set.
bool wantsColour(bool isTerminal);

/// These give three lines: the place with the message, the excerpt, and a mark with the code.
std::string showFinding(const ShownPlace& place, Severity severity, std::string_view message,
                        std::string_view code, bool coloured);
std::string showNote(const ShownPlace& place, std::string_view message, bool coloured);

}  // namespace polyasm
