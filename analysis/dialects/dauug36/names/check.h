// Decides what each use of a Dauug|36 name means, and which diagnostic an occurrence gets, if any.
// explain.h words the message.
#pragma once

#include "analysis/names/name_index.h"

namespace polyasm::dauug36 {

/// See `Frontend::check`.
NameCheckResult checkName(const Occurrence& occurrence, const NameIndex& names);

}  // namespace polyasm::dauug36
