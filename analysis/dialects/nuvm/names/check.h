// Decides which diagnostic, if any, an occurrence of a nuvm name gets. explain.h words the message.
#pragma once

#include "analysis/names/name_index.h"

namespace polyasm::nuvm {

/// See `Frontend::check`.
NameCheckResult checkName(const Occurrence& occurrence, const NameIndex& names);

}  // namespace polyasm::nuvm
