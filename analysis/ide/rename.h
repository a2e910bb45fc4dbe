// Rename. It tries the edits on a copy of the program, and refuses if they would change its
// meaning.
#pragma once

#include <optional>
#include <stdexcept>
#include <string_view>
#include "analysis/ide/support/speculative_edit.h"

namespace polyasm {

/// Its message tells the user why the rename is not possible.
class RenameRefused : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The name at the cursor without its sigils; nothing if there is none. Throws `RenameRefused` for
/// one that cannot be renamed.
std::optional<Range> prepareRename(const Document& document, Position cursor);

/// Throws `RenameRefused` unless, with the edits made, every name of the program would still stand
/// for what it does now, and nothing new would be wrong. `name` may repeat the sigils.
ProgramEdits rename(const Document& document, Position cursor, std::string_view name);

}  // namespace polyasm
