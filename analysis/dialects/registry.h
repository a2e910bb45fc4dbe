// The list of all dialects.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "analysis/dialect.h"

namespace polyasm {

std::span<const Dialect> dialects();

std::vector<std::string_view> dialectIds();

/// Null if there is no dialect with that id.
const Dialect* findDialect(std::string_view id);

}  // namespace polyasm
