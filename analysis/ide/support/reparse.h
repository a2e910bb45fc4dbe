// No tree or outline is stored: they are made on request, by running the parser again.
#pragma once

#include <cstdint>
#include <functional>
#include "analysis/incremental/unit.h"

namespace polyasm {

class Document;

/// Visits what the parser says of each unit from the one that holds line `first` to the one that
/// holds line `last`, or to the end.
void reparse(const Document& document, const std::function<void(Unit::Results&)>& visit,
             uint32_t first = 0, uint32_t last = ~0U);

}  // namespace polyasm
